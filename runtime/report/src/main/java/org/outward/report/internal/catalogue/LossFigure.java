package org.outward.report.internal.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.engine.internal.loss.LossMeasure;
import org.outward.report.result.Context;
import org.outward.report.result.Figure;
import org.outward.report.result.Interval;
import org.outward.report.result.Losses;

/**
 * The value at risk or the shortfall of the rows' total, as a positive loss.
 *
 * @param byColumn the columns' parts of a shortfall; empty unless asked for
 * @param alone the same measure of each column by itself, NaN where it has none; empty unless asked for
 * @param pareto null for a figure from the rows as they were seen
 */
public record LossFigure(
        Context context,
        Question question,
        double value,
        @Nullable Interval interval,
        List<Double> byColumn,
        List<Double> alone,
        @Nullable Pareto pareto)
        implements Figure {
    /** What was asked. With {@code forecast}, the amounts are scaled to the volatility of the next row. */
    public record Question(LossMeasure measure, double p, Losses side, boolean forecast) {}

    /** A generalized Pareto law, fitted to so many losses above a threshold that the script may have given. */
    public record Pareto(double threshold, boolean given, int excesses, double shape, double scale) {}
}
