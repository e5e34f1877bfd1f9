package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.KdSplitter;
import org.outward.engine.internal.search.Scaled;

/**
 * The lambda that maximises delta subject to {@code psi_i(F_i) - psi_j(F_i) >= delta} for all distinct points i and j,
 * where {@code psi_i(u) = <u, x_i> - lambda_i} and F_i is the rank of x_i. Delta is unique; lambda is not, and the one
 * chosen stays close to the start.
 */
public final class Margin {
    private final double[] lambda;
    private final double delta;

    private Margin(double[] lambda, double delta) {
        this.lambda = lambda;
        this.delta = delta;
    }

    /**
     * Solves the program exactly; it ends with a check of all pairs.
     *
     * @param observations distinct points
     * @param ranks one for each observation
     * @param start a guess at lambda; the mean of the plans' {@link Plan#prices()} is a good one
     * @throws IllegalArgumentException if there is no observation, the arguments do not fit together, or the start is not
     *     finite
     */
    public static Margin maximise(Points observations, Points ranks, double[] start, Cancellation cancellation) {
        int size = observations.size();
        int d = observations.dimension();
        if (size == 0 || ranks.size() != size || ranks.dimension() != d || start.length != size) {
            throw new IllegalArgumentException(
                    "each of one or more observations needs a rank of its dimension and a start");
        }
        if (!Arrays.stream(start).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the start must be finite");
        }
        if (size == 1) {
            return new Margin(new double[1], Double.POSITIVE_INFINITY);
        }
        Scaled x = Scaled.centred(observations, cancellation);
        Scaled f = Scaled.of(ranks);
        int exponent = x.exponent() + f.exponent();
        long[] masses = new long[size];
        Arrays.fill(masses, 1);
        Cloud rankCloud = new Cloud(d, f.coordinates(), masses);
        int[] order = KdSplitter.treeOrder(rankCloud, cancellation);
        double[] prices = new double[size];
        Arrays.setAll(prices, at -> Math.scalb(start[order[at]], -exponent));
        double delta = new MarginSearch(
                        new Cloud(d, x.coordinates(), masses).select(order),
                        rankCloud.select(order),
                        prices,
                        cancellation)
                .run();
        double lowest = Arrays.stream(prices).min().orElseThrow();
        double[] lambda = new double[size];
        for (int at = 0; at < size; at++) {
            lambda[order[at]] = Math.scalb(prices[at] - lowest, exponent);
        }
        return new Margin(lambda, Math.scalb(delta, exponent));
    }

    /** Returns a copy of lambda, shifted so that its least is 0: the unsmoothed potential is 0 at the origin. */
    public double[] lambda() {
        return lambda.clone();
    }

    /**
     * Returns the margin. It is 0 when ranks tie, to within rounding, and infinite for a single point, which nothing
     * constrains. It is negative only for ranks that no optimal plans give.
     */
    public double delta() {
        return delta;
    }
}
