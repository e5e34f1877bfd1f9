package org.outward.interpreter.internal.run;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.report.result.Losses;

/**
 * Which side of the data hurts.
 *
 * @param chosen what {@code set losses} said; null for the default
 * @param turned whether the data were negated since then, or since they were loaded
 */
public record LossSide(@Nullable Losses chosen, boolean turned) {
    public static final LossSide UNSAID = new LossSide(null, false);

    LossSide ofFreshData() {
        return new LossSide(chosen, false);
    }

    public LossSide negated() {
        return new LossSide(chosen, !turned);
    }

    public Losses of(DataFrame data) {
        boolean low = chosen == null ? holdsChanges(data) : chosen == Losses.LOW;
        return low == turned ? Losses.HIGH : Losses.LOW;
    }

    /** Whether the default is no more than a guess. Changes that never fall, or run against the prices, may be losses. */
    public boolean isDoubtful(DataFrame data) {
        DoubleSummaryStatistics range = data.used().stream()
                .flatMapToDouble(field -> Arrays.stream(data.amounts(field)))
                .summaryStatistics();
        boolean opposed =
                data.used().stream().allMatch(field -> field.derivation().opposed());
        return chosen == null
                && (holdsChanges(data) ? opposed || range.getMin() >= 0 : range.getMin() < 0 && range.getMax() > 0);
    }

    private static boolean holdsChanges(DataFrame data) {
        return data.used().stream().allMatch(DataField::holdsChanges);
    }
}
