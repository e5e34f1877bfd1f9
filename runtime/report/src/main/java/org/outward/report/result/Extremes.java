package org.outward.report.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows with the highest Y, highest first.
 *
 * @param losses the side of the median total that they were chosen from; null for all rows
 */
public record Extremes(
        Context context, List<ScoredRow> rows, @Nullable Losses losses) implements Result {
    public Extremes {
        rows = List.copyOf(rows);
    }

    public Extremes(Context context, List<ScoredRow> rows) {
        this(context, rows, null);
    }
}
