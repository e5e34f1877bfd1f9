package org.outward.report.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One row with its place in the fitted distribution.
 *
 * @param line the row's line in its file, or its number for simulated data; 0 for a total
 * @param label a name for the row, such as a scenario's; empty if it has none
 * @param values one value for each column of the basis
 * @param beyond whether the row lies beyond all the fitted data, so that its order is only a lower bound
 * @param amounts the values with logarithms, standardizing and the scaling by volatility undone
 * @param chance the share of ordinary new rows whose Y is at least this high; NaN for a fitted row
 */
public record ScoredRow(
        int line,
        @Nullable LocalDate date,
        String label,
        double[] values,
        double order,
        double y,
        boolean beyond,
        double[] amounts,
        double chance) {
    public ScoredRow(
            int line,
            @Nullable LocalDate date,
            String label,
            double[] values,
            double order,
            double y,
            boolean beyond,
            double[] amounts) {
        this(line, date, label, values, order, y, beyond, amounts, Double.NaN);
    }

    public ScoredRow(
            int line, @Nullable LocalDate date, String label, double[] values, double order, double y, boolean beyond) {
        this(line, date, label, values, order, y, beyond, values);
    }
}
