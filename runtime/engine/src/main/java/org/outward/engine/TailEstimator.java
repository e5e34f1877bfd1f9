package org.outward.engine;

import java.util.Objects;
import java.util.OptionalDouble;
import org.outward.engine.MethodException.Reason;

/**
 * An estimator of the extreme value index. All three regress the scaled log spacings Z_j on c_j = (j/(k+1))^(-r) and
 * differ in the penalty tau on the slope: infinite for Hill's, and 0 for least squares.
 */
public final class TailEstimator {
    /** The mean of Z_1 .. Z_k. */
    public static final TailEstimator HILL = new TailEstimator(OptionalDouble.of(Double.POSITIVE_INFINITY), false, -1);

    /** The intercept of the unpenalised regression: little bias, and twice Hill's standard error. */
    public static final TailEstimator LEAST_SQUARES = new TailEstimator(OptionalDouble.of(0), false, -1);

    /** The ridge regression whose tau minimises the asymptotic mean squared error, with the bias judged on all data. */
    public static final TailEstimator RIDGE = new TailEstimator(OptionalDouble.empty(), false, -1);

    /** The same with the bias judged by least squares on the upper half of the data, which removes more of it. */
    public static final TailEstimator LOCAL_RIDGE = new TailEstimator(OptionalDouble.empty(), true, -1);

    private final OptionalDouble tau;
    private final boolean local;
    private final double secondOrder;

    private TailEstimator(OptionalDouble tau, boolean local, double secondOrder) {
        this.tau = tau;
        this.local = local;
        this.secondOrder = secondOrder;
    }

    /** Returns the ridge regression with a fixed penalty. */
    public TailEstimator withTau(double penalty) {
        if (!(penalty >= 0)) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT, "tau must be 0 or more, but is %s. Leave it out to have it chosen.", penalty);
        }
        return new TailEstimator(OptionalDouble.of(penalty), false, secondOrder);
    }

    /** Returns this estimator with another second-order parameter r than -1. */
    public TailEstimator withSecondOrder(double r) {
        if (!(r >= -10 && r <= -0.01)) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT,
                    "The second-order parameter must be negative, from -10 to -0.01, but is %s. The usual value is -1.",
                    r);
        }
        return new TailEstimator(tau, local, r);
    }

    OptionalDouble fixedTau() {
        return tau;
    }

    boolean isLocal() {
        return local;
    }

    double secondOrder() {
        return secondOrder;
    }

    /** A line without a penalty needs two points. */
    int leastK() {
        return tau.orElse(1) == 0 ? 2 : 1;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TailEstimator that
                && tau.equals(that.tau)
                && local == that.local
                && secondOrder == that.secondOrder;
    }

    @Override
    public int hashCode() {
        return Objects.hash(tau, local, secondOrder);
    }
}
