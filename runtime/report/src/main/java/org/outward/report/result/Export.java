package org.outward.report.result;

/** A file to write into the output folder: a workbook if its name ends in .xlsx, otherwise CSV. */
public interface Export extends Result {

    /** The name as the script gives it, relative to the output folder. */
    String file();
}
