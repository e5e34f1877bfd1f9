package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/**
 * What an {@link EviPlot} becomes in a {@code repeat} block: each estimator's mean and spread, at the values of k that
 * every replication has. Against a true index g, the bias is mean - g and the RMSE is sqrt(bias^2 + spread^2).
 */
public record EviErrorPlot(
        Context context,
        int[] k,
        Moments hill,
        Moments ls,
        Moments ridge,
        int times,
        @Nullable Double trueIndex,
        Evi.Tuning tuning)
        implements Plot {

    public EviErrorPlot(
            Context context, int[] k, Moments hill, Moments ls, Moments ridge, int times, @Nullable Double trueIndex) {
        this(context, k, hill, ls, ridge, times, trueIndex, Evi.Tuning.DEFAULT);
    }

    /** For each k, the mean of the estimates and the root of their mean squared distance from it. */
    public record Moments(double[] mean, double[] spread) {}
}
