package org.outward.engine;

import org.outward.engine.core.Workers;

/**
 * The factor c by which the gap between a fit and its quarters is carried on to infinitely many rows.
 *
 * @param rhoFactor 1 / (4^a - 1), for rho's bias of order N^(-a), where a is 2/d and at most 1
 * @param relativeBias the share of the true rho that the plain estimate lacks, as estimated with that factor
 * @param dimension the number of columns
 */
record Extrapolation(double rhoFactor, double relativeBias, int dimension) {
    // The shape of the tail's extra factor, fitted to simulations of normal and t laws with 200 to 4000 rows.
    private static final double ONSET_PER_COLUMN = 0.09;
    private static final double SLOPE = 1.35;
    private static final double SATURATION = 5;

    static Extrapolation of(Fit fit, Workers workers) {
        double factor = 1 / (StrictMath.pow(Quarter.COUNT, Math.min(1, 2.0 / fit.dimension())) - 1);
        double whole = centreFreeRho(fit);
        double quarters = fit.quarters(workers).stream()
                .mapToDouble(quarter -> centreFreeRho(quarter.fit()) / Quarter.COUNT)
                .sum();
        double bias = factor * (whole - quarters);
        return new Extrapolation(factor, bias > 0 ? bias / (whole + bias) : 0, fit.dimension());
    }

    private static double centreFreeRho(Fit fit) {
        return fit.covariance(fit.sample().points());
    }

    /**
     * Returns the factor for the outermost share of the grid. Where the matching is blurred over more than the depth of
     * the tail, the tail's bias falls more slowly than rho's, so that its factor is larger.
     */
    double factor(double share) {
        // In one column the matching is a sort, and no row strays into or out of the tail.
        double excess = share < 1 && dimension > 1 ? Math.max(0, blur(share) - ONSET_PER_COLUMN * (dimension - 2)) : 0;
        return rhoFactor + SLOPE * excess / (1 + excess / SATURATION);
    }

    /** Returns how blurred the matching is, for a tail of this depth. */
    double blur(double share) {
        return relativeBias / share;
    }
}
