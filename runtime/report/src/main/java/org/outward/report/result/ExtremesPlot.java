package org.outward.report.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairwise scatter plots of the data, with the rows of highest Y marked and numbered, highest first.
 *
 * @param losses as for {@link Extremes}
 */
public record ExtremesPlot(
        Context context,
        double[][] data,
        List<ScoredRow> extremes,
        @Nullable Losses losses) implements Plot {

    public ExtremesPlot {
        extremes = List.copyOf(extremes);
    }

    public ExtremesPlot(Context context, double[][] data, List<ScoredRow> extremes) {
        this(context, data, extremes, null);
    }
}
