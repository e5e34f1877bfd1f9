package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;

/**
 * The extreme value index of a sample, usually of {@link Quantiles#y}. With the P positive values sorted downwards, all
 * estimators work on the scaled log spacings Z_j = j log(Y_(j) / Y_(j+1)).
 */
public final class TailIndex {
    private static final int LEAST_POSITIVES = 3;

    private final double[] values;
    private final double[] descending;
    private final double[] spacings;

    private TailIndex(double[] values) {
        this.values = values;
        descending = Arrays.stream(values)
                .filter(y -> y > 0)
                .map(y -> -y)
                .sorted()
                .map(y -> -y)
                .toArray();
        if (descending.length < LEAST_POSITIVES) {
            throw MethodException.of(
                    Reason.TOO_FEW_ROWS,
                    "The tail index needs at least %s rows whose Y is above 0, but has %s."
                            + " Use more rows, and rows that differ.",
                    LEAST_POSITIVES,
                    descending.length);
        }
        spacings = new double[descending.length - 1];
        Arrays.setAll(spacings, j -> (j + 1) * (StrictMath.log(descending[j]) - StrictMath.log(descending[j + 1])));
    }

    /** Takes all values, of which those that are 0 or negative only count towards N. */
    public static TailIndex of(double[] y) {
        if (!Arrays.stream(y).allMatch(Double::isFinite)) {
            throw MethodException.of(Reason.BAD_ARGUMENT, "The tail index needs finite values. Leave out the others.");
        }
        return new TailIndex(y.clone());
    }

    /** Returns P, the number of positive values. */
    public int positives() {
        return descending.length;
    }

    public int largestK() {
        return spacings.length;
    }

    /** Estimates the index from the k largest values. */
    public TailEstimate estimate(TailEstimator estimator, int k) {
        if (k < estimator.leastK() || k > largestK()) {
            throw MethodException.of(
                    k > largestK() ? Reason.K_OUT_OF_RANGE : Reason.BAD_ARGUMENT,
                    "k = %s is too %s. Choose k from %s to %s, or leave it out to have it chosen.",
                    k,
                    k > largestK()
                            ? "large: it must be below the " + positives() + " rows whose Y is above 0"
                            : "small",
                    estimator.leastK(),
                    largestK());
        }
        SpacingRegression regression = regression(estimator);
        double tau = penalty(estimator, regression).applyAsDouble(k);
        int ties = 0;
        while (ties < k && descending[k - 1 - ties] <= descending[k] * (1 + 1e-12)) {
            ties++;
        }
        return new TailEstimate(regression.intercept(k, tau), k, tau, descending[k], ties);
    }

    /** Returns the estimate for every k, at index k - 1; NaN where there is none. It takes time in proportion to P. */
    public double[] path(TailEstimator estimator) {
        SpacingRegression regression = regression(estimator);
        IntToDoubleFunction penalty = penalty(estimator, regression);
        double[] path = new double[largestK()];
        for (int k = 1; k <= path.length; k++) {
            path[k - 1] = k < estimator.leastK() ? Double.NaN : regression.intercept(k, penalty.applyAsDouble(k));
        }
        return path;
    }

    /** Returns the k that minimises the estimated asymptotic mean squared error of Hill's estimator. */
    public int automaticK(TailEstimator estimator) {
        double r = estimator.secondOrder();
        double bias = regression(estimator).relativeBias(pilotK());
        double optimum = StrictMath.pow(
                (1 - r) * (1 - r) * StrictMath.pow(pilotK(), -2 * r) / (-2 * r * bias * bias), 1 / (1 - 2 * r));
        return (int) Math.max(2, Math.min(largestK(), optimum));
    }

    /** Returns an interval around the estimate, for a level such as 0.95. */
    public Interval interval(TailEstimator estimator, int k, double level, Dependence dependence) {
        TailEstimate estimate = estimate(estimator, k);
        SpacingRegression regression = regression(estimator);
        double hill = regression.hill(k);
        double[] influence = Arrays.stream(values)
                .map(y -> y > estimate.threshold() ? StrictMath.log(y / estimate.threshold()) - hill : 0)
                .toArray();
        Uncertainty independent = Uncertainty.ofMean(influence, Dependence.INDEPENDENT);
        Uncertainty actual = Uncertainty.ofMean(influence, dependence);
        double inflation = independent.variance() > 0 ? Math.max(1, actual.variance() / independent.variance()) : 1;
        double reach = actual.criticalValue(level)
                * hill
                * Math.sqrt(inflation * regression.varianceFactor(k, estimate.tau()));
        return new Interval(
                estimate.value() - reach,
                estimate.value() + reach,
                level,
                List.of("The estimate of a tail index has a bias that the interval cannot fully allow for."));
    }

    /** Returns the Pareto QQ plot, (log((N+1)/j), log Y_(j)), from the largest value down. */
    public Points paretoQq() {
        double[] quantiles = new double[positives()];
        Arrays.setAll(quantiles, at -> exponentialQuantile(at + 1));
        return Points.ofColumns(
                quantiles, Arrays.stream(descending).map(StrictMath::log).toArray());
    }

    /** Returns the two ends of the line in the QQ plot that starts at the threshold and has the estimate as slope. */
    public Points fittedLine(TailEstimate estimate) {
        double from = exponentialQuantile(estimate.k() + 1);
        double to = exponentialQuantile(1);
        double level = StrictMath.log(estimate.threshold());
        return Points.ofRows(new double[] {from, level}, new double[] {to, level + estimate.value() * (to - from)});
    }

    private double exponentialQuantile(int j) {
        return StrictMath.log((values.length + 1.0) / j);
    }

    private SpacingRegression regression(TailEstimator estimator) {
        return new SpacingRegression(spacings, estimator.secondOrder());
    }

    /** Unless tau is fixed it is (k/k1)^(2r) / (k R^2), with R estimated once, at the large k1. */
    private IntToDoubleFunction penalty(TailEstimator estimator, SpacingRegression regression) {
        if (estimator.fixedTau().isPresent()) {
            return k -> estimator.fixedTau().getAsDouble();
        }
        int pilot = pilotK();
        double bias = regression.relativeBias(pilot);
        return k -> StrictMath.pow((double) k / pilot, 2 * estimator.secondOrder()) / (k * bias * bias);
    }

    private int pilotK() {
        return Math.min((int) StrictMath.pow(positives(), 0.995), largestK());
    }
}
