package org.outward.engine.internal;

import java.util.Arrays;
import java.util.List;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

/**
 * A node of a k-d tree over the points x_i, with an upper bound on its planes. For any anchor g, psi_i(u) = psi_i(g) +
 * {@code <u - g, x_i>}: the first term is at most the ceiling, and the second is bounded through the points' box.
 *
 * @param members the planes of a leaf; empty otherwise
 * @param halves the two children; empty for a leaf
 */
record PlaneGroup(
        double[] low, double[] high, double[] anchor, double ceiling, int[] members, List<PlaneGroup> halves) {
    private static final int LEAF_SIZE = 24;

    static PlaneGroup of(int[] members, Points points, double[] prices, Points anchors, Cancellation cancellation) {
        cancellation.check();
        int dimension = points.dimension();
        double[] low = points.row(members[0]);
        double[] high = low.clone();
        double[] anchor = new double[dimension];
        for (int i : members) {
            for (int c = 0; c < dimension; c++) {
                low[c] = Math.min(low[c], points.get(i, c));
                high[c] = Math.max(high[c], points.get(i, c));
                anchor[c] += anchors.get(i, c) / members.length;
            }
        }
        double ceiling = Double.NEGATIVE_INFINITY;
        for (int i : members) {
            ceiling = Math.max(ceiling, Vectors.dot(anchor, points.row(i)) - prices[i]);
        }
        if (members.length <= LEAF_SIZE) {
            return new PlaneGroup(low, high, anchor, ceiling, members, List.of());
        }
        int axis = widest(Vectors.plus(high, -1, low));
        double[] keys =
                Arrays.stream(members).mapToDouble(i -> points.get(i, axis)).toArray();
        int[] sorted = StableOrder.of(members, keys, cancellation);
        int half = sorted.length / 2;
        List<PlaneGroup> halves = List.of(
                of(Arrays.copyOfRange(sorted, 0, half), points, prices, anchors, cancellation),
                of(Arrays.copyOfRange(sorted, half, sorted.length), points, prices, anchors, cancellation));
        return new PlaneGroup(low, high, anchor, ceiling, new int[0], halves);
    }

    private static int widest(double[] extents) {
        int widest = 0;
        for (int c = 1; c < extents.length; c++) {
            widest = extents[c] > extents[widest] ? c : widest;
        }
        return widest;
    }

    /** Returns a height that no plane of the group exceeds at u, allowing for rounding. */
    double bound(double[] u) {
        double sum = ceiling;
        double magnitude = Math.abs(ceiling);
        for (int c = 0; c < u.length; c++) {
            double away = u[c] - anchor[c];
            double term = away * (away > 0 ? high[c] : low[c]);
            sum += term;
            magnitude += Math.abs(term);
        }
        return sum + 1e-14 * magnitude;
    }

    /** Returns a bound on {@code <direction, x_i>}. */
    double reach(double[] direction) {
        double sum = 0;
        for (int c = 0; c < direction.length; c++) {
            sum += direction[c] * (direction[c] > 0 ? high[c] : low[c]);
        }
        return sum;
    }
}
