package org.outward.data.internal.reshaping;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.data.ColumnKind;
import org.outward.data.internal.Column;
import org.outward.data.internal.Labels;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;

/** Makes columns from cells as {@link DataFrame#cell} gives them. */
final class Cells {
    private Cells() {}

    /** A column of the same sort as another. */
    static Column like(Column other, int size, IntFunction<@Nullable Object> cell) {
        if (other instanceof Column.Numbers) {
            double[] values = new double[size];
            @Nullable String[] codes = null;
            for (int row = 0; row < size; row++) {
                Object value = cell.apply(row);
                values[row] = value instanceof Double number ? number : Double.NaN;
                if (value instanceof String code) {
                    codes = codes == null ? new String[size] : codes;
                    codes[row] = code;
                    values[row] = Double.parseDouble(code);
                }
            }
            return new Column.Numbers(other.name(), other.kind(), values, null, codes);
        }
        if (other instanceof Column.Dates) {
            return new Column.Dates(
                    other.name(),
                    IntStream.range(0, size)
                            .map(row -> cell.apply(row) instanceof LocalDate day
                                    ? (int) day.toEpochDay()
                                    : Column.Dates.NONE)
                            .toArray(),
                    null,
                    null);
        }
        return texts(other.name(), size, cell);
    }

    static Column texts(String name, int size, IntFunction<@Nullable Object> cell) {
        return new Column.Texts(
                name,
                IntStream.range(0, size)
                        .mapToObj(row -> Labels.text(Objects.requireNonNullElse(cell.apply(row), "")))
                        .toArray(String[]::new),
                4L * size);
    }

    /** A number column that rows were grouped by is a label from then on. */
    static Column asLabel(Column column) {
        return column instanceof Column.Numbers numbers
                ? new Column.Numbers(column.name(), ColumnKind.LABEL, numbers.values(), column.fault(), numbers.codes())
                : column;
    }

    /** Some rows of a column in use, with their values and amounts; -1 gives an empty cell. */
    static DataField gathered(DataFrame frame, DataField field, int[] rows, int origin) {
        double[] values = pick(rows, row -> frame.value(field, row));
        boolean asLoaded = field.changed() == null;
        Column cells = new Column.Numbers(
                field.column().name(),
                ColumnKind.NUMBER,
                asLoaded ? values : pick(rows, row -> frame.valueAsLoaded(field, row)),
                null);
        return asLoaded
                ? field.on(origin, cells)
                : field.on(origin, cells)
                        .with(values, pick(rows, row -> frame.amount(field, row)))
                        .dividedBy(
                                field.forecasts() == null
                                        ? null
                                        : field.forecasts().select(rows));
    }

    private static double[] pick(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : value.applyAsDouble(row))
                .toArray();
    }

    /** What the dates of new rows are called: as before, if one column held them. */
    static String dateName(DataFrame frame) {
        return frame.others().stream()
                .filter(frame::holdsRowDates)
                .map(DataField::name)
                .findFirst()
                .orElse("Date");
    }

    /** A further sentence on the columns that a step does not carry on, if there are any. */
    static String leftBehind(DataFrame before, DataFrame after, List<DataField> taken) {
        List<String> names = before.fields().stream()
                .filter(field -> !taken.contains(field) && !after.has(field.name()))
                .map(DataField::name)
                .distinct()
                .toList();
        return names.isEmpty() ? "" : " Left behind: " + Words.columns(names) + ".";
    }
}
