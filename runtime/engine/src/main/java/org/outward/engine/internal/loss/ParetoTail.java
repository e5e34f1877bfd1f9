package org.outward.engine.internal.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outward.engine.Interval;
import org.outward.engine.MethodException;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.internal.Vectors;
import org.outward.engine.internal.search.Quickselect;

/** The losses above a threshold u, as a generalized Pareto law that is fitted by maximum likelihood. */
public final class ParetoTail implements LossModel {
    private static final int LEAST_EXCESSES = 10;
    private static final int LEAST_FOR_AN_INTERVAL = 25;

    private final double[] losses;
    private final double threshold;
    private final double[] excesses;
    private final ParetoLikelihood likelihood;

    public ParetoTail(double[] losses, double threshold) {
        this.losses = losses;
        this.threshold = threshold;
        excesses = Arrays.stream(losses)
                .filter(loss -> loss > threshold)
                .map(loss -> loss - threshold)
                .sorted()
                .toArray();
        if (excesses.length < LEAST_EXCESSES) {
            throw MethodException.of(
                    Reason.TOO_FEW_ROWS,
                    "A Pareto tail needs at least %s losses above its threshold, and %s of the %s lie above %s. Use more rows, or"
                            + " give a lower threshold after `pareto above`.",
                    LEAST_EXCESSES,
                    excesses.length,
                    losses.length,
                    threshold);
        }
        likelihood = new ParetoLikelihood(excesses, losses.length);
    }

    /**
     * Returns the usual number of excesses: N^(2/3), but at most N/5; or twice the rows beyond the level, up to N/2, if that is
     * more. It does not depend on the values, so a series of windows does not jump with it.
     */
    public static int usualCount(int rows, Level level) {
        double usual = Math.min(StrictMath.pow(rows, 2.0 / 3), rows / 5.0);
        return (int) Math.round(Math.max(usual, Math.min(2 * level.beyond(rows), rows / 2.0)));
    }

    /** Returns the threshold for so many of the largest losses: the next one. Those that tie with it are not above it. */
    public static double below(double[] losses, int count) {
        return Quickselect.smallest(losses.clone(), Math.max(0, losses.length - count - 1));
    }

    /** Fits so many of the largest losses, unless too few of them lie above the next. */
    public static Optional<ParetoTail> tryLargest(double[] losses, int count) {
        double threshold = below(losses, count);
        return Arrays.stream(losses).filter(loss -> loss > threshold).count() < LEAST_EXCESSES
                ? Optional.empty()
                : Optional.of(new ParetoTail(losses, threshold));
    }

    @Override
    public double[] losses() {
        return losses;
    }

    public double threshold() {
        return threshold;
    }

    @Override
    public double tailStart(Level level) {
        return threshold;
    }

    /** Returns the excesses over the threshold, in rising order. The array is not to be changed. */
    public double[] excesses() {
        return excesses;
    }

    public GeneralizedPareto law() {
        return likelihood.maximum();
    }

    /** The value at risk v is u + scale/shape ((N (1 - p) / k)^(-shape) - 1), and the shortfall (v + scale - shape u) / (1 - shape). */
    @Override
    public double value(LossMeasure measure, Level level) {
        double chance = level.beyond(losses.length) / excesses.length;
        if (chance > 1) {
            throw MethodException.of(
                    Reason.EMPTY_TAIL,
                    "The level %s lies below the Pareto tail, which holds only the %s of %s losses above %s. Leave out `pareto`,"
                            + " or give a lower threshold after `pareto above`.",
                    level.p(),
                    excesses.length,
                    losses.length,
                    threshold);
        }
        if (measure == LossMeasure.SHORTFALL && law().shape() >= 1) {
            // In one window of many this is mostly the noise of few rows, and so leaves a gap.
            throw MethodException.of(
                    Reason.TOO_FEW_ROWS,
                    "The Pareto tail has the shape %s. From 1 on the losses have no mean, and so no shortfall. Measure `var` instead.",
                    Math.round(100 * law().shape()) / 100.0);
        }
        return threshold + law().excess(measure, chance);
    }

    /**
     * Follows the line from the mean row through the parts that the rows themselves give, until its sum is the shortfall. Those
     * parts are taken at the level, or of the ten worst rows if fewer lie beyond it.
     */
    @Override
    public double[] parts(double[][] columns, Level level) {
        double[] means = Arrays.stream(columns)
                .mapToDouble(column -> Vectors.sum(column) / column.length)
                .toArray();
        double seen = Math.max(0.5, 1 - (double) LEAST_EXCESSES / losses.length);
        double[] tail = new ObservedLosses(losses).parts(columns, new Level(Math.min(level.p(), seen)));
        double[] direction = Vectors.plus(tail, -1, means);
        if (Vectors.sum(direction) == 0) {
            return tail;
        }
        return Vectors.plus(
                tail, (value(LossMeasure.SHORTFALL, level) - Vectors.sum(tail)) / Vectors.sum(direction), direction);
    }

    @Override
    public Interval interval(LossMeasure measure, Level level, double confidence, double inflation) {
        double value = value(measure, level);
        List<String> caveats = new ArrayList<>();
        if (excesses.length < LEAST_FOR_AN_INTERVAL) {
            caveats.add("The tail is fitted to fewer than " + LEAST_FOR_AN_INTERVAL + " losses.");
        }
        if (endsAbruptly()) {
            caveats.add("The fitted tail ends abruptly, where the likelihood is a poor guide.");
        }
        return new Interval(
                Math.min(value, threshold + likelihood.end(measure, level, confidence, inflation, -1)),
                Math.max(value, threshold + likelihood.end(measure, level, confidence, inflation, 1)),
                confidence,
                caveats);
    }

    /** Returns whether the shape is below -1/2, where maximum likelihood loses its usual properties (Smith, 1985). */
    public boolean endsAbruptly() {
        return law().shape() < -0.5;
    }

    /** Returns the distance of Anderson and Darling between the excesses and their law. */
    public double misfit() {
        GeneralizedPareto law = law();
        int count = excesses.length;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (2 * i + 1)
                    * (StrictMath.log(-StrictMath.expm1(law.logChance(excesses[i])))
                            + law.logChance(excesses[count - 1 - i]));
        }
        return -count - sum / count;
    }
}
