package org.outward.data;

import java.util.Arrays;

/**
 * A column's figures over the values that are present. A figure that does not exist is NaN.
 *
 * @param sd the sample standard deviation, sqrt(sum (x - mean)^2 / (count - 1))
 */
public record ColumnSummary(String name, int count, int missing, double mean, double sd, double min, double max) {
    static ColumnSummary of(String name, double[] values) {
        double[] present =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        int count = present.length;
        int missing = values.length - count;
        double min = Arrays.stream(present).min().orElse(Double.NaN);
        double max = Arrays.stream(present).max().orElse(Double.NaN);
        if (count == 0 || min == max) {
            return new ColumnSummary(name, count, missing, min, count > 1 ? 0 : Double.NaN, min, max);
        }
        // Dividing by a power of two is exact, and keeps the squares from overflowing or vanishing.
        double scale = Math.scalb(1.0, Math.getExponent(Math.max(Math.abs(min), Math.abs(max))));
        double mean = Arrays.stream(present).map(value -> value / scale).sum() / count;
        double squares = Arrays.stream(present)
                .map(value -> value / scale - mean)
                .map(gap -> gap * gap)
                .sum();
        return new ColumnSummary(
                name, count, missing, mean * scale, Math.sqrt(squares / (count - 1)) * scale, min, max);
    }
}
