package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/**
 * The volumes of quantile regions against those of a reference law.
 *
 * @param reference the law's name, such as "normal" or "t 3"
 * @param p the regions' orders, rising
 * @param standardError of each observed volume; zeros where they are exact
 * @param band null unless it was asked for
 */
public record VolumePlot(
        Context context,
        String reference,
        double[] p,
        double[] expected,
        double[] observed,
        double[] standardError,
        @Nullable Band band)
        implements Plot {
    public VolumePlot(
            Context context,
            String reference,
            double[] p,
            double[] expected,
            double[] observed,
            double[] standardError) {
        this(context, reference, p, expected, observed, standardError, null);
    }

    /**
     * Where the volumes of simulated samples of the law lie, at all orders at once.
     *
     * @param typical their median
     * @param pValue the share of them and the data that deviate as far as the data
     */
    public record Band(double level, double[] low, double[] typical, double[] high, double pValue, int samples) {}
}
