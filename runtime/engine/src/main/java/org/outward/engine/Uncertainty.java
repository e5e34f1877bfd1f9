package org.outward.engine;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * The variance of an estimate.
 *
 * @param degrees the degrees of freedom with which the variance itself is estimated
 */
record Uncertainty(double variance, double degrees) {
    /** Few, so that periods of up to about a tenth of the series count in full. */
    private static final int COSINES = 8;

    /** Returns the uncertainty of the mean of a series. */
    static Uncertainty ofMean(double[] series, Dependence dependence) {
        int size = series.length;
        double mean = Arrays.stream(series).sum() / size;
        // Sorted, so that for independent rows not even the last digit depends on their order.
        double[] sorted = Arrays.stream(series).sorted().toArray();
        double sortedMean = Arrays.stream(sorted).sum() / size;
        double squares = Arrays.stream(sorted)
                .map(x -> (x - sortedMean) * (x - sortedMean))
                .sum();
        Uncertainty independent = new Uncertainty(squares / (size - 1) / size, Double.POSITIVE_INFINITY);
        if (dependence == Dependence.INDEPENDENT) {
            return independent;
        }
        int cosines = Math.min(COSINES, size - 1);
        double longRun = 0;
        for (int wave = 1; wave <= cosines; wave++) {
            double projection = 0;
            for (int t = 0; t < size; t++) {
                projection += (series[t] - mean) * StrictMath.cos(Math.PI * wave * (t + 0.5) / size);
            }
            longRun += 2 * projection * projection / size / cosines;
        }
        return new Uncertainty(longRun / size, cosines);
    }

    /** Returns how many standard errors an interval of this level reaches to each side. */
    double criticalValue(double level) {
        MethodException.requireShare(level, "The level of an interval", "0.95 for 95%");
        return Double.isInfinite(degrees)
                ? Math.sqrt(2) * Erf.erfInv(level)
                : new TDistribution(null, degrees).inverseCumulativeProbability((1 + level) / 2);
    }
}
