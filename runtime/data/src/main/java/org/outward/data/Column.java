package org.outward.data;

import org.jspecify.annotations.Nullable;

/** The values of one column of a file, one for each row. The arrays are never changed. */
sealed interface Column {
    String name();

    ColumnKind kind();

    long memoryBytes();

    /** Throws if some cell could not be read. */
    void requireSound();

    /** A missing value is NaN. */
    record Numbers(
            String name,
            ColumnKind kind,
            double[] values,
            @Nullable Fault fault) implements Column {
        @Override
        public long memoryBytes() {
            return 8L * values.length;
        }

        @Override
        public void requireSound() {
            if (fault != null) {
                throw fault.exception();
            }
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
            @Nullable Fault fault) implements Column {
        static final int NONE = Integer.MIN_VALUE;
        static final long DAY_MILLIS = 86_400_000L;

        long instant(int row) {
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

        @Override
        public void requireSound() {
            if (fault != null) {
                throw fault.exception();
            }
        }
    }

    /** A missing value is the empty string. */
    record Texts(String name, String[] values, long memoryBytes) implements Column {
        @Override
        public ColumnKind kind() {
            return ColumnKind.TEXT;
        }

        @Override
        public void requireSound() {
            // Any cell is good text.
        }
    }
}
