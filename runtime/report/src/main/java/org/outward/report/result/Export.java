package org.outward.report.result;

/** A file to write into the output folder: a workbook if its name ends in .xlsx, otherwise CSV. */
public sealed interface Export extends Result permits RanksExport, ResultsExport {

    /** The name as the script gives it, relative to the output folder. */
    String file();
}
