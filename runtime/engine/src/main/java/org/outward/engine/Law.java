package org.outward.engine;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Ball;

/**
 * An elliptical law to simulate from or compare with: Z / sqrt(D / degrees), with Z normal and D chi-squared. Under one
 * seed all laws share their Z, so their samples differ by their tails alone.
 */
public final class Law {
    /** With fewer degrees of freedom, draws exceed {@link Limits#MAX_MAGNITUDE}. */
    private static final double LEAST_DEGREES = 0.2;

    /** With more, a t law is the normal to all the digits that its quantiles can be computed to. */
    private static final double NORMAL_DEGREES = 1e7;

    private static final double QUANTILE_ACCURACY = 1e-15;

    private final double degrees;
    private final double correlation;

    private Law(double degrees, double correlation) {
        this.degrees = degrees;
        this.correlation = correlation;
    }

    /** Returns the standard normal law. */
    public static Law normal() {
        return new Law(Double.POSITIVE_INFINITY, 0);
    }

    /** Returns the spherical t law. */
    public static Law t(double degrees) {
        if (!(degrees >= LEAST_DEGREES)) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT,
                    "A t law needs at least %s degrees of freedom, not %s. 3 gives a heavy tail, and 30 a light one.",
                    LEAST_DEGREES,
                    degrees);
        }
        return new Law(degrees, 0);
    }

    /** Returns the paper's elliptical hyperbolic law: a t law of 1/gamma degrees with all correlations 0.5. */
    public static Law hyperbolic(double gamma) {
        if (!(gamma > 0 && gamma <= 1 / LEAST_DEGREES)) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT,
                    "The tail index of a hyperbolic law must be above 0 and at most %s, not %s. The paper uses 1/3.",
                    1 / LEAST_DEGREES,
                    gamma);
        }
        return new Law(1 / gamma, 0.5);
    }

    /** Returns the true extreme value index, which is 0 for the normal. */
    public double tailIndex() {
        return 1 / degrees;
    }

    /** Draws independent rows. With the same seed, a longer sample starts with a shorter one. */
    public Points sample(int rows, int dimension, long seed) {
        if (rows < 1 || dimension < 1) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT, "A sample needs at least 1 row and 1 column, not %s and %s.", rows, dimension);
        }
        Limits.checkData(rows, dimension);
        Draws normals = new Draws(seed, Seeds.NORMAL_DRAWS);
        Draws scales = new Draws(seed, Seeds.SCALE_DRAWS);
        double[] values = new double[rows * dimension];
        for (int row = 0; row < rows; row++) {
            double scale = degrees > NORMAL_DEGREES ? 1 : Math.sqrt(degrees / scales.chiSquared(degrees));
            double common = Math.sqrt(correlation) * normals.normal();
            for (int c = 0; c < dimension; c++) {
                values[row * dimension + c] = scale * (common + Math.sqrt(1 - correlation) * normals.normal());
            }
        }
        return Points.ofRowMajor(values, dimension);
    }

    /**
     * Returns |Sigma|^(1/2) pi^(d/2) / Gamma(1 + d/2) Q_R(p)^d, the volume of the central ellipsoid of probability p.
     * For a spherical law that is its quantile region.
     */
    public double volume(double p, int dimension) {
        double determinant = StrictMath.pow(1 - correlation, dimension - 1) * (1 + (dimension - 1) * correlation);
        return Math.sqrt(determinant) * Ball.volume(radius(p, dimension), dimension);
    }

    double degrees() {
        return degrees;
    }

    /** Returns Q_R(p), the quantile of the Mahalanobis distance. */
    double radius(double p, int dimension) {
        MethodException.requireShare(p, "The order of a region", "0.5 for the region that holds half of the rows");
        if (dimension < 1) {
            throw MethodException.of(Reason.BAD_ARGUMENT, "A law needs at least 1 column, not %s.", dimension);
        }
        if (degrees > NORMAL_DEGREES) {
            return Math.sqrt(new ChiSquaredDistribution(dimension, QUANTILE_ACCURACY).inverseCumulativeProbability(p));
        }
        return Math.sqrt(
                dimension * new FDistribution(dimension, degrees, QUANTILE_ACCURACY).inverseCumulativeProbability(p));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Law that && degrees == that.degrees && correlation == that.correlation;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(degrees) + Double.hashCode(correlation);
    }

    @Override
    public String toString() {
        if (correlation > 0) {
            return "hyperbolic " + tailIndex();
        }
        return Double.isInfinite(degrees) ? "normal" : "t " + degrees;
    }
}
