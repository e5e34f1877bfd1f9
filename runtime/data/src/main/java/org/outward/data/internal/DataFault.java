package org.outward.data.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with the data or a request, and what to do. Callers see it as a
 * {@link org.outward.data.DataException}, which only the public package can make.
 */
public final class DataFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final String fix;
    public final transient @Nullable Path file;
    public final int line;

    /** Whether the same step could succeed on more rows. */
    public final boolean needsMoreRows;

    public DataFault(String message, String fix) {
        this(message, fix, null, 0);
    }

    public DataFault(String message, String fix, @Nullable Path file, int line) {
        this(message, fix, file, line, false);
    }

    private DataFault(String message, String fix, @Nullable Path file, int line, boolean needsMoreRows) {
        super(message);
        this.needsMoreRows = needsMoreRows;
        this.fix = fix;
        this.file = file;
        this.line = line;
    }

    public static DataFault tooFewRows(String message, String fix) {
        return new DataFault(message, fix, null, 0, true);
    }

    public static DataFault unknownColumn(String typed, List<String> names) {
        return new DataFault(
                "There is no column " + Words.column(typed) + ".",
                Words.didYouMean(typed, names, Words::column) + "The columns are " + Words.columns(names) + ".");
    }
}
