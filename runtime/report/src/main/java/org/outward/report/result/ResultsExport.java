package org.outward.report.result;

/** Asks for a file of every figure that stands before it in the run's results. */
public record ResultsExport(Context context, String file) implements Export {}
