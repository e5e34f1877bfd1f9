package org.outward.report.result;

import org.jspecify.annotations.Nullable;

/**
 * The three estimates of the extreme value index against k. NaN marks an estimate that does not exist.
 *
 * @param k the values of k, rising
 * @param chosenK the k to mark; 0 for none
 * @param trueIndex the index of the simulated law; null for real data
 */
public record EviPlot(
        Context context,
        int[] k,
        double[] hill,
        double[] ls,
        double[] ridge,
        int chosenK,
        @Nullable Double trueIndex,
        Evi.Tuning tuning)
        implements Plot {

    public EviPlot(
            Context context,
            int[] k,
            double[] hill,
            double[] ls,
            double[] ridge,
            int chosenK,
            @Nullable Double trueIndex) {
        this(context, k, hill, ls, ridge, chosenK, trueIndex, Evi.Tuning.DEFAULT);
    }
}
