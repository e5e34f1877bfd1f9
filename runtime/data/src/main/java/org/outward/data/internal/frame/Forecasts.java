package org.outward.data.internal.frame;

import java.util.Arrays;

/**
 * The volatility by which each value of a column was divided.
 *
 * @param own for each row, the forecast that the rows before it gave
 * @param next for each row, the forecast for the row that followed it
 */
public record Forecasts(double[] own, double[] next) {
    /** Those of some rows; -1 stands for none. */
    public Forecasts select(int[] rows) {
        return new Forecasts(pick(own, rows), pick(next, rows));
    }

    private static double[] pick(double[] all, int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : all[row])
                .toArray();
    }
}
