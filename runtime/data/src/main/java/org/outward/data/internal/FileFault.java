package org.outward.data.internal;

import java.nio.file.Path;
import org.outward.data.DataLimits;

/**
 * What is wrong with the file that is being read, and what to do. Whoever knows the file names it with {@link #in}. A
 * column's fault is thrown only when the column is needed.
 */
public final class FileFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String fix;

    public FileFault(int line, String cause, String fix) {
        super(cause);
        this.line = line;
        this.fix = fix;
    }

    public FileFault(String cause, String fix) {
        this(0, cause, fix);
    }

    public static FileFault tooManyColumns(int line) {
        return new FileFault(
                line,
                "there are more than the limit of " + DataLimits.MAX_COLUMNS + " columns.",
                "Export only the columns that you need, with one row for each observation.");
    }

    public static FileFault tooManyCells(int line) {
        return new FileFault(
                line,
                "there are more than the limit of " + DataLimits.MAX_CELLS + " cells.",
                "Export only the rows and columns that you need.");
    }

    public FileFault causedBy(Exception cause) {
        initCause(cause);
        return this;
    }

    /** Puts the file's name and the line in front of the cause. */
    public DataFault in(Path file) {
        DataFault fault = new DataFault(Words.place(file, line) + ": " + getMessage(), fix, file, line);
        fault.initCause(getCause());
        return fault;
    }
}
