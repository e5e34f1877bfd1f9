package org.outward.engine.internal.loss;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.special.Erf;

/**
 * The likelihood of k excesses x among N rows: generalized Pareto, times binomial for their number.
 *
 * <p>It is searched along the slant t = log(1 + theta max x), where theta = shape / scale. At a given theta the best shape is
 * the mean of log(1 + theta x), where the log likelihood is -k (log scale + shape + 1). Taking shape and scale e^s times as
 * large lowers that by k (s + e^(-s) - 1).
 */
final class ParetoLikelihood {
    private static final double LEAST_SLANT = -25;
    private static final double MOST_SLANT = 100;
    private static final int SLANT_STEPS = 250;
    private static final int REGION_STEPS = 8;
    private static final double FAR = 30;

    private final double largest;
    private final double[] scaled;
    private final int rows;
    private final double least;
    private final double best;

    /** Takes the excesses in rising order. */
    ParetoLikelihood(double[] excesses, int rows) {
        this.rows = rows;
        largest = excesses[excesses.length - 1];
        scaled = Arrays.stream(excesses).map(excess -> excess / largest).toArray();
        // Below a shape of -1 the likelihood has no bound.
        least = Search.reach(slant -> -at(slant).shape(), 1, 0, LEAST_SLANT);
        best = Search.peak(this::profile, least, MOST_SLANT, SLANT_STEPS);
    }

    GeneralizedPareto maximum() {
        // The uniform law up to the largest excess, whose log likelihood is 0 here, lies off the line of the search.
        GeneralizedPareto law = profile(best) < 0 ? new GeneralizedPareto(-1, 1) : at(best);
        return new GeneralizedPareto(law.shape(), law.scale() * largest);
    }

    private GeneralizedPareto at(double slant) {
        double theta = StrictMath.expm1(slant);
        double scale = Arrays.stream(scaled)
                        .map(x -> theta == 0 ? x : StrictMath.log1p(theta * x) / theta)
                        .sum()
                / scaled.length;
        return new GeneralizedPareto(theta * scale, scale);
    }

    private double profile(double slant) {
        return profile(at(slant));
    }

    private double profile(GeneralizedPareto law) {
        return -scaled.length * (StrictMath.log(law.scale()) + law.shape() + 1);
    }

    /**
     * Returns an end of the profile likelihood's interval: the furthest that a measure goes among the laws whose log
     * likelihood is within half a chi-squared quantile of the best.
     *
     * @param side -1 for the lower end, and 1 for the upper
     */
    double end(LossMeasure measure, Level level, double confidence, double inflation, int side) {
        double top = profile(best);
        double allowed = inflation * StrictMath.pow(Erf.erfInv(confidence), 2);
        UnivariateFunction fall = slant -> top - profile(slant);
        UnivariateFunction furthest = slant -> {
            GeneralizedPareto law = at(slant);
            double left = Math.max(0, allowed - (top - profile(law)));
            UnivariateFunction split = part -> side
                    * stretched(law, part * left, side)
                            .excess(measure, (1 - level.p()) / share((1 - part) * left, side));
            return split.value(Search.peak(split, 0, 1, REGION_STEPS));
        };
        double from = Search.reach(fall, allowed, best, least);
        double to = Search.reach(fall, allowed, best, MOST_SLANT);
        return largest * side * furthest.value(Search.peak(furthest, from, to, REGION_STEPS));
    }

    /** Returns the law of the same theta whose log likelihood is lower by so much. */
    private GeneralizedPareto stretched(GeneralizedPareto law, double fall, int side) {
        double factor =
                StrictMath.exp(Search.reach(s -> scaled.length * (s + StrictMath.expm1(-s)), fall, 0, side * FAR));
        return new GeneralizedPareto(factor * law.shape(), factor * law.scale());
    }

    /** Returns the chance to pass the threshold whose log likelihood is lower by so much than that of k/N. */
    private double share(double fall, int side) {
        int above = scaled.length;
        double seen = (double) above / rows;
        if (above == rows) {
            return side > 0 ? 1 : StrictMath.exp(-fall / rows);
        }
        UnivariateFunction lost = share -> above * StrictMath.log(seen / share)
                + (rows - above) * (StrictMath.log1p(-seen) - StrictMath.log1p(-share));
        return Search.reach(lost, fall, seen, 1 / (1 + StrictMath.exp(-side * FAR)));
    }
}
