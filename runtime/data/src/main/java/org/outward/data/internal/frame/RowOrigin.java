package org.outward.data.internal.frame;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.FileFault;

/**
 * Where the cells of some columns came from.
 *
 * @param file null for rows that were made in memory; the first file, if there are several
 * @param lines the line of each of the columns' own rows; 0 for one, such as a total, that has none
 * @param picks for each row of the table, the columns' own row; null if they are the same
 * @param files the file of each own row; null if all have the same
 */
public record RowOrigin(
        @Nullable Path file,
        int[] lines,
        int @Nullable [] picks,
        @Nullable Path @Nullable [] files) {
    public static RowOrigin of(@Nullable Path file, int[] lines) {
        return new RowOrigin(file, lines, null, null);
    }

    public int fileRow(int row) {
        return picks == null ? row : picks[row];
    }

    public int line(int row) {
        return lines[fileRow(row)];
    }

    public @Nullable Path file(int row) {
        return files == null ? file : files[fileRow(row)];
    }

    public DataFault fault(int row, String message, String fix) {
        return new DataFault(message, fix, file(row), file(row) == null ? 0 : line(row));
    }

    /** Throws the fault of one of the file's columns, if it has one. */
    public void requireSound(Column column) {
        FileFault fault = column.fault();
        if (fault != null) {
            throw fault.in(Objects.requireNonNull(file));
        }
    }

    RowOrigin select(int[] rows) {
        return new RowOrigin(file, lines, Arrays.stream(rows).map(this::fileRow).toArray(), files);
    }

    /** For new columns whose cells stand for these rows of the table; -1 stands for none. */
    public RowOrigin gathered(int[] rows) {
        return new RowOrigin(
                file,
                Arrays.stream(rows).map(row -> row < 0 ? 0 : line(row)).toArray(),
                null,
                files == null
                        ? null
                        : Arrays.stream(rows)
                                .mapToObj(row -> row < 0 ? file : file(row))
                                .toArray(Path[]::new));
    }

    /** For new columns of so many of these rows, and then of the other's. */
    public RowOrigin followedBy(int rows, RowOrigin other, int otherRows) {
        int[] all = new int[rows + otherRows];
        @Nullable Path[] paths = new Path[all.length];
        Arrays.setAll(all, row -> row < rows ? line(row) : other.line(row - rows));
        for (int row = 0; row < all.length; row++) {
            paths[row] = row < rows ? file(row) : other.file(row - rows);
        }
        return new RowOrigin(file, all, null, paths);
    }
}
