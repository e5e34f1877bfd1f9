package org.outward.report.internal.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.engine.internal.loss.ExceptionTests;
import org.outward.report.result.Context;
import org.outward.report.result.Losses;
import org.outward.report.result.Result;
import org.outward.report.result.ScoredRow;

/**
 * How a joint alarm, or a value at risk, would have fared.
 *
 * @param side the side that is the loss, for the value at risk; null for the joint alarm
 * @param window how many earlier rows each was judged by
 * @param step after how many rows that window moved on
 * @param latest the last row tested
 */
public record BacktestResult(
        Context context,
        double p,
        @Nullable Losses side,
        int window,
        int step,
        int tested,
        ExceptionTests tests,
        List<Tested> exceptions,
        Tested latest)
        implements Result {
    /** A row with its loss and its value at risk, or with its chance and 1 - p. */
    public record Tested(ScoredRow row, double outcome, double limit, boolean exception) {}
}
