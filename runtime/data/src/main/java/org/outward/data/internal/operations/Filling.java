package org.outward.data.internal.operations;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;

/**
 * Fills empty cells.
 *
 * @param number what they get; null for the column's value in the row before
 * @param columns their names; none for all columns in use
 */
public record Filling(@Nullable Double number, List<String> columns) {
    public Outcome apply(DataFrame frame) {
        List<DataField> chosen = columns.isEmpty()
                ? frame.used()
                : columns.stream().map(frame::find).distinct().toList();
        int[] all = frame.allRows();
        int[] rows = number == null ? frame.inSeries(all) : all;
        DataFrame filled = frame;
        List<String> counts = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        int left = 0;
        for (DataField field : chosen) {
            if (!(field.column() instanceof Column.Numbers)) {
                throw new DataFault(
                        "The column " + Words.column(field.name()) + " holds no numbers.",
                        "Name only columns of numbers after `in`.");
            }
            frame.originOf(field).requireSound(field.column());
            DataField full = fill(frame, field, rows);
            filled = filled.replacing(field, full);
            int still = filled.missing(full);
            int count = frame.missing(field) - still;
            left += still;
            if (count > 0) {
                counts.add(count + " in " + Words.column(field.name()));
            }
            if (count > 0 && number != null && field.unit().isRescaled()) {
                warnings.add(UnitWarnings.takenAsValue(field, number));
            }
        }
        if (number == null && !counts.isEmpty() && frame.firstRepeatedDate(rows).isPresent()) {
            warnings.add(
                    new Warning(
                            "previous-of-another",
                            "Several rows share a date, so the value before may belong to another series. Give each series its own column with `spread` above this line."));
        }
        String with = number == null
                ? "the value before" + (frame.dates() == null ? "" : " in date order")
                : Words.number(number);
        String note = (counts.isEmpty()
                        ? "Filled no cell."
                        : "Filled empty cells with " + with + ": " + Words.list(counts) + ".")
                + (left == 0 ? "" : " Still empty, with no value before: " + Words.count(left, "cell") + ".");
        return new Outcome(filled, List.of(note), warnings);
    }

    /** The same for other rows, in those of the columns that they have in use. */
    public Replay replay(DataFrame frame) {
        return Replay.inPlace(
                Replay.Effect.CELLS,
                columns.isEmpty() ? frame.names() : columns,
                new Filling(number, List.of())::apply);
    }

    private DataField fill(DataFrame frame, DataField field, int[] rows) {
        double[] values = frame.values(field);
        double[] amounts = frame.amounts(field);
        double value = number == null ? Double.NaN : number;
        double amount = Double.NaN;
        for (int row : rows) {
            if (Double.isNaN(values[row])) {
                values[row] = value;
                amounts[row] = number == null ? amount : field.unitAt(row).amount(number);
            } else if (number == null) {
                value = values[row];
                amount = amounts[row];
            }
        }
        return field.with(values, amounts);
    }
}
