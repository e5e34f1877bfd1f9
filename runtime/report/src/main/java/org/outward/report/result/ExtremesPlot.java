package org.outward.report.result;

import java.util.List;

/** Pairwise scatter plots of the data, with the rows of highest Y marked and numbered, highest first. */
public record ExtremesPlot(Context context, double[][] data, List<ScoredRow> extremes) implements Plot {

    public ExtremesPlot {
        extremes = List.copyOf(extremes);
    }
}
