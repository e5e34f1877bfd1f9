package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.core.Cancellation;
import org.outward.engine.internal.search.Axes;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Indices;
import org.outward.engine.internal.search.Sieve;
import org.outward.engine.internal.search.Tolerances;

/**
 * Finds the least mean delta of a cycle with the weights {@code w_ij = <F_i, x_i - x_j>}, and prices with
 * {@code price_i <= price_j + w_ij - delta}, by Howard's policy iteration on a few arcs per point.
 *
 * <p>A point's policy is to keep its starting price, or to follow the arc that forces it lowest. Policies that close a
 * cycle prove delta too high, and the cycle's mean replaces it. When no policy changes, all pairs are checked, and
 * those that fail become arcs.
 */
final class MarginSearch {
    private static final int KEEP = -1;
    private static final int MOST_IDLE_RESTARTS = 200;

    private final Cloud observations;
    private final Cloud ranks;
    private final Cancellation cancellation;
    private final Tolerances tolerances;
    private final Sieve sieve;
    private final int arcsPerPoint;
    private final double[] prices;
    private final double[] start;
    /** The arc that each point follows. */
    private final int[] policy;

    private Arcs arcs;
    /** The arcs' weights, each with an allowance for rounding, so that rounding alone closes no cycle. */
    private double[] weights = new double[0];

    private double delta = Double.POSITIVE_INFINITY;
    private double deltaTolerance;
    private boolean violated;
    private int idleRestarts;

    /** Takes centred observations, ranks in k-d order, and the starting prices, which become the answer. */
    MarginSearch(Cloud observations, Cloud ranks, double[] prices, Cancellation cancellation) {
        this.observations = observations;
        this.ranks = ranks;
        this.prices = prices;
        this.cancellation = cancellation;
        tolerances = new Tolerances(observations, Axes.even(ranks.dimension()));
        sieve = new Sieve(ranks, cancellation);
        arcsPerPoint = Math.min(4 + 2 * ranks.dimension(), 16);
        start = new double[prices.length];
        policy = new int[prices.length];
        arcs = Arcs.none(prices.length);
    }

    /** Returns delta. */
    double run() {
        restart();
        Arcs.Extension first = new Arcs.Extension(arcs, prices.length);
        sieve.run(
                observations,
                prices,
                new Sieve.Wanted(0, arcsPerPoint),
                (i, contenders) -> first.add(i, contenders, arcsPerPoint));
        use(first.build());
        do {
            while (improvePolicy()) {
                cancellation.check();
                evaluatePolicy();
            }
            restart();
        } while (addViolatedArcs());
        return delta > -deltaTolerance && delta < deltaTolerance / 8 ? 0 : delta;
    }

    /** Makes the present prices the start. Anchoring them again restores any digits lost to a large shift. */
    private void restart() {
        if (++idleRestarts > MOST_IDLE_RESTARTS) {
            throw new IllegalStateException("rounding errors keep the margin from settling");
        }
        tolerances.anchor(prices, i -> true);
        System.arraycopy(prices, 0, start, 0, prices.length);
        Arrays.fill(policy, KEEP);
    }

    /** Weighs the arcs, and tries each with its reverse as a cycle: the least cycle is mostly that short. */
    private void use(Arcs newArcs) {
        idleRestarts = newArcs.count() > arcs.count() ? 0 : idleRestarts;
        arcs = newArcs;
        weights = new double[arcs.count()];
        for (int i = 0; i < prices.length; i++) {
            cancellation.check();
            for (int arc = arcs.starts()[i]; arc < arcs.starts()[i + 1]; arc++) {
                int j = arcs.partners()[arc];
                weights[arc] = i == j ? Double.POSITIVE_INFINITY : weight(i, j) + tolerance(i, j) / 4;
                if (i != j) {
                    offerCycle((weight(i, j) + weight(j, i)) / 2, tolerance(i, j));
                }
            }
        }
    }

    private void offerCycle(double mean, double tolerance) {
        if (mean < delta) {
            delta = mean;
            deltaTolerance = tolerance;
        }
    }

    private boolean improvePolicy() {
        boolean changed = false;
        for (int i = 0; i < prices.length; i++) {
            for (int arc = arcs.starts()[i]; arc < arcs.starts()[i + 1]; arc++) {
                int j = arcs.partners()[arc];
                double forced = prices[j] + weights[arc] - delta;
                if (forced < prices[i] && forced < prices[i] - tolerance(i, j) / 4) {
                    prices[i] = forced;
                    policy[i] = arc;
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** Sets the prices that the policy implies, or lowers delta and returns to the start if it has cycles. */
    private void evaluatePolicy() {
        double deltaBefore = delta;
        boolean cyclic = false;
        int[] walkedBy = Indices.filled(prices.length, -1);
        int[] path = new int[prices.length];
        for (int first = 0; first < prices.length; first++) {
            int length = 0;
            int at = first;
            for (; policy[at] != KEEP && walkedBy[at] < 0; at = next(at)) {
                walkedBy[at] = first;
                path[length++] = at;
            }
            if (walkedBy[at] == first) {
                cyclic = true;
                offerCycleThrough(at);
            }
            while (length > 0 && !cyclic) {
                int i = path[--length];
                prices[i] = prices[next(i)] + weights[policy[i]] - delta;
            }
        }
        if (delta < deltaBefore) {
            System.arraycopy(start, 0, prices, 0, prices.length);
            Arrays.fill(policy, KEEP);
        } else if (cyclic) {
            restart();
        }
    }

    private void offerCycleThrough(int first) {
        double sum = 0;
        double tolerance = 0;
        int length = 0;
        for (int at = first; length == 0 || at != first; at = next(at), length++) {
            sum += weight(at, next(at));
            tolerance += tolerance(at, next(at));
        }
        offerCycle(sum / length, tolerance / length);
    }

    private int next(int point) {
        return arcs.partners()[policy[point]];
    }

    /** Checks all pairs, and returns whether any fails. */
    private boolean addViolatedArcs() {
        violated = false;
        Arcs.Extension more = new Arcs.Extension(arcs, prices.length);
        sieve.run(observations, tolerances.raise(prices), new Sieve.Wanted(Math.max(delta, 0), 0), (i, contenders) -> {
            double own = ranks.dot(i, observations, i) - prices[i];
            if (contenders.bestValueWithout(i) > own - delta + tolerances.of(i)) {
                violated = true;
                more.add(i, contenders, arcsPerPoint);
            }
        });
        if (violated) {
            use(more.build());
        }
        return violated;
    }

    private double weight(int i, int j) {
        int d = ranks.dimension();
        double[] x = observations.coordinates();
        double sum = 0;
        for (int c = 0; c < d; c++) {
            sum += ranks.coordinates()[i * d + c] * (x[i * d + c] - x[j * d + c]);
        }
        return sum;
    }

    private double tolerance(int i, int j) {
        return tolerances.of(i) + tolerances.of(j);
    }
}
