package org.outward.data.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.data.ColumnKind;
import org.outward.data.internal.Column;
import org.outward.data.internal.cells.Vocabulary;

/** Recognises a last row that adds up the others although no known word says so. */
final class UnlabelledTotal {
    /** Totals are rounded on their own. */
    private static final double ROUNDING = 1e-4;

    private static final int FEWEST_CELLS = 8;

    private UnlabelledTotal() {}

    static boolean endsTable(List<Column> columns, Column.@Nullable Dates dates, int rows) {
        int last = rows - 1;
        if (rows < 4 || (dates != null && dates.days()[last] != Column.Dates.NONE)) {
            return false;
        }
        int sums = 0;
        int others = 0;
        for (Column column : columns) {
            if (column instanceof Column.Numbers numbers
                    && numbers.kind() == ColumnKind.NUMBER
                    && !Double.isNaN(numbers.values()[last])
                    && numbers.values()[last] != 0) {
                double total = numbers.values()[last];
                double[] values = numbers.values();
                double sum = Arrays.stream(values, 0, last)
                        .filter(value -> !Double.isNaN(value))
                        .sum();
                // A series that doubles, or a single other amount, is also the sum of what came before.
                boolean telling = Arrays.stream(values, 0, last)
                                        .filter(value -> Math.abs(value) > 0)
                                        .limit(3)
                                        .count()
                                > 2
                        && Math.abs(2 * values[last - 1] - total) > ROUNDING * Math.abs(total);
                boolean isSum = telling && Math.abs(sum - total) <= ROUNDING * Math.abs(total);
                sums += isSum ? 1 : 0;
                others += isSum ? 0 : 1;
            }
        }
        boolean oddLabel = columns.stream()
                .anyMatch(column -> column instanceof Column.Texts texts
                        ? Vocabulary.mentionsSummary(texts.values()[last])
                                || (texts.values()[last].isEmpty() && !texts.values()[last - 1].isEmpty())
                        : column instanceof Column.Numbers numbers
                                && numbers.kind() != ColumnKind.EMPTY
                                && numbers.kind() != ColumnKind.NUMBER
                                && Double.isNaN(numbers.values()[last]));
        return sums > others && (dates != null || oddLabel || (long) sums * last >= FEWEST_CELLS);
    }

    /** Whether the last row alone follows a gap, or lacks a date or label, as an average or a partial total would. */
    static boolean endsOddly(List<Column> columns, Column.@Nullable Dates dates, int[] lines) {
        int last = lines.length - 1;
        boolean hasAmount = columns.stream()
                .anyMatch(column -> column instanceof Column.Numbers numbers
                        && numbers.kind() == ColumnKind.NUMBER
                        && !Double.isNaN(numbers.values()[last]));
        if (last < FEWEST_CELLS || !hasAmount) {
            return false;
        }
        if (dates != null) {
            return dates.fault() == null && onlyLast(last, row -> dates.days()[row] == Column.Dates.NONE);
        }
        Column first = columns.get(0);
        return onlyLast(last, row -> row > 0 && lines[row] > lines[row - 1] + 1)
                || (first instanceof Column.Texts texts && onlyLast(last, row -> texts.values()[row].isEmpty()))
                || (first instanceof Column.Numbers labels
                        && labels.kind() != ColumnKind.NUMBER
                        && onlyLast(last, row -> Double.isNaN(labels.values()[row])));
    }

    private static boolean onlyLast(int last, IntPredicate test) {
        return test.test(last) && IntStream.range(0, last).noneMatch(test);
    }

    static Column withoutLastRow(Column column) {
        if (column instanceof Column.Numbers numbers) {
            return new Column.Numbers(
                    numbers.name(),
                    numbers.kind(),
                    Arrays.copyOf(numbers.values(), numbers.values().length - 1),
                    numbers.fault(),
                    numbers.codes());
        }
        if (column instanceof Column.Dates dates) {
            int rows = dates.days().length - 1;
            long[] instants = dates.instants();
            return new Column.Dates(
                    dates.name(),
                    Arrays.copyOf(dates.days(), rows),
                    instants == null ? null : Arrays.copyOf(instants, rows),
                    dates.fault());
        }
        Column.Texts texts = (Column.Texts) column;
        return new Column.Texts(
                texts.name(), Arrays.copyOf(texts.values(), texts.values().length - 1), texts.memoryBytes());
    }
}
