package org.outward.report.result;

/**
 * The Pareto QQ plot: the points (log((N + 1) / j), log Y(j)) for the positive Y, sorted downwards.
 *
 * @param y the Y of all N rows, in any order, with those that are not positive
 * @param k the line is drawn from the (k + 1)-th highest Y on; 0 for no line
 * @param slope the line's slope: the Hill estimate at k
 */
public record ParetoPlot(Context context, double[] y, int k, double slope) implements Plot {}
