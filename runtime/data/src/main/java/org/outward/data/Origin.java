package org.outward.data;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows stand in one of its files.
 *
 * @param file null for rows that were made in memory
 * @param lines the line of each of the file's rows
 * @param picks for each row of the table, the file's row; null if they are the same
 */
record Origin(@Nullable Path file, int[] lines, int @Nullable [] picks) {
    int fileRow(int row) {
        return picks == null ? row : picks[row];
    }

    int line(int row) {
        return lines[fileRow(row)];
    }

    String place(int row) {
        return file == null ? "row " + line(row) : Words.place(file, line(row));
    }

    DataException fault(int row, String message, String fix) {
        return new DataException(message, fix, file, file == null ? 0 : line(row));
    }

    Origin select(int[] rows) {
        return new Origin(file, lines, Arrays.stream(rows).map(this::fileRow).toArray());
    }
}
