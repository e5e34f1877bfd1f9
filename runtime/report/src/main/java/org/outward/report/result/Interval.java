package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/**
 * A confidence interval.
 *
 * @param level the intended coverage, such as 0.95
 * @param rough why the coverage may fall short, as a whole sentence; null where it can be trusted
 */
public record Interval(
        double level, double low, double high, @Nullable String rough) {}
