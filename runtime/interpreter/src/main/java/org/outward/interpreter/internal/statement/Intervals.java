package org.outward.interpreter.internal.statement;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.Interval;

/** The {@code with interval} option. */
final class Intervals {
    private static final double DEFAULT_LEVEL = 0.95;

    private Intervals() {}

    static double level(Interval asked, Step step) {
        return step.number(asked.getLevel(), DEFAULT_LEVEL);
    }

    static org.outward.report.result.@Nullable Interval of(
            @Nullable Interval asked, Step step, DoubleFunction<org.outward.engine.Interval> atLevel) {
        if (asked == null) {
            return null;
        }
        var found = atLevel.apply(level(asked, step));
        return new org.outward.report.result.Interval(
                found.level(), found.low(), found.high(), found.rough() ? String.join(" ", found.caveats()) : null);
    }
}
