package org.outward.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outward.engine.internal.loss.Level;
import org.outward.engine.internal.loss.LossMeasure;
import org.outward.engine.internal.loss.LossModel;
import org.outward.engine.internal.loss.ObservedLosses;
import org.outward.engine.internal.loss.ParetoTail;

/** Internal: intervals for a value at risk or a shortfall, which allow for large losses that come in bursts. */
public final class LossIntervals {

    private static final double FINITE_VARIANCE_SHAPE = 0.5;

    private static final int LEAST_FOR_BURSTS = 16;

    private LossIntervals() {}

    public static Interval of(
            LossModel model, LossMeasure measure, Level level, double confidence, Dependence dependence) {
        double[] losses = model.losses();
        double large = model.tailStart(level);
        double[] passes =
                Arrays.stream(losses).map(loss -> loss > large ? 1 : 0).toArray();
        Persistence bursts = losses.length < LEAST_FOR_BURSTS ? Persistence.NONE : Persistence.of(passes, dependence);
        Interval interval = model.interval(
                measure,
                level,
                confidence,
                bursts.found() ? bursts.ofMean(passes).inflation() : 1);
        List<String> caveats = new ArrayList<>(interval.caveats());
        if (bursts.found()) {
            caveats.add(
                    "Large losses come in bursts, so the series holds few independent stretches. For returns, add `transform volatility`.");
        }
        if (measure == LossMeasure.SHORTFALL && model instanceof ObservedLosses && hasNoVariance(losses, level)) {
            caveats.add(
                    "The tail is so heavy that its variance appears infinite, and the true value may lie well above the interval. Add `pareto`.");
        }
        return new Interval(interval.low(), interval.high(), confidence, caveats);
    }

    private static boolean hasNoVariance(double[] losses, Level level) {
        return ParetoTail.tryLargest(losses, ParetoTail.usualCount(losses.length, level))
                .filter(tail -> tail.law().shape() > FINITE_VARIANCE_SHAPE)
                .isPresent();
    }
}
