package org.outward.engine.internal.search;

import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

/** Coordinates divided by {@code 2^exponent}, which is exact, so that the largest is just below 1. */
public record Scaled(double[] coordinates, int exponent) {
    public static Scaled of(Points points) {
        return of(points.toRowMajor(), 0);
    }

    /** Subtracts each coordinate's median first. Unlike the mean, it keeps the digits of the bulk beside an outlier. */
    public static Scaled centred(Points points, Cancellation cancellation) {
        int d = points.dimension();
        double[] halves = points.toRowMajor();
        for (int c = 0; c < d; c++) {
            cancellation.check();
            double median = Quickselect.smallest(points.column(c), points.size() / 2);
            for (int at = c; at < halves.length; at += d) {
                halves[at] = halves[at] / 2 - median / 2; // halved, since the difference could overflow
            }
        }
        return of(halves, 1);
    }

    private static Scaled of(double[] values, int exponentSoFar) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        int exponent = largest == 0 ? 0 : Math.getExponent(largest) + 1;
        double factor = Math.scalb(1.0, -exponent);
        for (int at = 0; at < values.length; at++) {
            values[at] *= factor;
        }
        return new Scaled(values, exponentSoFar + exponent);
    }
}
