package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/**
 * The Pareto QQ plot: the points (log((N + 1) / j), log Y(j)) for the positive Y, sorted downwards.
 *
 * @param y the Y of all N rows, in any order, with those that are not positive
 * @param k the line is drawn from the (k + 1)-th highest Y on; 0 for no line
 * @param slope the line's slope: the Hill estimate at k
 * @param total if {@code y} holds the rows' total losses in place of Y, the side that was taken as the loss
 */
public record ParetoPlot(
        Context context,
        double[] y,
        int k,
        double slope,
        @Nullable Losses total) implements Plot {
    public ParetoPlot(Context context, double[] y, int k, double slope) {
        this(context, y, k, slope, null);
    }
}
