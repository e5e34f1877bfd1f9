package org.outward.data.internal.frame;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.common.Unit;
import org.outward.common.Warning;
import org.outward.data.ColumnKind;
import org.outward.data.ColumnSummary;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.Words;

/**
 * The rows and columns behind a {@link Table}. Selecting rows copies indices, and shares the files' values.
 *
 * @param used the columns of the analysis, all numeric
 * @param others every other column, which conditions may test
 * @param dates the column of the first file that dates the rows
 */
public record DataFrame(
        int size, List<RowOrigin> origins, List<DataField> used, List<DataField> others, Column.@Nullable Dates dates) {
    public RowOrigin first() {
        return origins.get(0);
    }

    public RowOrigin originOf(DataField field) {
        return origins.get(field.origin());
    }

    /** Those in use, then the others. */
    public List<DataField> fields() {
        return Stream.concat(used.stream(), others.stream()).toList();
    }

    /** The other columns that say what a row is: texts, labels, and dates besides the rows' own. */
    public List<DataField> labels() {
        return others.stream()
                .filter(field -> List.of(ColumnKind.TEXT, ColumnKind.LABEL, ColumnKind.DATE)
                                .contains(field.column().kind())
                        && !holdsRowDates(field)
                        && field.column().fault() == null)
                .toList();
    }

    public boolean holdsRowDates(DataField field) {
        return dates != null
                && field.column() instanceof Column.Dates
                && field.origin() == 0
                && field.column().name().equals(dates.name());
    }

    public boolean has(String name) {
        return fields().stream().anyMatch(field -> field.isNamed(Spelling.fold(name)));
    }

    public int[] allRows() {
        return IntStream.range(0, size).toArray();
    }

    /** A cell of any column: a Double, a LocalDate, or a String for a text or a code; null if it is empty. */
    public @Nullable Object cell(DataField field, int row) {
        if (field.column() instanceof Column.Texts texts) {
            String text = texts.values()[originOf(field).fileRow(row)];
            return text.isEmpty() ? null : text;
        }
        if (field.column() instanceof Column.Dates days) {
            int day = days.days()[originOf(field).fileRow(row)];
            return day == Column.Dates.NONE ? null : LocalDate.ofEpochDay(day);
        }
        if (field.changed() == null) {
            return ((Column.Numbers) field.column()).cell(originOf(field).fileRow(row));
        }
        double value = value(field, row);
        return Double.isNaN(value) ? null : value;
    }

    /** Where a cell came from, for a message. A row without a line goes by its date or its number. */
    public String place(RowOrigin origin, int row) {
        Path file = origin.file(row);
        if (origin.line(row) == 0) {
            return isDated(row) ? "the row of " + LocalDate.ofEpochDay(day(row)) : "row " + (row + 1);
        }
        return file == null ? "row " + origin.line(row) : Words.place(file, origin.line(row));
    }

    /** A fault whose message starts with the place of a cell. */
    public DataFault fault(RowOrigin origin, int row, String cause, String fix) {
        String place = place(origin, row);
        return origin.fault(row, (origin.line(row) == 0 ? "In " : "") + place + ": " + cause, fix);
    }

    public List<String> names() {
        return used.stream().map(DataField::name).toList();
    }

    public DataFrame withFields(List<DataField> newUsed, List<DataField> newOthers) {
        return new DataFrame(size, origins, List.copyOf(newUsed), List.copyOf(newOthers), dates);
    }

    public DataFrame replacing(DataField field, DataField other) {
        UnaryOperator<DataField> swap = each -> each.equals(field) ? other : each;
        return withFields(
                used.stream().map(swap).toList(), others.stream().map(swap).toList());
    }

    public DataFrame select(int[] rows) {
        return new DataFrame(
                rows.length,
                origins.stream().map(origin -> origin.select(rows)).toList(),
                used.stream().map(field -> field.select(rows)).toList(),
                others.stream().map(field -> field.select(rows)).toList(),
                dates);
    }

    public int[] rowsWhere(IntPredicate test) {
        return IntStream.range(0, size).filter(test).toArray();
    }

    /** The current value in a numeric column, NaN if it is missing. */
    public double value(DataField field, int row) {
        double[] changed = field.changed();
        return changed == null ? valueInFile(field, row) : changed[row];
    }

    /** The value before logarithms, standardizing and the scaling by volatility. */
    public double amount(DataField field, int row) {
        double[] amounts = field.amounts();
        return amounts == null ? value(field, row) : amounts[row];
    }

    public double[] amounts(DataField field) {
        double[] amounts = new double[size];
        Arrays.setAll(amounts, row -> amount(field, row));
        return amounts;
    }

    public List<Unit> units() {
        return used.stream().map(DataField::unit).toList();
    }

    /** A cell that the file leaves empty has the amount that it was filled with, if any. */
    public double valueAsLoaded(DataField field, int row) {
        double own = valueInFile(field, row);
        return Double.isNaN(own) ? amount(field, row) : own;
    }

    private double valueInFile(DataField field, int row) {
        return ((Column.Numbers) field.column()).values()[originOf(field).fileRow(row)];
    }

    public double[] values(DataField field) {
        double[] values = new double[size];
        Arrays.setAll(values, row -> value(field, row));
        return values;
    }

    public ColumnSummary summary(DataField field) {
        double[] present = Arrays.stream(values(field))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        int count = present.length;
        int missing = size - count;
        double min = Arrays.stream(present).min().orElse(Double.NaN);
        double max = Arrays.stream(present).max().orElse(Double.NaN);
        if (count == 0 || min == max) {
            return new ColumnSummary(field.name(), count, missing, min, count > 1 ? 0 : Double.NaN, min, max);
        }
        // Dividing by a power of two is exact, and keeps the squares from overflowing or vanishing.
        double scale = Math.scalb(1.0, Math.getExponent(Math.max(Math.abs(min), Math.abs(max))));
        double mean = Arrays.stream(present).map(value -> value / scale).sum() / count;
        double squares = Arrays.stream(present)
                .map(value -> value / scale - mean)
                .map(gap -> gap * gap)
                .sum();
        return new ColumnSummary(
                field.name(), count, missing, mean * scale, Math.sqrt(squares / (count - 1)) * scale, min, max);
    }

    public int missing(DataField field) {
        return rowsWhere(row -> Double.isNaN(value(field, row))).length;
    }

    public int[] completeRows() {
        return rowsWhere(this::isComplete);
    }

    private boolean isComplete(int row) {
        for (DataField field : used) {
            if (Double.isNaN(value(field, row))) {
                return false;
            }
        }
        return true;
    }

    public int day(int row) {
        return dates == null ? Column.Dates.NONE : dates.days()[first().fileRow(row)];
    }

    public boolean isDated(int row) {
        return day(row) != Column.Dates.NONE;
    }

    /** The earliest and the latest date; empty if no row has one. */
    public List<LocalDate> dateRange() {
        IntSummaryStatistics days =
                IntStream.range(0, size).filter(this::isDated).map(this::day).summaryStatistics();
        return days.getCount() == 0
                ? List.of()
                : List.of(LocalDate.ofEpochDay(days.getMin()), LocalDate.ofEpochDay(days.getMax()));
    }

    public long instant(int row) {
        return Objects.requireNonNull(dates).instant(first().fileRow(row));
    }

    /** The dated rows among those given, earliest first; equal dates keep their order. */
    public int[] inDateOrder(int[] rows) {
        return Arrays.stream(rows)
                .filter(this::isDated)
                .boxed()
                .sorted(Comparator.comparingLong(this::instant))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The rows as a series: in date order if there are dates. */
    public int[] inSeries(int[] rows) {
        return dates == null ? rows : inDateOrder(rows);
    }

    /** The first place in a series of rows that has the date and time of the one before. */
    public OptionalInt firstRepeatedDate(int[] series) {
        return IntStream.range(1, dates == null ? 0 : series.length)
                .filter(at -> instant(series[at]) == instant(series[at - 1]))
                .findFirst();
    }

    public Column.Dates requireDates(String purpose) {
        if (dates != null) {
            return dates;
        }
        Path file = first().file();
        if (file == null) {
            throw new DataFault(
                    purpose + " needs dates, and simulated rows have none.", "Load a file that has a date column.");
        }
        throw new FileFault(
                        purpose + " needs dates, and no date column was found.",
                        "If a column holds the dates, name it where the file is loaded, as in: date Day")
                .in(file);
    }

    /** The warning, if one is due, that rows without a date take no part. */
    public List<Warning> undatedWarning() {
        return dates == null ? List.of() : leftOutWarning("undated-rows", "a date", row -> !isDated(row));
    }

    /** The warning, if one is due, that the rows which lack something take no part. */
    public List<Warning> leftOutWarning(String kind, String lacked, IntPredicate lacks) {
        int[] rows = rowsWhere(lacks);
        return rows.length == 0
                ? List.of()
                : List.of(new Warning(
                        kind,
                        "Left out " + Words.count(rows.length, "row") + " without " + lacked + "; the first is "
                                + place(first(), rows[0]) + "."));
    }

    /** The column that a name means: one in use if there is one, otherwise any other. */
    public DataField find(String name) {
        String key = Spelling.fold(name);
        for (DataField field : used) {
            if (field.isNamed(key)) {
                return field;
            }
        }
        List<DataField> matches =
                others.stream().filter(field -> field.isNamed(key)).toList();
        if (matches.isEmpty()) {
            throw DataFault.unknownColumn(
                    name, fields().stream().map(DataField::name).distinct().toList());
        }
        if (matches.stream().anyMatch(field -> field.origin() != matches.get(0).origin())) {
            throw new DataFault(
                    "More than one of the joined files has a column " + Words.column(name) + ".",
                    "Keep the rows before the join, or give the column its own name where it is loaded, as in: columns "
                            + Words.column(name) + " as Other");
        }
        return matches.get(0);
    }
}
