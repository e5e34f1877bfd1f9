package org.outward.engine.internal.search;

import java.util.function.IntPredicate;

/**
 * How much rounding each observation's values {@code <u, x> - price} may hold. With the price of the most central point
 * fixed at 0, a point's price is no larger than its own coordinates. So each point has a tolerance of its own size, and
 * an outlier does not blur the comparisons among the others.
 */
public final class Tolerances {
    private static final double RELATIVE = 0x1p-47;

    private final double[] tolerances;

    /** Takes observations that are centred, for gridpoints that reach so far along the axes. */
    public Tolerances(Cloud cloud, Axes axes) {
        int d = cloud.dimension();
        double[] sizes = new double[cloud.size()];
        for (int i = 0; i < sizes.length; i++) {
            for (int c = 0; c < d; c++) {
                sizes[i] += axes.reach()[c] * Math.abs(cloud.coordinates()[i * d + c]);
            }
        }
        double floor = Quickselect.smallest(sizes.clone(), (sizes.length + 8) / 10);
        tolerances = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            tolerances[i] = RELATIVE * (sizes[i] + floor);
        }
    }

    public double of(int observation) {
        return tolerances[observation];
    }

    /**
     * Shifts all prices alike, so that the most central point's is 0, and returns what was subtracted.
     *
     * @param bound which points have a partner; the price of any other can be arbitrarily high
     */
    public double anchor(double[] prices, IntPredicate bound) {
        double shift = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < prices.length; i++) {
            if (tolerances[i] < least && bound.test(i)) {
                least = tolerances[i];
                shift = prices[i];
            }
        }
        for (int i = 0; i < prices.length; i++) {
            prices[i] -= shift;
        }
        return shift;
    }

    /** Returns the prices plus their tolerances. A point that is best even so is better beyond doubt. */
    public double[] raise(double[] prices) {
        double[] raised = new double[prices.length];
        for (int i = 0; i < prices.length; i++) {
            raised[i] = prices[i] + tolerances[i];
        }
        return raised;
    }
}
