package org.outward.engine;

/**
 * The volume of a quantile region.
 *
 * @param order the region's order
 * @param value its length, area or volume, in the product of the columns' units
 * @param standardError the error of the numerical estimate, not that of sampling the rows; 0 if the value is exact
 */
public record Volume(double order, double value, double standardError) {}
