package org.outward.engine.internal.loss;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.outward.engine.Interval;
import org.outward.engine.internal.Vectors;
import org.outward.engine.internal.search.Quickselect;

/** The losses as they were seen, each with the probability 1/N. */
public final class ObservedLosses implements LossModel {
    private static final int LEAST_FOR_A_SHORTFALL = 10;
    private static final double QUANTILE_ACCURACY = 1e-12;

    private final double[] losses;
    private final double[] ascending;

    public ObservedLosses(double[] losses) {
        this.losses = losses;
        ascending = Arrays.stream(losses).sorted().toArray();
    }

    /** Returns the value at risk alone, without a sort. The losses are reordered. */
    public static double valueAtRisk(double[] losses, Level level) {
        return Quickselect.smallest(losses, level.rank(losses.length) - 1);
    }

    @Override
    public double[] losses() {
        return losses;
    }

    @Override
    public double tailStart(Level level) {
        return ascending[level.rank(losses.length) - 1];
    }

    /** The value at risk v is the ceil(N p)-th smallest loss, and the shortfall v + sum (L - v)+ / (N (1 - p)). */
    @Override
    public double value(LossMeasure measure, Level level) {
        return tailStart(level) + (measure == LossMeasure.VAR ? 0 : Vectors.sum(excesses(level)));
    }

    /** Returns each (L - v) / (N (1 - p)) that is above 0, in rising order. */
    private double[] excesses(Level level) {
        double threshold = tailStart(level);
        double beyond = level.beyond(losses.length);
        return Arrays.stream(ascending)
                .filter(loss -> loss > threshold)
                .map(loss -> (loss - threshold) / beyond)
                .toArray();
    }

    /** The rows at the value at risk share equally what the worse ones leave of the weight N (1 - p). */
    @Override
    public double[] parts(double[][] columns, Level level) {
        double threshold = tailStart(level);
        double beyond = level.beyond(losses.length);
        // Sums such as 0.1 + 0.2 and 0.3 + 0 are a tie.
        double rounding = columns.length * Math.ulp(threshold);
        long worse = Arrays.stream(losses)
                .filter(loss -> loss > threshold + rounding)
                .count();
        long tied = Arrays.stream(losses)
                        .filter(loss -> loss >= threshold - rounding)
                        .count()
                - worse;
        double[] weights = Arrays.stream(losses)
                .map(loss -> loss > threshold + rounding
                        ? 1
                        : loss >= threshold - rounding ? (beyond - (double) worse) / tied : 0)
                .toArray();
        return Arrays.stream(columns)
                .mapToDouble(column -> Vectors.dot(weights, column) / beyond)
                .toArray();
    }

    @Override
    public Interval interval(LossMeasure measure, Level level, double confidence, double inflation) {
        return measure == LossMeasure.VAR
                ? betweenRanks(level, confidence, inflation)
                : ofShortfall(level, confidence, inflation);
    }

    /** The number of losses below the true quantile is binomial, so two order statistics enclose it, whatever the law. */
    private Interval betweenRanks(Level level, double confidence, double inflation) {
        int rows = losses.length;
        BinomialDistribution below = new BinomialDistribution(null, rows, level.p());
        int rank = level.rank(rows);
        double stretch = Math.sqrt(inflation);
        int low = rank
                - (int) Math.ceil(
                        stretch * Math.max(0, rank - below.inverseCumulativeProbability((1 - confidence) / 2)));
        int high = rank
                + (int) Math.ceil(
                        stretch * Math.max(0, below.inverseCumulativeProbability((1 + confidence) / 2) + 1 - rank));
        List<String> caveats = high > rows
                ? List.of(
                        "So few rows cannot bound this level: the true value may lie above the largest loss. Add `pareto`.")
                : low < 1
                        ? List.of("So few rows cannot bound this level: the true value may lie below the least loss.")
                        : List.of();
        return new Interval(ascending[Math.max(1, low) - 1], ascending[Math.min(rows, high) - 1], confidence, caveats);
    }

    /**
     * The sum of the excesses is skewed, and so is taken as gamma with its mean and variance. As in the interval of Fay and
     * Feuer for a weighted count, the upper end allows for one more excess: a new record, above the largest by their mean.
     */
    private Interval ofShortfall(Level level, double confidence, double inflation) {
        double threshold = tailStart(level);
        double[] excesses = excesses(level);
        if (excesses.length == 0) {
            return new Interval(
                    threshold,
                    threshold,
                    confidence,
                    List.of("The largest losses are all equal, so they show no spread."));
        }
        double largest = excesses[excesses.length - 1];
        double[] scaled = Vectors.times(1 / largest, excesses);
        double sum = Vectors.sum(scaled);
        double unseen = 1 + sum / excesses.length;
        double variance = inflation * (Vectors.dot(scaled, scaled) - sum * sum / losses.length);
        return new Interval(
                threshold + largest * gammaQuantile(sum, variance, (1 - confidence) / 2),
                threshold + largest * gammaQuantile(sum + unseen, variance + unseen * unseen, (1 + confidence) / 2),
                confidence,
                level.beyond(losses.length) < LEAST_FOR_A_SHORTFALL
                        ? List.of("Fewer than " + LEAST_FOR_A_SHORTFALL + " rows lie beyond the level. Add `pareto`.")
                        : List.of());
    }

    private static double gammaQuantile(double mean, double variance, double share) {
        return new GammaDistribution(null, mean * mean / variance, variance / mean, QUANTILE_ACCURACY)
                .inverseCumulativeProbability(share);
    }
}
