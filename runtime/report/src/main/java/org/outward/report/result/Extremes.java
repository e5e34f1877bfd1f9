package org.outward.report.result;

import java.util.List;

/** The rows with the highest Y, highest first. */
public record Extremes(Context context, List<ScoredRow> rows) implements Result {

    public Extremes {
        rows = List.copyOf(rows);
    }
}
