package org.outward.language.internal.validation.statements;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.outward.common.SizeLimits;
import org.outward.language.KnownColumn;
import org.outward.language.ast.Compare;
import org.outward.language.ast.ForEach;
import org.outward.language.ast.GroupBy;
import org.outward.language.ast.Repeat;
import org.outward.language.ast.Rolling;
import org.outward.language.ast.Span;
import org.outward.language.ast.Unit;
import org.outward.language.internal.Limits;
import org.outward.language.internal.validation.reporting.Words;

/** Checks the first lines of blocks. The walk goes through their other lines. */
public final class BlockChecks extends StatementChecks {
    private static final int LONGEST_YEARS = 1000;

    @Check
    void rolling(Rolling rolling) {
        span(rolling.getWindow(), "The length of the window");
        boolean inRows = rolling.getWindow().getUnit() == Unit.ROWS;
        Span step = rolling.getStep();
        if (step != null) {
            span(step, "The step");
            if (inRows != (step.getUnit() == Unit.ROWS)) {
                String message = "A window and its step must both be in rows, or both in months and years.";
                reporter().error("mixed-units", step, message, Words.forms(List.of("rolling")));
            }
        }
        if (!inRows) {
            String alternative = "Or count rows, as in `rolling 750 rows every 20 rows`.";
            columns().requireDates(rolling, "A window of months or years", alternative);
        }
    }

    @Check
    void compare(Compare compare) {
        span(compare.getWindow(), "The length of the window");
        compare.getEndings().forEach(ending -> values().date(ending, "The end of a window"));
        columns().requireDates(compare, "`compare`", "");
    }

    @Check
    void repeat(Repeat repeat) {
        long outer = visit().around.repeats();
        String what = outer == 1 ? "The number of repeats" : "Inside another `repeat`, the number of repeats";
        visit().repeats = values().whole(repeat.getTimes(), what, 1, Limits.REPEATS / outer)
                .orElse(1L);
    }

    @Check
    void forEach(ForEach loop) {
        new ListCheck(reporter()).check(loop.getItems());
        new LoopCheck(loop, values(), data()).check();
    }

    @Check
    void group(GroupBy group) {
        KnownColumn key = columns().key(group.getKey()).column();
        visit().inside = data().with(data().list().stream()
                .map(column -> column.equals(key) ? column.asLabel() : column)
                .toList());
    }

    private void span(Span span, String what) {
        int longest = switch (span.getUnit()) {
            case YEARS -> LONGEST_YEARS;
            case MONTHS -> 12 * LONGEST_YEARS;
            case ROWS -> SizeLimits.ROWS;
        };
        values().whole(span.getLength(), what, 1, longest);
    }
}
