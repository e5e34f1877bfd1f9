package org.outward.engine;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Whether calm and wild periods last in a series. It is judged from the ranks of the rows' sizes, which show the periods
 * even where the series missed its wildest ones, and which no single extreme row can sway.
 *
 * @param inflation the mean square of the ranks' slowest 32 waves over their variance, which is near 1 for independent rows
 * @param found whether that is above the 99% point of independent rows, chi-squared over its degrees of freedom
 * @param slow whether the slowest 4 of those waves hold more than all the others
 */
record Persistence(double inflation, boolean found, boolean slow) {
    static final Persistence NONE = new Persistence(1, false, false);

    private static final int TESTED_WAVES = 32;
    private static final double CONFIDENCE = 0.99;

    /** Where periods last, faster waves than these already fall short of the long-run variance. */
    private static final int SLOWEST_WAVES = 4;

    /** Takes the size of each row, for at least 16 rows. */
    static Persistence of(double[] sizes, Dependence dependence) {
        if (dependence == Dependence.INDEPENDENT) {
            return NONE;
        }
        double[] ranks = new NaturalRanking().rank(sizes);
        int waves = Math.min(TESTED_WAVES, sizes.length / 4);
        double inflation = Uncertainty.ofWaves(ranks, waves, 1).inflation();
        double usual = new ChiSquaredDistribution(null, waves).inverseCumulativeProbability(CONFIDENCE) / waves;
        double slowest = Uncertainty.ofWaves(ranks, SLOWEST_WAVES, 1).inflation();
        return inflation > usual
                ? new Persistence(inflation, true, 2 * SLOWEST_WAVES * slowest > waves * inflation)
                : NONE;
    }

    /** Returns the uncertainty of the mean of a figure of each row, for a series in which persistence was found. */
    Uncertainty ofMean(double[] values) {
        return Uncertainty.ofWaves(values, SLOWEST_WAVES, inflation);
    }
}
