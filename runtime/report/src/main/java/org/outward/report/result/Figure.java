package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/** A result that is one number, and so can become a series, a table's cell or a mean. */
public interface Figure extends Result {

    double value();

    /** The confidence interval, if one was asked for. */
    default @Nullable Interval interval() {
        return null;
    }
}
