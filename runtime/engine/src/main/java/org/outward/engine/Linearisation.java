package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

/**
 * A measure, with what makes it vary: to first order its error is the mean of an influence over the rows, plus the
 * noise of the random grids.
 *
 * @param byColumn the columns' parts of the measure
 * @param perGrid the measure on each grid alone
 * @param influence one value for each distinct point of the whole fit, with mean 0 over the rows
 */
record Linearisation(double[] byColumn, double[] perGrid, double[] influence) {
    /**
     * Linearises the measure over the outermost share of the grids. The influence of a row on rho is its dual price
     * lambda; on a tail it is the excess of lambda over its quantile, as for an expected shortfall.
     */
    static Linearisation of(Quantiles quantiles, double share, Workers workers) {
        Fit fit = quantiles.fit();
        Sample sample = fit.sample();
        GridWeights selection = GridWeights.outermost(share, fit.gridpoints());
        double[] prices = fit.meanPrices(workers);
        double threshold = priceQuantile(fit, prices, 1 - share);
        // The mean that was subtracted varies too, which matters where the grid itself is not centred.
        double[] pull = fit.measuresFromMean()
                ? Vectors.mean(fit.matchings().stream()
                        .map(matching -> Vectors.mean(matching.grid(), selection.weights()))
                        .toList())
                : new double[fit.dimension()];
        double[] influence = new double[prices.length];
        Arrays.setAll(
                influence,
                i -> Math.max(0, prices[i] - threshold) / share
                        - Vectors.dot(pull, sample.points().row(i)));
        double mean = Vectors.dot(influence, sample.multiplicities()) / sample.rows();
        List<double[]> perGrid = quantiles.perGrid(selection);
        return new Linearisation(
                Vectors.mean(perGrid),
                perGrid.stream().mapToDouble(Vectors::sum).toArray(),
                Arrays.stream(influence).map(value -> value - mean).toArray());
    }

    static double priceQuantile(Fit fit, double[] prices, double order) {
        double[] sorted = fit.sample().byRow(i -> prices[i]);
        Arrays.sort(sorted);
        return sorted[(int) Math.max(0, Math.ceil(order * sorted.length) - 1)];
    }

    /** Linearises the mean of that measure over the four quarters. */
    static Linearisation ofQuarters(Quantiles whole, double share, Workers workers) {
        Fit fit = whole.fit();
        Smoothing smoothing = whole.smoothing().isSoftmax() ? whole.smoothing() : Smoothing.SHARP;
        double[] counts = fit.sample().multiplicities();
        Linearisation sum =
                new Linearisation(new double[fit.dimension()], new double[fit.grids()], new double[counts.length]);
        for (Quarter quarter : fit.quarters(workers)) {
            Linearisation own = of(quarter.fit().quantiles(smoothing, workers), share, workers);
            double[] byRow = quarter.fit().sample().byRow(i -> own.influence[i]);
            double[] influence = new double[counts.length];
            for (int row = 0; row < byRow.length; row++) {
                int point = quarter.points()[row];
                influence[point] += Quarter.COUNT * byRow[row] / counts[point];
            }
            sum = sum.combine(1, 1.0 / Quarter.COUNT, new Linearisation(own.byColumn, own.perGrid, influence));
        }
        return sum;
    }

    /** Returns {@code ownFactor * this + factor * other}. */
    Linearisation combine(double ownFactor, double factor, Linearisation other) {
        return new Linearisation(
                Vectors.plus(Vectors.times(ownFactor, byColumn), factor, other.byColumn),
                Vectors.plus(Vectors.times(ownFactor, perGrid), factor, other.perGrid),
                Vectors.plus(Vectors.times(ownFactor, influence), factor, other.influence));
    }

    double value() {
        return Vectors.sum(byColumn);
    }
}
