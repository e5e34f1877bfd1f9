package org.outward.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.internal.Column;
import org.outward.data.internal.Words;
import org.outward.data.internal.formula.Formula;
import org.outward.data.internal.formula.Keeping;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.RowOrigin;
import org.outward.data.internal.operations.Choosing;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.data.internal.operations.Filtering;
import org.outward.data.internal.operations.Joining;
import org.outward.data.internal.operations.Transforming;

/**
 * Rows of data with the columns that are in use. Immutable and thread-safe: each operation gives a new table, and
 * throws a {@link DataException} if the data does not allow it. Rows and columns are counted from 0, and a missing value
 * is NaN. An operation may leave no rows; it then warns.
 */
public final class Table {
    private final DataFrame frame;
    private final Outcome outcome;

    Table(Outcome outcome) {
        this.frame = outcome.frame();
        this.outcome = outcome;
    }

    /** A table without dates from {@code columns[column][row]}. The arrays are copied. */
    public static Table of(List<String> names, double[][] columns) {
        if (columns.length == 0
                || names.size() != columns.length
                || Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)) {
            throw new IllegalArgumentException("A table needs one name for each column, and columns of one length");
        }
        List<DataField> fields = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            if (Arrays.stream(columns[j]).anyMatch(Double::isInfinite)) {
                throw new DataException(
                        "The column " + Words.column(names.get(j)) + " has infinite values.",
                        "Use data whose values are all finite.");
            }
            fields.add(DataField.of(
                    names.get(j), new Column.Numbers(names.get(j), ColumnKind.NUMBER, columns[j].clone(), null)));
        }
        int size = columns[0].length;
        RowOrigin origin = RowOrigin.of(null, IntStream.rangeClosed(1, size).toArray());
        return new Table(Outcome.silent(new DataFrame(size, List.of(origin), List.copyOf(fields), List.of(), null)));
    }

    /** Internal: the table that an operation gives. */
    public static Table after(Supplier<Outcome> operation) {
        return new Table(DataException.onFault(operation));
    }

    /** Internal: what operations work on. */
    public DataFrame frame() {
        return frame;
    }

    /** What the operation that made this table did, in plain words. Earlier operations' notes are not repeated. */
    public List<String> notes() {
        return outcome.notes();
    }

    /** The warnings of the operation that made this table. */
    public List<String> warnings() {
        return Warning.texts(outcome.warnings());
    }

    /** The number of rows, those with missing values included. */
    public int rowCount() {
        return frame.size();
    }

    /** The names of the columns in use. */
    public List<String> names() {
        return frame.names();
    }

    public double value(int row, int column) {
        return frame.value(frame.used().get(column), row);
    }

    /** A copy of the values in use, as {@code [column][row]}. */
    public double[][] columns() {
        return frame.used().stream().map(frame::values).toArray(double[][]::new);
    }

    /** The file that the rows came from; the first one after a join. */
    public Optional<Path> file() {
        return Optional.ofNullable(frame.first().file());
    }

    /** The row's line in {@link #file}, or its number from 1 if there is no file; 0 for a total. */
    public int line(int row) {
        return frame.first().line(row);
    }

    public boolean hasDates() {
        return frame.dates() != null;
    }

    public Optional<LocalDate> date(int row) {
        return frame.isDated(row) ? Optional.of(LocalDate.ofEpochDay(frame.day(row))) : Optional.empty();
    }

    /** The earliest date. */
    public Optional<LocalDate> firstDate() {
        return frame.dateRange().stream().min(Comparator.naturalOrder());
    }

    /** The latest date. */
    public Optional<LocalDate> lastDate() {
        return frame.dateRange().stream().max(Comparator.naturalOrder());
    }

    /** The row's cell in the first text column, such as the name of a scenario. */
    public Optional<String> label(int row) {
        for (DataField field : frame.others()) {
            if (field.column() instanceof Column.Texts texts) {
                return Optional.of(texts.values()[frame.originOf(field).fileRow(row)])
                        .filter(text -> !text.isEmpty());
            }
        }
        return Optional.empty();
    }

    /** Analyses just these columns, in this order. */
    public Table use(List<ColumnChoice> choices) {
        return after(() -> Outcome.silent(Choosing.choose(frame, choices)));
    }

    /** The rows that meet a condition. It sees transformed values in the columns that a transform changed. */
    public Table keep(Condition condition) {
        return after(() -> Keeping.where(frame, Formula.of(condition)));
    }

    /** The rows from one day to another, both included; null leaves that end open. */
    public Table keep(@Nullable LocalDate from, @Nullable LocalDate to) {
        return after(() -> Filtering.between(frame, from, to));
    }

    /** The columns of both tables on the dates that both have, in this table's order. */
    public Table join(Table other) {
        return after(() -> Joining.join(frame, other.frame));
    }

    /** Transforms every column in use. Returns and differences come out in date order. */
    public Table transform(Transform transform) {
        return after(() -> new Transforming(transform, 0).apply(frame));
    }

    /** The rows that have a value in every column in use: those that a fit takes. Its note counts the others. */
    public Table complete() {
        return after(() -> Filtering.complete(frame));
    }

    /** This table, or an error that names the first missing value. */
    public Table requireComplete() {
        DataException.onFault(() -> Filtering.requireComplete(frame));
        return this;
    }

    /** One entry for each column in use. */
    public List<ColumnSummary> summary() {
        return frame.used().stream().map(frame::summary).toList();
    }

    /** What to warn of before a fit: a constant column, or one that is the sum of others. */
    public List<String> cautions() {
        return Warning.texts(ColumnWarnings.of(complete().frame));
    }
}
