package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/** A result that is one number, and so can become a series, a table's cell or a mean. */
public sealed interface Figure extends Result permits Rho, Evi, Volume {

    double value();

    /** The confidence interval, if one was asked for. */
    default @Nullable Interval interval() {
        return null;
    }
}
