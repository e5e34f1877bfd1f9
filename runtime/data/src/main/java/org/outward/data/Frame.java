package org.outward.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;

/**
 * The rows and columns behind a {@link Table}. Selecting rows copies indices, and shares the files' values.
 *
 * @param used the columns of the analysis, all numeric
 * @param others every other column, which conditions may test
 * @param dates the column of the first file that dates the rows
 */
record Frame(int size, List<Origin> origins, List<Field> used, List<Field> others, Column.@Nullable Dates dates) {
    Origin first() {
        return origins.get(0);
    }

    Origin originOf(Field field) {
        return origins.get(field.origin());
    }

    List<String> names() {
        return used.stream().map(Field::name).toList();
    }

    Frame withFields(List<Field> newUsed, List<Field> newOthers) {
        return new Frame(size, origins, List.copyOf(newUsed), List.copyOf(newOthers), dates);
    }

    Frame select(int[] rows) {
        return new Frame(
                rows.length,
                origins.stream().map(origin -> origin.select(rows)).toList(),
                used.stream().map(field -> field.select(rows)).toList(),
                others.stream().map(field -> field.select(rows)).toList(),
                dates);
    }

    int[] rowsWhere(IntPredicate test) {
        return IntStream.range(0, size).filter(test).toArray();
    }

    /** The current value in a numeric column, NaN if it is missing. */
    double value(Field field, int row) {
        double[] transformed = field.transformed();
        return transformed == null ? valueInFile(field, row) : transformed[row];
    }

    double valueInFile(Field field, int row) {
        return ((Column.Numbers) field.column()).values()[originOf(field).fileRow(row)];
    }

    double[] values(Field field) {
        double[] values = new double[size];
        Arrays.setAll(values, row -> value(field, row));
        return values;
    }

    boolean isComplete(int row) {
        for (Field field : used) {
            if (Double.isNaN(value(field, row))) {
                return false;
            }
        }
        return true;
    }

    int day(int row) {
        return dates == null ? Column.Dates.NONE : dates.days()[first().fileRow(row)];
    }

    boolean isDated(int row) {
        return day(row) != Column.Dates.NONE;
    }

    /** The earliest and the latest date; empty if no row has one. */
    List<LocalDate> dateRange() {
        IntSummaryStatistics days =
                IntStream.range(0, size).filter(this::isDated).map(this::day).summaryStatistics();
        return days.getCount() == 0
                ? List.of()
                : List.of(LocalDate.ofEpochDay(days.getMin()), LocalDate.ofEpochDay(days.getMax()));
    }

    long instant(int row) {
        return Objects.requireNonNull(dates).instant(first().fileRow(row));
    }

    /** The dated rows among those given, earliest first; equal dates keep their order. */
    int[] inDateOrder(int[] rows) {
        return Arrays.stream(rows)
                .filter(this::isDated)
                .boxed()
                .sorted(Comparator.comparingLong(this::instant))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    Column.Dates requireDates(String purpose) {
        if (dates != null) {
            return dates;
        }
        Path file = first().file();
        if (file == null) {
            throw new DataException(
                    purpose + " needs dates, and simulated rows have none.", "Load a file that has a date column.");
        }
        throw Fault.in(
                file,
                purpose + " needs dates, and no date column was found.",
                "If a column holds the dates, name it where the file is loaded, as in: date Day");
    }

    /** The warning, if one is due, that rows without a date take no part. */
    List<Warning> undatedWarning() {
        int[] undated = dates == null ? new int[0] : rowsWhere(row -> !isDated(row));
        return undated.length == 0
                ? List.of()
                : List.of(new Warning(
                        "undated-rows",
                        "Left out " + Words.count(undated.length, "row") + " without a date; the first is "
                                + first().place(undated[0]) + "."));
    }

    /** The column that a name means: one in use if there is one, otherwise any other. */
    Field find(String name) {
        String key = ColumnNames.key(name);
        for (Field field : used) {
            if (field.isNamed(key)) {
                return field;
            }
        }
        List<Field> matches =
                others.stream().filter(field -> field.isNamed(key)).toList();
        if (matches.isEmpty()) {
            throw ColumnNames.unknown(
                    name,
                    Stream.concat(used.stream(), others.stream())
                            .map(Field::name)
                            .distinct()
                            .toList());
        }
        if (matches.stream().anyMatch(field -> field.origin() != matches.get(0).origin())) {
            throw new DataException(
                    "More than one of the joined files has a column " + ColumnNames.inScript(name) + ".",
                    "Keep the rows before the join, or give the column its own name where it is loaded, as in: columns "
                            + ColumnNames.inScript(name) + " as Other");
        }
        return matches.get(0);
    }
}
