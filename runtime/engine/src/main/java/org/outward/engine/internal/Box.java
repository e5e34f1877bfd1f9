package org.outward.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.outward.engine.core.Points;

/** The points whose coordinates are each within a half width of the centre's. */
record Box(double[] centre, double[] halfWidths) {
    /** Returns the smallest box around some of the points. */
    static Box around(Points points, int[] chosen) {
        double[] low = points.row(chosen[0]);
        double[] high = low.clone();
        for (int i : chosen) {
            for (int c = 0; c < low.length; c++) {
                low[c] = Math.min(low[c], points.get(i, c));
                high[c] = Math.max(high[c], points.get(i, c));
            }
        }
        double[] halfWidths = Vectors.times(0.5, Vectors.plus(high, -1, low));
        return new Box(Vectors.plus(low, 1, halfWidths), halfWidths);
    }

    /** Halves the box where its width times the coordinate's weight is largest, and returns the points of each half with any. */
    List<int[]> split(Points points, int[] chosen, double[] weights) {
        int axis = widest(weights);
        IntPredicate lower = i -> points.get(i, axis) < centre[axis];
        return Stream.of(lower, lower.negate())
                .map(side -> Arrays.stream(chosen).filter(side).toArray())
                .filter(half -> half.length > 0)
                .toList();
    }

    private int widest(double[] weights) {
        int widest = 0;
        for (int c = 1; c < weights.length; c++) {
            widest = halfWidths[c] * weights[c] > halfWidths[widest] * weights[widest] ? c : widest;
        }
        return widest;
    }
}
