package org.outward.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.outward.data.ColumnSummary;
import org.outward.data.Table;
import org.outward.engine.Measure;
import org.outward.engine.Part;
import org.outward.engine.TailEstimate;
import org.outward.engine.TailEstimator;
import org.outward.engine.TailIndex;

/** The warnings that say where a figure should not be trusted. They hold no figures, so a study can merge them. */
final class Doubts {
    private static final int FEW_IN_TAIL = 20;
    private static final int FEW_LARGEST = 10;
    private static final double SCALE_RATIO = 10;
    private static final double INDEX_NEAR_ONE = 0.8;
    private static final int ROWS_TO_JUDGE_THE_TAIL = 30;
    private static final int COLUMNS_THAT_SHRINK_VOLUMES = 4;
    private static final double K_EXPONENT = 0.6;

    private static final String NO_MEAN =
            "The tail is very heavy, with an index near or above 1. Then the mean does not exist, and neither does rho:"
                    + " a few rows decide it, and more data will not settle it. For amounts, consider `transform log`.";

    private Doubts() {}

    static List<String> ofFit(Fitted fitted, Dataset data) {
        Table rows = fitted.sample().rows();
        List<String> doubts = new ArrayList<>(rows.cautions());
        List<ColumnSummary> bySpread = rows.summary().stream()
                .filter(column -> column.min() < column.max())
                .sorted(Comparator.comparingDouble(ColumnSummary::sd))
                .toList();
        // Simulated columns share one scale, whatever a heavy tail does to their sd.
        if (bySpread.size() > 1 && data.trueIndex() == null) {
            ColumnSummary least = bySpread.get(0);
            ColumnSummary most = bySpread.get(bySpread.size() - 1);
            if (most.sd() > SCALE_RATIO * least.sd()) {
                doubts.add("The columns are on very different scales: " + most.name() + " varies over ten times as much"
                        + " as " + least.name() + ", and so decides the figures nearly alone. Unless they share one"
                        + " unit, add `transform standardize` or `transform log`.");
            }
        }
        if (fitted.quantiles().shrinksVisibly()) {
            doubts.add("This xi is so small for the unit of the data that it shrinks them, and the figures come out too"
                    + " low. Raise it, or write `fit xi` for no shrinking at all.");
        }
        return doubts;
    }

    static List<String> ofRho(Fitted fitted, Part part, Measure measure) {
        List<String> doubts = new ArrayList<>();
        double rowsInPart =
                Math.min(measure.gridpoints(), measure.share() * fitted.fit().rows());
        if (part.kind() == Part.Kind.TAIL && rowsInPart < FEW_IN_TAIL) {
            doubts.add("Few points lie in this tail (fewer than " + FEW_IN_TAIL + "), so the figure is unsteady."
                    + " A wider tail or more rows would steady it.");
        }
        if (part.kind() != Part.Kind.TRIMMED && mayHaveNoMean(fitted.sample().columns())) {
            doubts.add(NO_MEAN);
        }
        return doubts;
    }

    static List<String> ofVolumes(Fitted fitted) {
        return fitted.fit().dimension() < COLUMNS_THAT_SHRINK_VOLUMES
                ? List.of()
                : List.of("With four or five columns, a sample's regions are well smaller than those of its law, even"
                        + " with thousands of rows. Compare such volumes only between samples of one size.");
    }

    static List<String> ofIndex(TailEstimate estimate) {
        List<String> doubts = new ArrayList<>();
        if (estimate.k() < FEW_LARGEST) {
            doubts.add("Few points lie in this tail (k is below " + FEW_LARGEST + "), so the index is unsteady.");
        }
        if (estimate.tiesAtThreshold() > 0) {
            doubts.add("Some of the k highest Y are tied with the threshold, which lowers the index. Try another k.");
        }
        if (estimate.value() >= INDEX_NEAR_ONE) {
            doubts.add("The index is near or above 1. If that holds for other k too (see `plot evi`), the mean does not"
                    + " exist, and rho may not either.");
        }
        return doubts;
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
