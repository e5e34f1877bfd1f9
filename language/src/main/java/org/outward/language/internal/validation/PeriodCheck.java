package org.outward.language.internal.validation;

import java.util.List;
import java.util.Optional;
import org.outward.language.Constant;
import org.outward.language.ast.Compare;
import org.outward.language.ast.KeepDates;
import org.outward.language.ast.Rolling;
import org.outward.language.ast.Span;
import org.outward.language.ast.Unit;
import org.outward.language.internal.Limits;

/** Checks windows and periods. */
final class PeriodCheck {
    private static final int LONGEST_YEARS = 1000;

    private final Values values;
    private final ColumnCheck columns;

    PeriodCheck(Values values, DataState data) {
        this.values = values;
        this.columns = new ColumnCheck(values, data);
    }

    void keep(KeepDates keep) {
        Optional<Constant> from = values.date(keep.getFrom(), "The start of the period");
        Optional<Constant> to = values.date(keep.getTo(), "The end of the period");
        if (from.isPresent()
                && to.isPresent()
                && from.get().firstDay().isAfter(to.get().lastDay())) {
            values.reporter()
                    .error(
                            "empty-period",
                            keep,
                            "This period ends before it starts.",
                            "Write the earlier date after `from`.");
        }
        columns.requireDates(keep, "Keeping a period", "");
    }

    void rolling(Rolling rolling) {
        span(rolling.getWindow(), "The length of the window");
        boolean inRows = rolling.getWindow().getUnit() == Unit.ROWS;
        Span step = rolling.getStep();
        if (step != null) {
            span(step, "The step");
            if (inRows != (step.getUnit() == Unit.ROWS)) {
                values.reporter()
                        .error(
                                "mixed-units",
                                step,
                                "A window and its step must both be in rows, or both in months and years.",
                                Words.forms(List.of("rolling")));
            }
        }
        if (!inRows) {
            columns.requireDates(
                    rolling, "A window of months or years", "Or count rows, as in `rolling 750 rows every 20 rows`.");
        }
    }

    void compare(Compare compare) {
        span(compare.getWindow(), "The length of the window");
        compare.getEndings().forEach(ending -> values.date(ending, "The end of a window"));
        columns.requireDates(compare, "`compare`", "");
    }

    private void span(Span span, String what) {
        int longest = switch (span.getUnit()) {
            case YEARS -> LONGEST_YEARS;
            case MONTHS -> 12 * LONGEST_YEARS;
            case ROWS -> Limits.ROWS;
        };
        values.whole(span.getLength(), what, 1, longest);
    }
}
