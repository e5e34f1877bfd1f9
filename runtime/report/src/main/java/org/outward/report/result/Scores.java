package org.outward.report.result;

import java.util.List;

/** New rows scored against a fit. The basis describes the fitted data; {@code file} names where the new rows came from. */
public record Scores(Context context, String file, List<ScoredRow> rows) implements Result {

    public Scores {
        rows = List.copyOf(rows);
    }
}
