package org.outward.interpreter.internal.statement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.engine.TailEstimate;
import org.outward.engine.TailEstimator;
import org.outward.engine.TailIndex;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.Constant;
import org.outward.language.ast.Evi;
import org.outward.language.ast.PlotEvi;
import org.outward.language.ast.QqPareto;
import org.outward.language.ast.Value;
import org.outward.report.result.Evi.Method;
import org.outward.report.result.Evi.Tuning;
import org.outward.report.result.EviPlot;
import org.outward.report.result.ParetoPlot;

/** The statements about the extreme value index. */
final class TailStatements {
    private TailStatements() {}

    static void evi(Evi statement, Step step) {
        Method method = Method.valueOf(statement.getMethod().name());
        TailSample sample = TailSample.of(statement.isOfTotal(), step);
        Tuning tuning = tuning(statement.getTau(), statement.getSecondOrder(), sample, step);
        TailEstimator estimator = estimator(method, tuning);
        TailIndex tail = sample.index();
        boolean automatic = statement.getK() == null;
        int k = automatic ? tail.automaticK(estimator) : step.values().integer(statement.getK());
        TailEstimate estimate = tail.estimate(estimator, k);
        step.warn(FigureWarnings.ofIndex(estimate));
        var interval = Intervals.of(
                statement.getInterval(), step, level -> tail.interval(estimator, k, level, sample.dependence()));

        Double tau = method == Method.RIDGE ? estimate.tau() : null;
        step.emit(new org.outward.report.result.Evi(
                step.context(sample.basis()), method, k, automatic, tau, estimate.value(), interval, tuning));
    }

    /** The line has Hill's slope, which is that of the points above the threshold. */
    static void paretoQq(QqPareto statement, Step step) {
        TailSample sample = TailSample.of(statement.isOfTotal(), step);
        TailIndex tail = sample.index();
        TailEstimate line = tail.estimate(TailEstimator.HILL, tail.automaticK(TailEstimator.HILL));
        step.emit(
                new ParetoPlot(step.context(sample.basis()), sample.values(), line.k(), line.value(), sample.total()));
    }

    static void eviPlot(PlotEvi statement, Step step) {
        TailSample sample = TailSample.of(statement.isOfTotal(), step);
        Tuning tuning = tuning(statement.getTau(), statement.getSecondOrder(), sample, step);
        TailEstimator ridge = estimator(Method.RIDGE, tuning);
        TailIndex tail = sample.index();
        int chosen = tail.automaticK(ridge);
        // Towards the centre Y falls to 0 and every estimate runs off, which would flatten the part that matters.
        int last = Math.min(tail.largestK(), Math.max(chosen, sample.values().length / 2));
        step.emit(new EviPlot(
                step.context(sample.basis()),
                IntStream.rangeClosed(1, last).toArray(),
                Arrays.copyOf(tail.path(TailEstimator.HILL), last),
                Arrays.copyOf(tail.path(estimator(Method.LS, tuning)), last),
                Arrays.copyOf(tail.path(ridge), last),
                chosen,
                step.workspace().data().trueIndex(),
                tuning));
    }

    private static Tuning tuning(@Nullable Value tau, @Nullable Value secondOrder, TailSample sample, Step step) {
        // The checks let no name of a rule through but "local".
        boolean local = tau != null && step.values().constant(tau).kind() != Constant.Kind.NUMBER;
        return new Tuning(
                tau == null || local ? null : step.values().number(tau),
                local,
                step.number(secondOrder, Tuning.DEFAULT.secondOrder()),
                sample.total());
    }

    private static TailEstimator estimator(Method method, Tuning tuning) {
        TailEstimator ridge = tuning.localTau() ? TailEstimator.LOCAL_RIDGE : TailEstimator.RIDGE;
        TailEstimator estimator = switch (method) {
            case HILL -> TailEstimator.HILL;
            case LS -> TailEstimator.LEAST_SQUARES;
            case RIDGE -> tuning.tau() == null ? ridge : ridge.withTau(tuning.tau());
        };
        return estimator.withSecondOrder(tuning.secondOrder());
    }
}
