package org.outward.data.internal.reshaping;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.common.SizeLimits;
import org.outward.common.Warning;
import org.outward.data.ColumnKind;
import org.outward.data.DataLimits;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.data.internal.frame.RowOrigin;
import org.outward.data.internal.operations.Transforming;
import org.outward.data.internal.operations.UnitWarnings;

/** Sums the columns in use over groups of rows. Between the first period and the last, one without rows gets zeros. */
public record Totals(List<Key> keys) {
    public Outcome apply(DataFrame whole) {
        Buckets buckets = Buckets.of(whole, keys);
        DataFrame frame = buckets.frame();
        int[] periods = buckets.periods();
        int first = Arrays.stream(periods).min().orElse(0);
        int combinations = buckets.example().length;
        int size = size(buckets, Arrays.stream(periods).max().orElse(0) - first + 1L);
        int[] target = IntStream.range(0, frame.size())
                .map(row -> (periods[row] - first) * combinations + buckets.combination()[row])
                .toArray();

        List<Warning> warnings = new ArrayList<>(buckets.unit() == null ? List.of() : whole.undatedWarning());
        List<DataField> used = new ArrayList<>();
        long skipped = 0;
        for (DataField field : buckets.measured()) {
            double[] sums = new double[size];
            for (int row = 0; row < target.length; row++) {
                double value = frame.value(field, row);
                if (Double.isNaN(value)) {
                    skipped++;
                } else {
                    sums[target[row]] += value;
                }
            }
            UnitWarnings.ofArithmetic(field).ifPresent(warnings::add);
            used.add(field.on(0, new Column.Numbers(field.column().name(), ColumnKind.NUMBER, sums, null))
                    .in(field.unit().isRescaled() ? field.unit().derived("totals") : field.unit()));
        }
        DataFrame totals = buckets.table(
                IntStream.range(0, size).map(row -> first + row / combinations).toArray(),
                IntStream.range(0, size).map(row -> row % combinations).toArray(),
                List.of(RowOrigin.of(frame.first().file(), new int[size])),
                List.copyOf(used));

        BitSet filled = new BitSet(size);
        Arrays.stream(target).forEach(filled::set);
        int zeros = size - filled.cardinality();
        String note = "Totalled " + Words.count(frame.size(), "row") + " into " + size + " by " + buckets.words()
                + (zeros == 0 ? "." : ", with zeros in " + zeros + " that had no row.")
                + (skipped == 0 ? "" : " Skipped " + Words.count(skipped, "empty cell") + ".") + buckets.remarks()
                + Cells.leftBehind(frame, totals, List.of());
        return new Outcome(Transforming.requireFinite(totals), List.of(note), warnings);
    }

    public Replay replay(DataFrame frame) {
        return Buckets.replay(frame, keys, this::apply);
    }

    private static int size(Buckets buckets, long periods) {
        long size = periods * buckets.example().length;
        long cells = size * (buckets.measured().size() + buckets.labels().size());
        if (periods > 1 && (size > SizeLimits.ROWS || cells > DataLimits.MAX_CELLS)) {
            List<LocalDate> range = buckets.frame().dateRange();
            throw new DataFault(
                    "From " + range.get(0) + " to " + range.get(1) + ", totals by " + buckets.words() + " make " + size
                            + " rows. The limits are " + SizeLimits.ROWS + " rows and " + DataLimits.MAX_CELLS
                            + " cells.",
                    "Use a longer period or fewer labels. If one of these dates is a slip, leave it out with `keep rows from`.");
        }
        return (int) size;
    }
}
