package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/**
 * An estimate of the extreme value index.
 *
 * @param k how many of the highest Y were used
 * @param automatic whether k was chosen by rule and not by the script
 * @param tau the ridge penalty; null for the other methods
 */
public record Evi(
        Context context,
        Method method,
        int k,
        boolean automatic,
        @Nullable Double tau,
        double value,
        @Nullable Interval interval)
        implements Figure {

    /** The estimator. */
    public enum Method {
        HILL,
        LS,
        RIDGE
    }
}
