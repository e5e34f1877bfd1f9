package org.outward.report.result;

/** The rows, to be coloured by their order and by the direction of their rank F, in any dimension. */
public record RankPlot(Context context, double[][] data, double[][] ranks, double[] order) implements Plot {}
