package org.outward.data.internal.reshaping;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.CalendarUnit;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.data.internal.frame.RowOrigin;

/**
 * The rows of a table, sorted by at most one period and any columns, for {@code total by} and {@code last by}.
 *
 * @param unit null if no key is a period
 * @param combination for each row, which of the labels' combinations that occur it has, in the labels' order
 * @param example a row of each combination
 */
record Buckets(DataFrame frame, @Nullable CalendarUnit unit, List<Groups> labels, int[] combination, int[] example) {
    /** Rows without a date take no part in periods. An empty label is a label like any other. */
    static Buckets of(DataFrame whole, List<Key> keys) {
        List<CalendarUnit> units =
                keys.stream().flatMap(key -> key.period(whole).stream()).toList();
        if (units.size() > 1) {
            throw new DataFault("Rows can be grouped by one period only.", "Keep the shortest of them.");
        }
        units.forEach(unit -> whole.requireDates("Grouping by " + unit.word()));
        int[] dated = units.isEmpty() ? whole.allRows() : whole.rowsWhere(whole::isDated);
        DataFrame frame = dated.length == whole.size() ? whole : whole.select(dated);
        List<Groups> labels = keys.stream()
                .filter(key -> key.period(whole).isEmpty())
                .map(key -> Groups.of(frame, key))
                .toList();
        int[] combination = new int[frame.size()];
        for (Groups label : labels) {
            long[] pairs = IntStream.range(0, frame.size())
                    .mapToLong(row -> combination[row] * (label.count() + 1L) + label.ofRow()[row] + 1)
                    .toArray();
            long[] distinct = distinct(pairs);
            Arrays.setAll(combination, row -> Arrays.binarySearch(distinct, pairs[row]));
        }
        int[] example = new int[Arrays.stream(combination).max().orElse(-1) + 1];
        for (int row = frame.size() - 1; row >= 0; row--) {
            example[combination[row]] = row;
        }
        Buckets buckets = new Buckets(frame, units.isEmpty() ? null : units.get(0), labels, combination, example);
        if (buckets.measured().isEmpty()) {
            throw new DataFault(
                    "Every column in use is one that the rows are grouped by.",
                    "Name only periods and labels after `by`.");
        }
        return buckets;
    }

    static long[] distinct(long[] values) {
        long[] sorted = Arrays.stream(values).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(at -> at == 0 || sorted[at] != sorted[at - 1])
                .mapToLong(at -> sorted[at])
                .toArray();
    }

    static Replay replay(DataFrame frame, List<Key> keys, Function<DataFrame, Outcome> step) {
        return new Replay(
                Replay.Effect.ROWS,
                List.of(),
                keys.stream().map(key -> key.input(frame)).toList(),
                step);
    }

    /** The number of each row's period; 0 if there are no periods. */
    int[] periods() {
        return IntStream.range(0, frame.size())
                .map(row -> unit == null ? 0 : unit.of(frame.day(row)))
                .toArray();
    }

    List<DataField> keyFields() {
        return labels.stream()
                .map(label -> Objects.requireNonNull(label.field()))
                .distinct()
                .toList();
    }

    /** The columns in use, but for those that are keys. */
    List<DataField> measured() {
        return frame.used().stream()
                .filter(field -> !keyFields().contains(field))
                .toList();
    }

    /** The table of these new rows, each of a period and a combination. */
    DataFrame table(int[] periods, int[] combinations, List<RowOrigin> origins, List<DataField> used) {
        int size = periods.length;
        List<DataField> others = new ArrayList<>();
        Column.Dates dates = null;
        if (unit != null) {
            dates = new Column.Dates(
                    Cells.dateName(frame),
                    Arrays.stream(periods)
                            .map(period -> (int) unit.start(period).toEpochDay())
                            .toArray(),
                    null,
                    null);
            others.add(DataField.of(dates.name(), dates));
        }
        for (DataField key : keyFields()) {
            Column cells =
                    Cells.asLabel(Cells.like(key.column(), size, row -> frame.cell(key, example[combinations[row]])));
            dates = dates == null && cells instanceof Column.Dates days ? days : dates;
            others.add(DataField.of(key.name(), cells));
        }
        return new DataFrame(size, origins, used, List.copyOf(others), dates);
    }

    /** Such as "calendar month and Line". */
    String words() {
        return Words.list(Stream.concat(
                        Stream.ofNullable(unit).map(each -> "calendar " + each.word()),
                        labels.stream().map(label -> Words.column(label.name())))
                .toList());
    }

    /** Further sentences on empty labels, and on a first or last period that the rows cover only in part. */
    String remarks() {
        StringBuilder text = new StringBuilder();
        for (Groups label : labels) {
            long empty = Arrays.stream(label.ofRow()).filter(group -> group < 0).count();
            text.append(
                    empty == 0
                            ? ""
                            : " Grouped under an empty " + Words.column(label.name()) + ": " + Words.count(empty, "row")
                                    + ".");
        }
        List<LocalDate> range = frame.dateRange();
        if (unit != null && !range.isEmpty()) {
            LocalDate first = range.get(0);
            LocalDate last = range.get(1);
            if (first.isAfter(unit.start(unit.of((int) first.toEpochDay())))) {
                text.append(" The first " + unit.word() + " is only partly covered, from " + first + ".");
            }
            // Monthly rows are dated by their first day, and stand for the whole month.
            boolean monthly = IntStream.range(0, frame.size())
                    .allMatch(row -> LocalDate.ofEpochDay(frame.day(row)).getDayOfMonth() == 1);
            if ((monthly ? last.plusMonths(1) : last.plusDays(1))
                    .isBefore(unit.start(unit.of((int) last.toEpochDay()) + 1))) {
                text.append(" The last " + unit.word() + " is only partly covered, up to " + last + ".");
            }
        }
        return text.toString();
    }
}
