package org.outward.engine;

import org.outward.engine.MethodException.Reason;

/** How the matched points are joined into a quantile function on the whole ball. */
public final class Smoothing {
    private static final double SHARP_LOG_XI = 300;

    /** The paper's log xi = 300, at which Q(F) is the observation itself. */
    public static final Smoothing SHARP = new Smoothing(SHARP_LOG_XI, false);

    /** The Moreau envelope: continuous, and passing through every observation. */
    public static final Smoothing INTERPOLATION = new Smoothing(SHARP_LOG_XI, true);

    private final double logXi;
    private final boolean interpolation;

    private Smoothing(double logXi, boolean interpolation) {
        this.logXi = logXi;
        this.interpolation = interpolation;
    }

    /** Returns the softmax smoothing with this xi, whose unit is one over that of the data. */
    public static Smoothing xi(double xi) {
        if (!(xi > 0)) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT, "xi must be above 0, but is %s. The larger it is, the less it smooths.", xi);
        }
        return logXi(StrictMath.log(xi));
    }

    /** Returns the softmax smoothing whose xi has this natural logarithm; from 300 on it is {@link #SHARP}. */
    public static Smoothing logXi(double logXi) {
        if (!(logXi >= -SHARP_LOG_XI)) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT, "log xi must be at least -300, but is %s. The usual value is 300.", logXi);
        }
        return logXi >= SHARP_LOG_XI ? SHARP : new Smoothing(logXi, false);
    }

    double xiValue() {
        return StrictMath.exp(logXi);
    }

    boolean isSoftmax() {
        return logXi < SHARP_LOG_XI;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Smoothing that
                && Double.compare(logXi, that.logXi) == 0
                && interpolation == that.interpolation;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(logXi) + Boolean.hashCode(interpolation);
    }

    @Override
    public String toString() {
        return interpolation ? "interpolation" : "log xi " + logXi;
    }
}
