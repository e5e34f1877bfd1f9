package org.outward.report.result;

/**
 * The QQ plot for heavy tails: the points (-log(1 - p), log V(p)), which then end in a straight line.
 *
 * @param p the regions' orders, rising
 * @param volume V(p) itself, not its logarithm
 */
public record LogVolumePlot(Context context, double[] p, double[] volume) implements Plot {}
