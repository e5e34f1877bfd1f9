package org.outward.engine;

import org.outward.engine.core.Workers;

/**
 * The factor c by which the gap between a fit and its quarters is carried on to infinitely many rows.
 *
 * @param rhoFactor 1 / (4^a - 1), for rho's bias of order N^(-a), where a is 2/d and at most 1
 * @param relativeBias the share of the true rho that the plain estimate lacks, as estimated with that factor
 * @param dimension the number of columns
 */
record Extrapolation(double rhoFactor, double relativeBias, int dimension, TailShape shape) {
    /** The constants of a tail's extra factor, fitted to simulations of normal and t laws, as CorrectionStudy does. */
    record TailShape(double onsetPerColumn, double slope, double saturation) {
        static final TailShape RANDOM = new TailShape(0.09, 1.35, 5);
        static final TailShape EVEN = new TailShape(0.13, 2.5, 1.4);
    }

    static Extrapolation of(Fit fit, Workers workers) {
        double factor = 1 / (StrictMath.pow(Quarter.COUNT, Math.min(1, 2.0 / fit.dimension())) - 1);
        double whole = centreFreeRho(fit);
        double quarters = fit.quarters(workers).stream()
                .mapToDouble(quarter -> centreFreeRho(quarter.fit()) / Quarter.COUNT)
                .sum();
        double bias = factor * (whole - quarters);
        TailShape shape = fit.settings().grid() instanceof Grid.Even ? TailShape.EVEN : TailShape.RANDOM;
        return new Extrapolation(factor, bias > 0 ? bias / (whole + bias) : 0, fit.dimension(), shape);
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
        double excess =
                share < 1 && dimension > 1 ? Math.max(0, blur(share) - shape.onsetPerColumn * (dimension - 2)) : 0;
        return rhoFactor + shape.slope * excess / (1 + excess / shape.saturation);
    }

    /** Returns how blurred the matching is, for a tail of this depth. */
    double blur(double share) {
        return relativeBias / share;
    }
}
