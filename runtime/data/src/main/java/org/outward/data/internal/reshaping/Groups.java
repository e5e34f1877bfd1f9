package org.outward.data.internal.reshaping;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.outward.common.CalendarUnit;
import org.outward.common.SizeLimits;
import org.outward.common.Spelling;
import org.outward.common.Warning;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Labels;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;

/**
 * The rows of a table, sorted into groups by a period or a column. Texts that differ only in case or spacing are one group.
 *
 * @param name the period's word, or the column's name
 * @param field the column; null for a period
 * @param ofRow each row's group, counted from 0 in the order of the values; -1 for a row without a value
 * @param values each group's value: a String, a Double or a LocalDate
 */
public record Groups(String name, @Nullable DataField field, int[] ofRow, List<Object> values) {
    public static Groups of(DataFrame frame, Key key) {
        CalendarUnit unit = key.period(frame).orElse(null);
        if (unit != null) {
            frame.requireDates("Grouping by " + unit.word());
            return Groups.<Integer>of(
                    unit.word(),
                    null,
                    frame.size(),
                    row -> frame.isDated(row) ? unit.of(frame.day(row)) : null,
                    period -> unit == CalendarUnit.YEAR ? (Object) period.doubleValue() : unit.label(period),
                    Integer::compare);
        }
        DataField field = frame.find(key.name());
        frame.originOf(field).requireSound(field.column());
        if (field.column() instanceof Column.Texts) {
            Map<String, String> folded = new HashMap<>();
            return Groups.<String>of(
                    field.name(),
                    field,
                    frame.size(),
                    row -> (String) frame.cell(field, row),
                    text -> text,
                    Comparator.comparing(text -> folded.computeIfAbsent(text, Spelling::fold)));
        }
        if (field.column() instanceof Column.Numbers numbers && numbers.codes() != null) {
            return Groups.<Object>of(
                    field.name(), field, frame.size(), row -> frame.cell(field, row), code -> code, Labels.CODE_ORDER);
        }
        return field.column() instanceof Column.Dates
                ? Groups.<LocalDate>of(
                        field.name(),
                        field,
                        frame.size(),
                        row -> (LocalDate) frame.cell(field, row),
                        day -> day,
                        LocalDate::compareTo)
                : Groups.<Double>of(
                        field.name(),
                        field,
                        frame.size(),
                        row -> Double.isNaN(frame.value(field, row)) ? null : frame.value(field, row) + 0.0,
                        number -> number,
                        Double::compare);
    }

    /** By the moment of each row, which is its day unless the file has times. */
    static Groups byDate(DataFrame frame) {
        return Groups.<Long>of(
                "date",
                null,
                frame.size(),
                row -> frame.isDated(row) ? frame.instant(row) : null,
                moment -> LocalDate.ofEpochDay(Math.floorDiv(moment, Column.Dates.DAY_MILLIS)),
                Long::compare);
    }

    private static <T> Groups of(
            String name,
            @Nullable DataField field,
            int size,
            IntFunction<@Nullable T> cell,
            Function<T, Object> shown,
            Comparator<T> order) {
        Map<T, Integer> seen = new LinkedHashMap<>();
        int[] ofRow = new int[size];
        for (int row = 0; row < size; row++) {
            T value = cell.apply(row);
            ofRow[row] = value == null ? -1 : seen.computeIfAbsent(value, key -> seen.size());
        }
        List<T> sorted = seen.keySet().stream().sorted(order).toList();
        int[] group = new int[sorted.size()];
        List<Object> values = new ArrayList<>();
        for (int at = 0; at < group.length; at++) {
            if (at == 0 || order.compare(sorted.get(at - 1), sorted.get(at)) != 0) {
                values.add(shown.apply(sorted.get(at)));
            }
            group[Objects.requireNonNull(seen.get(sorted.get(at)))] = values.size() - 1;
        }
        Arrays.setAll(ofRow, row -> ofRow[row] < 0 ? -1 : group[ofRow[row]]);
        return new Groups(name, field, ofRow, values);
    }

    public int count() {
        return values.size();
    }

    public String label(int group) {
        return Labels.text(values.get(group));
    }

    /** The rows of each group, in order. */
    public int[][] rows() {
        int[] sizes = new int[count()];
        Arrays.stream(ofRow).filter(group -> group >= 0).forEach(group -> sizes[group]++);
        int[][] rows = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = ofRow.length - 1; row >= 0; row--) {
            if (ofRow[row] >= 0) {
                rows[ofRow[row]][--sizes[ofRow[row]]] = row;
            }
        }
        return rows;
    }

    /** Refuses more values than may each get a column or a pass of a block. */
    public Groups requireFew(String what) {
        if (count() > SizeLimits.GROUPS) {
            throw new DataFault(
                    Words.column(name) + " has " + count() + " different values, and the limit is " + SizeLimits.GROUPS
                            + " " + what + ".",
                    "Name a column with fewer values, or keep some of them first with `keep rows where`.");
        }
        return this;
    }

    public Groups requireSome() {
        if (count() == 0) {
            throw DataFault.tooFewRows(
                    "No row has a value in " + Words.column(name) + ", so there is no group.", "Keep more rows.");
        }
        return this;
    }

    /** Keeps a group's share of new rows. Those of another period are kept whole, since new rows come later. */
    public List<Replay> replay(int group) {
        String label = Spelling.fold(label(group));
        return field == null || field.column() instanceof Column.Dates
                ? List.of()
                : List.of(Replay.filter(List.of(name), rows -> {
                    Groups theirs = of(rows, new Key(name, true));
                    return Outcome.silent(rows.select(rows.rowsWhere(row -> theirs.ofRow[row] >= 0
                            && Spelling.fold(theirs.label(theirs.ofRow[row])).equals(label))));
                }));
    }

    /** One group's rows. A column of numbers that they were grouped by is constant there, so it is no longer in use. */
    public Outcome part(DataFrame frame, int[] rows) {
        List<DataField> measured =
                frame.used().stream().filter(other -> !other.equals(field)).toList();
        boolean moves = !measured.isEmpty() && measured.size() < frame.used().size();
        DataFrame labelled = moves
                ? frame.withFields(
                        measured,
                        frame.fields().stream()
                                .filter(other -> !measured.contains(other))
                                .toList())
                : frame;
        return Outcome.silent(labelled.select(rows));
    }

    /** The warning, if one is due, that the rows without a value take no part. */
    public List<Warning> leftOut(DataFrame frame) {
        return frame.leftOutWarning(
                "ungrouped " + name,
                field == null ? "a date" : "a value in " + Words.column(name),
                row -> ofRow[row] < 0);
    }
}
