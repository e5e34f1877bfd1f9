package org.outward.report.result;

/**
 * The volume of the quantile region of order p.
 *
 * @param standardError the numerical error of an estimated volume; 0 for an exact one
 */
public record Volume(Context context, double p, double value, double standardError) implements Figure {}
