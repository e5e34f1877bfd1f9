package org.outward.engine;

import java.util.Arrays;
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
                    "The tail index needs at least %s rows whose Y, or total loss, is above 0, but has %s."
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
                            ? "large: it must be below the " + positives() + " rows whose Y, or total loss, is above 0"
                            : "small",
                    estimator.leastK(),
                    largestK());
        }
        SpacingRegression regression = regression(estimator);
        double tau = penalty(estimator, regression).applyAsDouble(k);
        int ties = 0;
        while (ties < k && tied(k - 1 - ties, k)) {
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

    /**
     * Chooses k by the rule of Reiss and Thomas: where the estimates g_1 .. g_k are steadiest, in that the mean of (g_j
     * - g_k)^2 is least. It tries each k from the root of P to half of P once. {@link TailEstimator#RIDGE} takes Hill's
     * k, since its own path bends back at middle k and there looks steady while it is biased.
     */
    public int automaticK(TailEstimator estimator) {
        double[] path = path(estimator.fixedTau().isEmpty() && !estimator.isLocal() ? TailEstimator.HILL : estimator);
        int least = Math.max(2, (int) Math.sqrt(positives()));
        int best = least;
        double steadiest = Double.POSITIVE_INFINITY;
        double sum = 0;
        double squares = 0;
        for (int k = estimator.leastK(); k <= halfK(); k++) {
            double estimate = path[k - 1];
            sum += estimate;
            squares += estimate * estimate;
            double unrest = (squares - 2 * estimate * sum) / (k - estimator.leastK() + 1) + estimate * estimate;
            // Within a run of equal values the estimate only drifts towards 0, however steadily.
            if (k >= least && unrest < steadiest && !tied(k - 1, k)) {
                steadiest = unrest;
                best = k;
            }
        }
        return best;
    }

    /**
     * Returns an interval around the estimate, for a level such as 0.95. It allows for the variance of exponential
     * spacings, and for a bias as large as the distance to the least-squares estimate at 4k.
     */
    public Interval interval(TailEstimator estimator, int k, double level, Dependence dependence) {
        TailEstimate estimate = estimate(estimator, k);
        SpacingRegression regression = regression(estimator);
        double hill = regression.hill(k);
        double[] influence = Arrays.stream(values)
                .map(y -> y > estimate.threshold() ? StrictMath.log(y / estimate.threshold()) - hill : 0)
                .toArray();
        Uncertainty rows = Uncertainty.ofMean(influence, dependence);
        double variance = hill * hill * regression.varianceFactor(k, estimate.tau()) * rows.inflation();
        double unbiased = regression.intercept(Math.min(4 * k, Math.max(2, positives() / 3)), 0);
        double reach = rows.criticalValue(level) * Math.sqrt(variance) + Math.abs(estimate.value() - unbiased);
        boolean unproven =
                estimate.value() > reach && Heaviness.score(descending) <= Uncertainty.normalCriticalValue(level);
        return new Interval(
                estimate.value() - reach,
                estimate.value() + reach,
                level,
                EstimateWarnings.ofIndex(estimate, unbiased, unproven, positives(), rows));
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

    /** Unless tau is fixed it is (k/k1)^(2r) / (k R^2), where R estimates b/gamma once, at a large k1. */
    private IntToDoubleFunction penalty(TailEstimator estimator, SpacingRegression regression) {
        if (estimator.fixedTau().isPresent()) {
            return k -> estimator.fixedTau().getAsDouble();
        }
        int pilot = estimator.isLocal() ? halfK() : Math.min((int) StrictMath.pow(positives(), 0.995), largestK());
        double bias = estimator.isLocal() ? regression.slopeOverIntercept(pilot) : regression.relativeBias(pilot);
        return k -> StrictMath.pow((double) k / pilot, 2 * estimator.secondOrder()) / (k * bias * bias);
    }

    private int halfK() {
        return Math.max(2, positives() / 2);
    }

    /** Returns whether two of the sorted values are equal but for rounding. */
    private boolean tied(int higher, int lower) {
        return descending[higher] <= descending[lower] * (1 + 1e-12);
    }
}
