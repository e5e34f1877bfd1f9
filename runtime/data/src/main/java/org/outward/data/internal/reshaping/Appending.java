package org.outward.data.internal.reshaping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.ColumnKind;
import org.outward.data.DataLimits;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;

/** Puts the rows of another file below a table's. Columns are matched by name. */
public final class Appending {
    private Appending() {}

    /** Both must have the same columns in use, in the same order, and those must be as they were loaded. */
    public static Outcome append(DataFrame top, DataFrame bottom) {
        if ((top.dates() == null) != (bottom.dates() == null)) {
            (top.dates() == null ? top : bottom).requireDates("Since the other file has them, appending");
        }
        int size = Math.addExact(top.size(), bottom.size());
        if (size > DataLimits.MAX_ROWS || (long) size * top.fields().size() > DataLimits.MAX_CELLS) {
            throw new DataFault(
                    "Together the files have more than the limit of " + DataLimits.MAX_ROWS + " rows or "
                            + DataLimits.MAX_CELLS + " cells.",
                    "Append fewer files, or export fewer columns.");
        }
        Column.Dates dates = dates(top, bottom);
        List<DataField> used =
                top.used().stream().map(field -> stacked(top, field, bottom)).toList();
        List<DataField> others = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        for (DataField field : top.others()) {
            if (dates != null && top.holdsRowDates(field)) {
                others.add(field.on(0, dates));
            } else if (field.column().fault() != null
                    || (bottom.has(field.name())
                            && bottom.find(field.name()).column().fault() != null)) {
                unreadable.add(field.name());
            } else {
                others.add(stacked(top, field, bottom));
                empty.addAll(bottom.has(field.name()) ? List.of() : List.of(field.name()));
            }
        }
        DataFrame all = new DataFrame(
                size,
                List.of(top.first().followedBy(top.size(), bottom.first(), bottom.size())),
                used,
                List.copyOf(others),
                dates);
        List<DataField> same = bottom.others().stream()
                .filter(field -> bottom.holdsRowDates(field) || unreadable.contains(field.name()))
                .toList();
        String note = "Appended " + Words.count(bottom.size(), "row") + " to " + top.size() + ", which makes " + size
                + "." + (empty.isEmpty() ? "" : " Empty in the new rows: " + Words.columns(empty) + ".")
                + (unreadable.isEmpty()
                        ? ""
                        : " Left behind for a cell that cannot be read: " + Words.columns(unreadable) + ".")
                + Cells.leftBehind(bottom, all, same);
        return new Outcome(all, List.of(note), repeated(top, bottom));
    }

    /** A column that holds numbers in one file and text in the other is text. One without any value can be either. */
    private static DataField stacked(DataFrame top, DataField field, DataFrame bottom) {
        DataField other = bottom.has(field.name()) ? bottom.find(field.name()) : null;
        IntFunction<@Nullable Object> cell = row ->
                row < top.size() ? top.cell(field, row) : other == null ? null : bottom.cell(other, row - top.size());
        List<Column> sorts = Stream.concat(Stream.of(field), Stream.ofNullable(other))
                .map(DataField::column)
                .filter(column -> column.kind() != ColumnKind.EMPTY)
                .toList();
        int size = top.size() + bottom.size();
        boolean mixed = sorts.stream().map(Object::getClass).distinct().count() > 1;
        return field.on(
                0,
                mixed
                        ? Cells.texts(field.name(), size, cell)
                        : Cells.like(sorts.isEmpty() ? field.column() : sorts.get(0), size, cell));
    }

    private static Column.@Nullable Dates dates(DataFrame top, DataFrame bottom) {
        if (top.dates() == null || bottom.dates() == null) {
            return null;
        }
        int[] days = Stream.of(top, bottom)
                .flatMapToInt(frame -> IntStream.range(0, frame.size()).map(frame::day))
                .toArray();
        boolean timed = top.dates().instants() != null || bottom.dates().instants() != null;
        long[] instants = timed
                ? Stream.of(top, bottom)
                        .flatMapToLong(frame -> IntStream.range(0, frame.size()).mapToLong(frame::instant))
                        .toArray()
                : null;
        return new Column.Dates(top.dates().name(), days, instants, null);
    }

    /** Files that overlap, or one that is appended twice, would count their rows twice. */
    private static List<Warning> repeated(DataFrame top, DataFrame bottom) {
        List<String> names = Stream.concat(top.used().stream(), top.labels().stream())
                .map(DataField::name)
                .filter(bottom::has)
                .toList();
        List<DataField> ours = names.stream().map(top::find).toList();
        List<DataField> theirs = names.stream().map(bottom::find).toList();
        long[] known = Buckets.distinct(IntStream.range(0, top.size())
                .mapToLong(row -> fingerprint(top, ours, row))
                .toArray());
        int[] again = bottom.rowsWhere(row -> Arrays.binarySearch(known, fingerprint(bottom, theirs, row)) >= 0);
        // Equal claims happen, but hardly on one day, and never for a whole file.
        boolean suspect = again.length > 0
                && (again.length == bottom.size()
                        || (top.dates() != null && again.length >= Math.max(2, bottom.size() / 100)));
        return suspect
                ? List.of(
                        new Warning(
                                "appended-twice",
                                again.length
                                        + " of the new rows equal rows that are there already, and now count twice; the first is "
                                        + bottom.place(bottom.first(), again[0])
                                        + ". If the files overlap, end the earlier one with `keep rows to DATE` above this line."))
                : List.of();
    }

    private static long fingerprint(DataFrame frame, List<DataField> fields, int row) {
        long print = frame.day(row);
        for (DataField field : fields) {
            Object cell = frame.cell(field, row);
            print = Long.rotateLeft(print * 0x9e3779b97f4a7c15L, 29)
                    + (cell instanceof Double number ? Double.doubleToLongBits(number) : Objects.hashCode(cell));
        }
        return print;
    }
}
