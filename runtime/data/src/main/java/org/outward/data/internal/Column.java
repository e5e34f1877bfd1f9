package org.outward.data.internal;

import org.jspecify.annotations.Nullable;
import org.outward.data.ColumnKind;

/** The values of one column of a file, one for each row. The arrays are never changed. */
public sealed interface Column {
    String name();

    ColumnKind kind();

    long memoryBytes();

    /** Set if some cell could not be read. */
    @Nullable
    FileFault fault();

    /** A missing value is NaN. */
    record Numbers(
            String name,
            ColumnKind kind,
            double[] values,
            @Nullable FileFault fault) implements Column {
        @Override
        public long memoryBytes() {
            return 8L * values.length;
        }
    }

    /**
     * @param days the calendar day as written, in days since 1970, or {@link #NONE}
     * @param instants milliseconds since 1970 with any zone taken into account; null if no cell has a time
     */
    record Dates(
            String name,
            int[] days,
            long @Nullable [] instants,
            @Nullable FileFault fault) implements Column {
        public static final int NONE = Integer.MIN_VALUE;
        public static final long DAY_MILLIS = 86_400_000L;

        public long instant(int row) {
            return instants == null ? days[row] * DAY_MILLIS : instants[row];
        }

        @Override
        public ColumnKind kind() {
            return ColumnKind.DATE;
        }

        @Override
        public long memoryBytes() {
            return (instants == null ? 4L : 12L) * days.length;
        }
    }

    /** A missing value is the empty string. */
    record Texts(String name, String[] values, long memoryBytes) implements Column {
        @Override
        public ColumnKind kind() {
            return ColumnKind.TEXT;
        }

        @Override
        public @Nullable FileFault fault() {
            // Any cell is good text.
            return null;
        }
    }
}
