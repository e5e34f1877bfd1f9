package org.outward.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How much more a trimmed measure varies than its {@link Linearisation} says. That takes the rows with the highest prices
 * for the tail. In skewed data many of them are not, and their prices keep moving the trimmed measure.
 */
final class TrimmedSpread {
    /** Spherical samples stay below this, since their tail strays from the highest prices by noise alone. */
    private static final double NOISE = 1.2;

    private TrimmedSpread() {}

    /**
     * Returns the factor for the standard error of the measure over this innermost share. With the prices ascending, let
     * h add up the steps to those rows whose order is within the share. The factor is the standard deviation of h over
     * that of min(price, its quantile), or 1 if it is not above 1.2.
     */
    static double factor(Fit fit, double[] prices, double share) {
        double[] orders = fit.distinctRanks().orders();
        int[] ascending = IntStream.range(0, prices.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> prices[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] kept = new double[prices.length];
        for (int at = 1; at < ascending.length; at++) {
            int point = ascending[at];
            int below = ascending[at - 1];
            kept[point] = kept[below] + (orders[point] <= share ? prices[point] - prices[below] : 0);
        }
        double threshold = Linearisation.priceQuantile(fit, prices, share);
        double assumed = spread(
                fit,
                Arrays.stream(prices).map(price -> Math.min(price, threshold)).toArray());
        double actual = spread(fit, kept);
        return assumed > 0 && actual > NOISE * assumed ? actual / assumed : 1;
    }

    private static double spread(Fit fit, double[] ofPoints) {
        return Uncertainty.ofMean(fit.sample().byRow(i -> ofPoints[i]), Dependence.INDEPENDENT)
                .error();
    }
}
