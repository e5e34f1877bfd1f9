package org.outward.interpreter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.engine.TailEstimate;
import org.outward.engine.TailEstimator;
import org.outward.engine.TailIndex;
import org.outward.language.Constant;
import org.outward.language.ast.Evi;
import org.outward.language.ast.EviMethod;
import org.outward.language.ast.PlotEvi;
import org.outward.language.ast.Value;
import org.outward.report.result.EviPlot;
import org.outward.report.result.ParetoPlot;

/** The statements about the extreme value index. */
final class TailStatements {
    private TailStatements() {}

    static void evi(Evi statement, Step step) {
        TailEstimator estimator = tuned(
                switch (statement.getMethod()) {
                    case HILL -> TailEstimator.HILL;
                    case LS -> TailEstimator.LEAST_SQUARES;
                    case RIDGE -> ridge(statement.getTau(), step);
                },
                statement.getSecondOrder(),
                step);
        Fitted fitted = step.fitted();
        TailIndex tail = fitted.tailIndex();
        boolean automatic = statement.getK() == null;
        int k = automatic ? tail.automaticK(estimator) : step.values().integer(statement.getK());
        TailEstimate estimate = tail.estimate(estimator, k);
        step.warn(Doubts.ofIndex(estimate));
        var interval = Intervals.of(
                statement.getInterval(),
                step,
                level -> tail.interval(estimator, k, level, fitted.sample().dependence()));
        var method = org.outward.report.result.Evi.Method.valueOf(
                statement.getMethod().name());
        Double tau = statement.getMethod() == EviMethod.RIDGE ? estimate.tau() : null;
        step.emit(new org.outward.report.result.Evi(
                step.context(), method, k, automatic, tau, estimate.value(), interval));
    }

    /** The line has Hill's slope, which is that of the points above the threshold. */
    static void paretoQq(Step step) {
        Fitted fitted = step.fitted();
        TailIndex tail = fitted.tailIndex();
        TailEstimate line = tail.estimate(TailEstimator.HILL, tail.automaticK(TailEstimator.HILL));
        step.emit(new ParetoPlot(step.context(), fitted.y(), line.k(), line.value()));
    }

    static void eviPlot(PlotEvi statement, Step step) {
        TailEstimator ridge = tuned(ridge(statement.getTau(), step), statement.getSecondOrder(), step);
        TailEstimator leastSquares = tuned(TailEstimator.LEAST_SQUARES, statement.getSecondOrder(), step);
        TailIndex tail = step.fitted().tailIndex();
        int chosen = tail.automaticK(ridge);
        // Towards the centre Y falls to 0 and every estimate runs off, which would flatten the part that matters.
        int last =
                Math.min(tail.largestK(), Math.max(chosen, step.fitted().fit().rows() / 2));
        step.emit(new EviPlot(
                step.context(),
                IntStream.rangeClosed(1, last).toArray(),
                Arrays.copyOf(tail.path(TailEstimator.HILL), last),
                Arrays.copyOf(tail.path(leastSquares), last),
                Arrays.copyOf(tail.path(ridge), last),
                chosen,
                step.workspace().data().trueIndex()));
    }

    private static TailEstimator ridge(@Nullable Value tau, Step step) {
        if (tau == null) {
            return TailEstimator.RIDGE;
        }
        // The checks let no name of a rule through but "local".
        Constant penalty = step.values().constant(tau);
        return penalty.kind() == Constant.Kind.NUMBER
                ? TailEstimator.RIDGE.withTau(penalty.number())
                : TailEstimator.LOCAL_RIDGE;
    }

    private static TailEstimator tuned(TailEstimator estimator, @Nullable Value secondOrder, Step step) {
        return secondOrder == null
                ? estimator
                : estimator.withSecondOrder(step.values().number(secondOrder));
    }
}
