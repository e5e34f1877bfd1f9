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
        @Nullable Interval interval,
        Tuning tuning)
        implements Figure {

    public Evi(
            Context context,
            Method method,
            int k,
            boolean automatic,
            @Nullable Double tau,
            double value,
            @Nullable Interval interval) {
        this(context, method, k, automatic, tau, value, interval, Tuning.DEFAULT);
    }

    /**
     * What a script chose for the estimators.
     *
     * @param tau the ridge penalty; null where it is estimated
     * @param localTau whether it is estimated from the upper half of the rows
     * @param secondOrder the parameter that least squares and ridge assume
     * @param total the side of the rows' total whose index is estimated; null for the index of Y
     */
    public record Tuning(
            @Nullable Double tau,
            boolean localTau,
            double secondOrder,
            @Nullable Losses total) {
        public static final Tuning DEFAULT = new Tuning(null, false, -1, null);
    }

    /** The estimator. */
    public enum Method {
        HILL,
        LS,
        RIDGE
    }
}
