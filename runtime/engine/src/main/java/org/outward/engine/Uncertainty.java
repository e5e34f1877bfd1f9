package org.outward.engine;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.outward.engine.internal.Vectors;

/**
 * The standard error of an estimate.
 *
 * @param degrees the degrees of freedom with which the variance is estimated
 * @param inflation how many times larger dependence makes the variance, and at least 1
 */
record Uncertainty(double error, double degrees, double inflation) {
    /** Few, so that periods of up to about a tenth of the series count in full. */
    private static final int COSINES = 8;

    /**
     * Returns the uncertainty of the mean of a series. For a dependent one the long-run variance is the mean square of
     * its slowest cosine waves, and never taken below the plain variance.
     */
    static Uncertainty ofMean(double[] values, Dependence dependence) {
        return ofWaves(values, dependence == Dependence.INDEPENDENT ? 0 : COSINES, 1);
    }

    /** Does so with this many waves, or none for independent values, and with an inflation that is known at least. */
    static Uncertainty ofWaves(double[] values, int waves, double leastInflation) {
        int size = values.length;
        double unit = Vectors.powerOfTwoNear(values);
        double[] series = Vectors.times(1 / unit, values);
        // Sorted, so that for independent rows not even the last digit depends on their order.
        double[] sorted = Arrays.stream(series).sorted().toArray();
        double mean = Arrays.stream(sorted).sum() / size;
        double spread = Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum() / (size - 1);
        int cosines = Math.min(waves, size - 1);
        double longRun = 0;
        for (int wave = 1; wave <= cosines; wave++) {
            double projection = 0;
            for (int t = 0; t < size; t++) {
                projection += (series[t] - mean) * StrictMath.cos(Math.PI * wave * (t + 0.5) / size);
            }
            longRun += 2 * projection * projection / size / cosines;
        }
        double variance = Math.max(longRun, leastInflation * spread);
        return new Uncertainty(
                unit * Math.sqrt(variance / size),
                waves == 0 ? Double.POSITIVE_INFINITY : cosines,
                variance > spread ? variance / spread : 1);
    }

    /** Returns the standard error of a mean over grids; empty where one grid cannot show it. */
    static OptionalDouble ofGrids(double[] perGrid) {
        return perGrid.length < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(ofMean(perGrid, Dependence.INDEPENDENT).error());
    }

    /**
     * Returns how much further an interval must reach on the side to which the values are skewed, signed. A series that
     * missed its wild periods has both a low mean and a low standard error. By the expansion of Cornish and Fisher for a
     * studentised mean it is error g (2 t^2 + 1) / 6, with t the critical value, and g the skewness of a mean of N /
     * inflation independent values.
     */
    double skewedReach(double[] values, double level) {
        double skewness = new Skewness().evaluate(Vectors.times(1 / Vectors.powerOfTwoNear(values), values));
        double critical = criticalValue(level);
        return Double.isFinite(skewness)
                ? error * skewness * Math.sqrt(inflation / values.length) * (2 * critical * critical + 1) / 6
                : 0;
    }

    /** Returns how many standard errors an interval of this level reaches to each side. */
    double criticalValue(double level) {
        MethodException.requireShare(level, "The level of an interval", "0.95 for 95%");
        return Double.isInfinite(degrees)
                ? normalCriticalValue(level)
                : new TDistribution(null, degrees).inverseCumulativeProbability((1 + level) / 2);
    }

    static double normalCriticalValue(double level) {
        return Math.sqrt(2) * Erf.erfInv(level);
    }
}
