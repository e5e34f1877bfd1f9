package org.outward.report.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Case;
import org.outward.report.result.Result;

/**
 * What the body of a block gave in one case.
 *
 * @param gap why the whole case gave nothing, as a sentence; null if it ran
 */
public record Outcome(
        Case label, List<Result> results, @Nullable String gap) {

    public Outcome {
        results = List.copyOf(results);
    }

    /** A case that ran. Where only one of its statements could not be computed, a {@link Gap} stands in its place. */
    public static Outcome of(Case label, List<Result> results) {
        return new Outcome(label, results, null);
    }

    /** A case that could not run, such as a window with too few rows. */
    public static Outcome gap(Case label, String reason) {
        return new Outcome(label, List.of(), reason);
    }
}
