package org.outward.report.result;

/**
 * A line through the plane, in the data's own coordinates.
 *
 * @param level a contour's order, or a sign curve's direction as an angle in radians
 */
public record Curve(double level, double[] x, double[] y) {}
