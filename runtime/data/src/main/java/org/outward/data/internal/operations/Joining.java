package org.outward.data.internal.operations;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.outward.common.Spelling;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.RowOrigin;

/** Puts two tables side by side on the dates that both have. */
public final class Joining {
    private Joining() {}

    public static Outcome join(DataFrame left, DataFrame right) {
        Column.Dates leftDates = left.requireDates("A join");
        Column.Dates rightDates = right.requireDates("A join");
        requireDistinctNames(left, right);
        // Daily files match by day even if they stamp different closing times.
        boolean byTime = leftDates.instants() != null
                && rightDates.instants() != null
                && (repeatsDays(left) || repeatsDays(right));
        Map<Long, Integer> leftRows = index(left, byTime);
        Map<Long, Integer> rightRows = index(right, byTime);
        leftRows.keySet().retainAll(rightRows.keySet());
        if (leftRows.isEmpty()) {
            throw new DataFault(
                    "The two files have no date in common: " + span(left) + ", and " + span(right) + ".",
                    "Check that they cover the same period, and that monthly files use the same day of the month.");
        }
        DataFrame a = left.select(
                leftRows.values().stream().mapToInt(Integer::intValue).toArray());
        DataFrame b = right.select(leftRows.keySet().stream()
                .mapToInt(key -> Objects.requireNonNull(rightRows.get(key)))
                .toArray());
        int shift = a.origins().size();
        Stream<DataField> otherFields = b.others().stream()
                .filter(field ->
                        !field.name().equals(rightDates.name()) || !field.isNamed(Spelling.fold(leftDates.name())));
        DataFrame joined = new DataFrame(
                a.size(),
                Stream.concat(a.origins().stream(), b.origins().stream()).toList(),
                Stream.concat(a.used().stream(), b.used().stream().map(field -> field.movedBy(shift)))
                        .toList(),
                Stream.concat(a.others().stream(), otherFields.map(field -> field.movedBy(shift)))
                        .toList(),
                leftDates);
        String note = "Joined on the " + Words.count(joined.size(), "date") + " that both have, of " + left.size()
                + " and " + Words.count(right.size(), "row") + ".";
        return new Outcome(
                joined,
                List.of(note),
                Stream.concat(left.undatedWarning().stream(), right.undatedWarning().stream())
                        .toList());
    }

    static DataFault repeatedDate(DataFrame frame, int earlier, int later, String consequence, String more) {
        RowOrigin origin = frame.first();
        int second = origin.line(later) > origin.line(earlier) ? later : earlier;
        return frame.fault(
                origin,
                second,
                "the date " + LocalDate.ofEpochDay(frame.day(second)) + " is also "
                        + (origin.line(second) == 0
                                ? "in another row"
                                : origin.files() == null
                                        ? "on line " + origin.line(earlier + later - second)
                                        : "in " + frame.place(origin, earlier + later - second))
                        + ", and " + consequence + " one row for each date.",
                "Remove the repeated row. If the file holds several series, give each a column with `spread`, or pick one with `keep rows where`."
                        + more);
    }

    public static void requireDistinctNames(DataFrame left, DataFrame right) {
        for (DataField field : right.used()) {
            String key = Spelling.fold(field.name());
            if (left.used().stream().anyMatch(other -> other.isNamed(key))) {
                throw new DataFault(
                        "Both files give a column called " + Words.column(field.name()) + ".",
                        "Give one of them another name, as in: columns "
                                + Words.column(field.column().name()) + " as Other");
            }
        }
    }

    private static boolean repeatsDays(DataFrame frame) {
        int[] dated = frame.rowsWhere(frame::isDated);
        return Arrays.stream(dated).map(frame::day).distinct().count() < dated.length;
    }

    private static Map<Long, Integer> index(DataFrame frame, boolean byTime) {
        Map<Long, Integer> rows = new LinkedHashMap<>();
        for (int row : frame.rowsWhere(frame::isDated)) {
            Integer earlier = rows.put(byTime ? frame.instant(row) : frame.day(row), row);
            if (earlier != null) {
                throw repeatedDate(
                        frame,
                        earlier,
                        row,
                        "a join needs",
                        " To look up a value for each row, add `by day`, `by month` or `by year` to the join.");
            }
        }
        return rows;
    }

    private static String span(DataFrame frame) {
        List<LocalDate> range = frame.dateRange();
        return range.isEmpty() ? "one has no dated rows" : "one runs from " + range.get(0) + " to " + range.get(1);
    }
}
