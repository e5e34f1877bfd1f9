package org.outward.data;

/**
 * A column's figures over the values that are present. A figure that does not exist is NaN.
 *
 * @param sd the sample standard deviation, sqrt(sum (x - mean)^2 / (count - 1))
 */
public record ColumnSummary(String name, int count, int missing, double mean, double sd, double min, double max) {}
