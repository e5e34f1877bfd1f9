package org.outward.data.internal.operations;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.Words;

/**
 * Where a table's rows stand in one of its files.
 *
 * @param file null for rows that were made in memory
 * @param lines the line of each of the file's rows
 * @param picks for each row of the table, the file's row; null if they are the same
 */
public record RowOrigin(@Nullable Path file, int[] lines, int @Nullable [] picks) {
    public int fileRow(int row) {
        return picks == null ? row : picks[row];
    }

    public int line(int row) {
        return lines[fileRow(row)];
    }

    String place(int row) {
        return file == null ? "row " + line(row) : Words.place(file, line(row));
    }

    DataFault fault(int row, String message, String fix) {
        return new DataFault(message, fix, file, file == null ? 0 : line(row));
    }

    /** Throws the fault of one of the file's columns, if it has one. */
    void requireSound(Column column) {
        FileFault fault = column.fault();
        if (fault != null) {
            throw fault.in(Objects.requireNonNull(file));
        }
    }

    RowOrigin select(int[] rows) {
        return new RowOrigin(file, lines, Arrays.stream(rows).map(this::fileRow).toArray());
    }
}
