package org.outward.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says where a corrected value or an interval leaves the conditions under which simulations bear it out. */
final class EstimateWarnings {
    private static final double MOST_BLUR = 2.5;
    private static final int LEAST_ROWS = 200;
    private static final int LEAST_TAIL_POINTS = 25;
    private static final int LEAST_GRIDS = 5;
    private static final int MOST_COLUMNS = 5;
    private static final double FINITE_VARIANCE_INDEX = 0.5;
    private static final double LIGHT_INDEX = 0.1;
    private static final double MOST_INFLATION = 3;
    private static final int LEAST_K = 20;
    private static final int LEAST_PERSISTENT_ROWS = 1000;
    private static final String LONG_PERIODS =
            "Calm and wild periods last long in this series, so it holds few independent stretches.";

    private final List<String> warnings = new ArrayList<>();

    private EstimateWarnings() {}

    static List<String> ofCorrection(Quantiles quantiles, Part part, Extrapolation extrapolation) {
        Fit fit = quantiles.fit();
        return new EstimateWarnings()
                .when(
                        part.kind() == Part.Kind.TAIL && extrapolation.blur(part.p()) > MOST_BLUR,
                        "There are too few rows for so small a tail in so many columns, so its correction is large and"
                                + " unsteady. Use a wider tail or fewer columns.")
                .when(
                        fit.dimension() > MOST_COLUMNS,
                        "With more than " + MOST_COLUMNS + " columns the correction can overshoot.")
                .when(
                        quantiles.shrinksVisibly(),
                        "The smoothing lowers this figure, and the correction does not undo that. Use a larger xi.")
                .list();
    }

    static List<String> ofInterval(Quantiles quantiles, Part part, Uncertainty rows, Persistence persistence) {
        Fit fit = quantiles.fit();
        boolean tail = part.kind() == Part.Kind.TAIL;
        return new EstimateWarnings()
                .when(fit.rows() < LEAST_ROWS, "There are fewer than " + LEAST_ROWS + " rows.")
                .when(
                        tail && part.p() * fit.rows() < LEAST_TAIL_POINTS,
                        "The tail holds fewer than " + LEAST_TAIL_POINTS + " rows.")
                .when(
                        fit.settings().grid() instanceof Grid.Random && fit.grids() < LEAST_GRIDS,
                        "With fewer than " + LEAST_GRIDS + " grids their own noise cannot be judged. Use 10.")
                .when(
                        part.kind() != Part.Kind.TRIMMED && hasNoVariance(quantiles.y()),
                        "The tail index appears to be above 0.5, where the variance is infinite and the true value"
                                + " may lie well above the interval.")
                .when(
                        fit.layout().positive() && fit.settings().centre() == Centre.MEDIAN,
                        "The uncertainty of the median, which matters on a positive grid, is left out.")
                .when(
                        persistence.found()
                                ? persistence.slow() || fit.rows() < LEAST_PERSISTENT_ROWS
                                : rows.inflation() > MOST_INFLATION,
                        LONG_PERIODS)
                .list();
    }

    /** The interval is {@code unproven} if it excludes 0 though the largest values could be those of a light tail. */
    static List<String> ofIndex(
            TailEstimate estimate, double unbiased, boolean unproven, int positives, Uncertainty rows) {
        return new EstimateWarnings()
                .when(
                        unbiased < LIGHT_INDEX || unproven,
                        "The tail may not be heavy at all. The true index is then 0 or less, below the interval.")
                .when(estimate.k() < LEAST_K, "The estimate rests on fewer than " + LEAST_K + " values.")
                .when(estimate.k() > positives / 2, "k reaches far beyond the tail. Use a smaller k.")
                .when(estimate.tiesAtThreshold() > 0, "Several values tie at the threshold, which lowers the estimate.")
                .when(rows.inflation() > MOST_INFLATION, LONG_PERIODS)
                .list();
    }

    private static boolean hasNoVariance(double[] y) {
        if (Arrays.stream(y).filter(value -> value > 0).count() < LEAST_K) {
            return false;
        }
        TailIndex index = TailIndex.of(y);
        TailEstimator estimator = TailEstimator.LOCAL_RIDGE;
        return index.estimate(estimator, index.automaticK(estimator)).value() > FINITE_VARIANCE_INDEX;
    }

    private EstimateWarnings when(boolean applies, String sentence) {
        if (applies) {
            warnings.add(sentence);
        }
        return this;
    }

    private List<String> list() {
        return List.copyOf(warnings);
    }
}
