package org.outward.engine.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

/**
 * The gradient of the Moreau envelope: Q(u) = sum w_i x_i, where w maximises sum w_i psi_i(u) - (eps/2) |Q(u) -
 * centre|^2 on the simplex. Equivalently, Q(u) is a subgradient of max psi_i at u - eps (Q(u) - centre).
 */
public record MoreauMap(Envelope envelope, double[] centre, double epsilon) implements QuantileMap {
    private static final int MAX_STEPS = 1_000_000;

    /**
     * Returns the smoothest map that takes each rank to its point. Its eps is the least (psi_i(F_i) - psi_j(F_i)) /
     * {@code <x_i, x_i - x_j>}, found by lowering eps until every plane i is highest at F_i - eps x_i.
     */
    public static MoreauMap through(Envelope envelope, Points ranks, double[] centre, Cancellation cancellation) {
        double epsilon = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ranks.size(); i++) {
            cancellation.check();
            double[] backwards = Vectors.plus(centre, -1, envelope.point(i));
            epsilon = envelope.firstToOvertake(new int[] {i}, ranks.row(i), backwards, 0, epsilon)
                    .step();
        }
        return new MoreauMap(envelope, centre, Double.isFinite(epsilon) ? epsilon : 0);
    }

    /** Moves weight from the lowest plane in use to the highest of all, by the best amount, until they are level. */
    @Override
    public double[] at(double[] u) {
        Map<Integer, Double> weights = new LinkedHashMap<>();
        int start = envelope.highest(u);
        weights.put(start, 1.0);
        double[] value = envelope.point(start);
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] v = proximal(u, value);
            int gaining = envelope.highest(v);
            int losing = gaining;
            for (int i : weights.keySet()) {
                losing = envelope.height(i, v) < envelope.height(losing, v) ? i : losing;
            }
            double gap = envelope.height(gaining, v) - envelope.height(losing, v);
            if (gap <= envelope.rounding(gaining) + envelope.rounding(losing)) {
                return value;
            }
            double[] change = Vectors.plus(envelope.point(gaining), -1, envelope.point(losing));
            double held = weights.getOrDefault(losing, 0.0);
            double moved = Math.min(held, gap / (epsilon * Vectors.dot(change, change)));
            weights.compute(losing, (i, weight) -> moved < held ? Double.valueOf(held - moved) : null);
            weights.merge(gaining, moved, Double::sum);
            value = Vectors.plus(value, moved, change);
        }
        throw new IllegalStateException("the interpolation did not converge");
    }

    @Override
    public double potential(double[] u) {
        double[] value = at(u);
        double[] v = proximal(u, value);
        double[] centred = Vectors.plus(value, -1, centre);
        return envelope.height(envelope.highest(v), v)
                + epsilon * (Vectors.dot(centred, centred) / 2 + Vectors.dot(centred, centre));
    }

    private double[] proximal(double[] u, double[] value) {
        return Vectors.plus(u, -epsilon, Vectors.plus(value, -1, centre));
    }
}
