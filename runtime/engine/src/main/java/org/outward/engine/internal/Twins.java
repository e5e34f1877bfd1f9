package org.outward.engine.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.search.Indices;

/** Points that differ by little more than rounding, as the differences of quoted prices do. They can swap gridpoints at no cost. */
public final class Twins {
    /** Relative to the distance from the origin. The solver resolves 1e-13 of an inner product, in which the gridpoints are close too. */
    private static final double CLOSE = 1e-8;

    private Twins() {}

    /** Takes distinct points that are centred on their median. */
    public static boolean existAmong(Points points, Cancellation cancellation) {
        // Along a random direction, few points that are far apart come close together.
        double[] direction = Vectors.unit(
                new SplittableRandom(0).doubles(points.dimension(), 1, 2).toArray());
        double[] along = new double[points.size()];
        Arrays.setAll(along, i -> Vectors.dot(direction, points.row(i)));
        int[] order = StableOrder.of(Indices.identity(along.length), along, cancellation);
        double typical = Vectors.typicalNorm(points);
        for (int at = 0; at < order.length; at++) {
            cancellation.check();
            double[] point = points.row(order[at]);
            double reach = CLOSE * (typical + Vectors.norm(point));
            for (int next = at + 1; next < order.length && along[order[next]] - along[order[at]] <= reach; next++) {
                if (Vectors.norm(Vectors.plus(points.row(order[next]), -1, point)) <= reach) {
                    return true;
                }
            }
        }
        return false;
    }
}
