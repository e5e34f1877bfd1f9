package org.outward.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells how rare a Y is, from the Y' that each of the N fitted rows would have had as a new one. */
final class Chances {
    private static final int LEAST_FOR_A_TAIL = 3;

    private final double[] ascending;
    private final @Nullable TailEstimate tail;

    Chances(double[] yAsNew) {
        ascending = Arrays.stream(yAsNew).sorted().toArray();
        tail = ascending[ascending.length - LEAST_FOR_A_TAIL] > 0 ? hill(TailIndex.of(ascending)) : null;
    }

    private static TailEstimate hill(TailIndex index) {
        return index.estimate(TailEstimator.HILL, index.automaticK(TailEstimator.HILL));
    }

    /**
     * Returns (1 + the number of Y' that reach y) / (N + 1). Above them all, 1/chance follows the Pareto tail. Where that is
     * below N + 1 at the highest Y', it is raised by the difference, so that the chance keeps falling.
     */
    double of(double y) {
        int rows = ascending.length;
        double highest = ascending[rows - 1];
        if (y <= highest || tail == null || !(tail.value() > 0)) {
            return (1.0 + rows - countBelow(y)) / (rows + 1);
        }
        return 1 / (period(y, tail) + Math.max(0, rows + 1 - period(highest, tail)));
    }

    /** Returns (N + 1) / (k + 1) (y / Y'_(k+1))^(1/gamma). */
    private double period(double y, TailEstimate pareto) {
        return (ascending.length + 1.0) / (pareto.k() + 1) * StrictMath.pow(y / pareto.threshold(), 1 / pareto.value());
    }

    private int countBelow(double y) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            low = ascending[middle] < y ? middle + 1 : low;
            high = ascending[middle] < y ? high : middle;
        }
        return low;
    }
}
