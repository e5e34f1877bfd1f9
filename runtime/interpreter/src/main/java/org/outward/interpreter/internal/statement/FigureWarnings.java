package org.outward.interpreter.internal.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outward.common.Warning;
import org.outward.data.ColumnSummary;
import org.outward.engine.Centre;
import org.outward.engine.FitSettings;
import org.outward.engine.Grid;
import org.outward.engine.Measure;
import org.outward.engine.Part;
import org.outward.engine.TailEstimate;
import org.outward.engine.TailEstimator;
import org.outward.engine.TailIndex;
import org.outward.engine.internal.GridDirections;
import org.outward.interpreter.internal.run.Fitted;

/** The warnings that say where a figure should not be trusted. */
final class FigureWarnings {
    private static final int FEW_IN_TAIL = 20;
    private static final int FEW_LARGEST = 10;

    private static final double INDEX_NEAR_ONE = 0.8;
    private static final int ROWS_TO_JUDGE_THE_TAIL = 30;
    private static final int COLUMNS_THAT_SHRINK_VOLUMES = 4;
    private static final double K_EXPONENT = 0.6;
    private static final double MOST_GRID_ERROR = 0.03;
    private static final double FAR_FROM_ZERO = 2;

    private static final String NO_MEAN =
            "The tail is very heavy, with an index near or above 1. Then the mean does not exist, and neither does rho:"
                    + " a few rows decide it, and more data will not settle it. For amounts, consider `transform log`.";

    private FigureWarnings() {}

    static List<String> ofRho(Fitted fitted, Part part, Measure measure) {
        List<String> warnings = new ArrayList<>();
        double rowsInPart =
                Math.min(measure.gridpoints(), measure.share() * fitted.fit().rows());
        if (part.kind() == Part.Kind.TAIL && rowsInPart < FEW_IN_TAIL) {
            warnings.add("Few points lie in this tail (fewer than " + FEW_IN_TAIL + "), so the figure is unsteady."
                    + " A wider tail or more rows would steady it.");
        }
        if (part.kind() != Part.Kind.TRIMMED && mayHaveNoMean(fitted.sample().columns())) {
            warnings.add(NO_MEAN);
        }
        // Only a grid from a file can be lopsided without being positive.
        if (fitted.fit().settings().grid() instanceof Grid.Given) {
            warnings.addAll(ofY(fitted));
        }
        return warnings;
    }

    static List<String> ofGridError(double error, double value, Grid grid) {
        double share = error / Math.abs(value);
        return share > MOST_GRID_ERROR
                ? Warning.texts(List.of(new Warning(
                        "grid-error",
                        "Another seed would move this figure by about " + Math.round(100 * share)
                                + "%, through the random grids alone. To steady it, write `set grid even"
                                + (grid.positiveOnly() ? " positive" : "") + "` above this line.")))
                : List.of();
    }

    /** For all that rests on the rows' Y. */
    static List<String> ofY(Fitted fitted) {
        FitSettings settings = fitted.fit().settings();
        if (settings.centre() != Centre.NONE || GridDirections.arePositive(settings.grid())) {
            return List.of();
        }
        List<ColumnSummary> columns = fitted.sample().rows().summary();
        double offset = columns.stream().mapToDouble(ColumnSummary::mean).reduce(0, Math::hypot);
        double spread = columns.stream().mapToDouble(ColumnSummary::sd).reduce(0, Math::hypot);
        return offset > FAR_FROM_ZERO * spread
                ? List.of(
                        "Risk is measured from 0 here, and the rows lie far from 0. So Y mostly tells a row's direction, and not how extreme it is. Write: set center mean")
                : List.of();
    }

    static List<String> ofVolumes(Fitted fitted) {
        return fitted.fit().dimension() < COLUMNS_THAT_SHRINK_VOLUMES
                ? List.of()
                : List.of("With four or five columns, a sample's regions are well smaller than those of its law, even"
                        + " with thousands of rows. Compare such volumes only between samples of one size.");
    }

    static List<String> ofIndex(TailEstimate estimate) {
        List<String> warnings = new ArrayList<>();
        if (estimate.k() < FEW_LARGEST) {
            warnings.add("Few points lie in this tail (k is below " + FEW_LARGEST + "), so the index is unsteady.");
        }
        if (estimate.tiesAtThreshold() > 0) {
            warnings.add(
                    "Some of the k highest values are tied with the threshold, which lowers the index. Try another k.");
        }
        if (estimate.value() >= INDEX_NEAR_ONE) {
            warnings.add(
                    "The index is near or above 1. If that holds for other k too (see `plot evi`), the mean does not"
                            + " exist, and rho may not either.");
        }
        return warnings;
    }

    /**
     * Hill's estimate on the distances from the median, at k = N^0.6. They have the index of Y, and unlike Y they do
     * not move with a mean that a few huge rows have dragged away.
     */
    private static boolean mayHaveNoMean(double[][] columns) {
        double[] distances = new double[columns[0].length];
        for (double[] column : columns) {
            double[] sorted = column.clone();
            Arrays.sort(sorted);
            double median = sorted[sorted.length / 2];
            Arrays.setAll(distances, row -> Math.max(distances[row], Math.abs(column[row] - median)));
        }
        long apart = Arrays.stream(distances).filter(distance -> distance > 0).count();
        return apart >= ROWS_TO_JUDGE_THE_TAIL
                && TailIndex.of(distances)
                                .estimate(TailEstimator.HILL, (int) Math.pow((double) apart, K_EXPONENT))
                                .value()
                        >= INDEX_NEAR_ONE;
    }
}
