package org.outward.data.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.data.DataLimits;

/**
 * What is wrong with a file, a column or a request, and what to do. A column's fault is thrown only when the column is
 * needed. Callers see it as a {@link org.outward.data.DataException}, which only the public package can make.
 */
public final class DataFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final String fix;
    public final transient @Nullable Path file;
    public final int line;

    public DataFault(String message, String fix) {
        this(message, fix, null, 0);
    }

    public DataFault(String message, String fix, @Nullable Path file, int line) {
        super(message);
        this.fix = fix;
        this.file = file;
        this.line = line;
    }

    /** Puts the file's name and the line in front of the cause. */
    public static DataFault at(Path file, int line, String cause, String fix) {
        return new DataFault(Words.place(file, line) + ": " + cause, fix, file, line);
    }

    public static DataFault in(Path file, String cause, String fix) {
        return at(file, 0, cause, fix);
    }

    public static DataFault unknownColumn(String typed, List<String> names) {
        return new DataFault(
                "There is no column " + Words.column(typed) + ".",
                Words.didYouMean(typed, names, Words::column) + "The columns are " + Words.columns(names) + ".");
    }

    public static DataFault tooManyColumns(Path file, int line) {
        return at(
                file,
                line,
                "there are more than the limit of " + DataLimits.MAX_COLUMNS + " columns.",
                "Export only the columns that you need, with one row for each observation.");
    }

    public static DataFault tooManyCells(Path file, int line) {
        return at(
                file,
                line,
                "there are more than the limit of " + DataLimits.MAX_CELLS + " cells.",
                "Export only the rows and columns that you need.");
    }
}
