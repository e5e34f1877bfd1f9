package org.outward.engine.internal.loss;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Peaks and roots of functions of one number. */
final class Search {
    private static final int MOST_STEPS = 1000;
    private static final double ACCURACY = 1e-10;

    private Search() {}

    /** Returns where a function is highest: the best of some even steps, refined between its neighbours. */
    static double peak(UnivariateFunction function, double from, double to, int steps) {
        double step = (to - from) / steps;
        double[] heights = IntStream.rangeClosed(0, steps)
                .mapToDouble(at -> function.value(from + at * step))
                .toArray();
        int best = IntStream.rangeClosed(0, steps)
                .reduce((one, other) -> heights[other] > heights[one] ? other : one)
                .orElseThrow();
        double start = from + best * step;
        double low = from + Math.max(0, best - 1) * step;
        double high = from + Math.min(steps, best + 1) * step;
        if (!(low < high) || Double.isInfinite(heights[best])) {
            return start;
        }
        return new BrentOptimizer(ACCURACY, ACCURACY)
                .optimize(
                        new MaxEval(MOST_STEPS),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high, start))
                .getPoint();
    }

    /** Returns where a function that rises from {@code from} towards {@code limit} reaches a height, or else the limit. */
    static double reach(UnivariateFunction function, double height, double from, double limit) {
        if (function.value(from) >= height) {
            return from;
        }
        return function.value(limit) <= height
                ? limit
                : new BrentSolver(ACCURACY)
                        .solve(
                                MOST_STEPS,
                                at -> function.value(at) - height,
                                Math.min(from, limit),
                                Math.max(from, limit));
    }
}
