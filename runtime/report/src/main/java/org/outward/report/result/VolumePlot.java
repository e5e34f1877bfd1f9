package org.outward.report.result;

/**
 * The volumes of quantile regions against those of a reference law.
 *
 * @param reference the law's name, such as "normal" or "t 3"
 * @param p the regions' orders, rising
 * @param standardError of each observed volume; zeros where they are exact
 */
public record VolumePlot(
        Context context, String reference, double[] p, double[] expected, double[] observed, double[] standardError)
        implements Plot {}
