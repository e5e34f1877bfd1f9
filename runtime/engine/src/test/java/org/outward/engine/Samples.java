package org.outward.engine;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

/** Data and fits for the tests. */
final class Samples {
    static final FitSettings ONE_GRID = FitSettings.DEFAULT.withGrid(Grid.auto(1));
    static final FitSettings THREE_GRIDS = FitSettings.DEFAULT.withGrid(Grid.auto(3));

    private Samples() {}

    static Quantiles sharp(Points data, FitSettings settings) {
        return smooth(data, settings, Smoothing.SHARP);
    }

    static Quantiles smooth(Points data, FitSettings settings, Smoothing smoothing) {
        return Fit.of(data, settings, Workers.SERIAL).quantiles(smoothing, Workers.SERIAL);
    }

    static Points map(Points data, DoubleUnaryOperator change) {
        return Points.ofRowMajor(Arrays.stream(data.toRowMajor()).map(change).toArray(), data.dimension());
    }

    static Points rows(Points data, int... chosen) {
        return Points.ofRows(Arrays.stream(chosen).mapToObj(data::row).toArray(double[][]::new));
    }

    static int[] permutation(int size, long seed) {
        int[] order = IntStream.range(0, size).toArray();
        new Draws(seed).shuffle(order);
        return order;
    }

    /** Whole numbers, among which many rows are equal and many lie on a line. */
    static Points tied(int rows, int dimension, long seed) {
        return map(Law.t(4).sample(rows, dimension, seed), x -> Math.rint(1.5 * x));
    }

    /** Returns with lasting calm and wild periods: GARCH(1,1) with one volatility for all columns and variance 1. */
    static Points garch(int rows, int dimension, long seed) {
        return garch(0.10, 0.87, rows, dimension, seed);
    }

    static Points garch(double reaction, double memory, int rows, int dimension, long seed) {
        int warmUp = 500;
        Points shocks = Law.normal().sample(warmUp + rows, dimension, seed);
        double[][] series = new double[shocks.size()][];
        double variance = 1;
        for (int t = 0; t < series.length; t++) {
            double volatility = Math.sqrt(variance);
            series[t] = Arrays.stream(shocks.row(t))
                    .map(shock -> volatility * shock)
                    .toArray();
            variance = (1 - reaction - memory)
                    + memory * variance
                    + reaction * Arrays.stream(series[t]).map(x -> x * x).sum() / dimension;
        }
        return Points.ofRows(Arrays.copyOfRange(series, warmUp, series.length));
    }

    /** Stochastic volatility: two columns of shocks, times a scale whose log is an autoregression with the sd 0.4. */
    static Points driftingScale(Law shocks, int rows, long seed) {
        double memory = 0.97;
        Points unscaled = shocks.sample(rows, 2, seed);
        Draws draws = new Draws(seed);
        double[][] series = new double[rows][];
        double state = draws.normal();
        for (int t = 0; t < rows; t++) {
            series[t] = Vectors.times(Math.exp(0.4 * state), unscaled.row(t));
            state = memory * state + Math.sqrt(1 - memory * memory) * draws.normal();
        }
        return Points.ofRows(series);
    }

    /** Two normal columns whose scale switches between 1 and 2.5, after 100 and 25 rows on average. */
    static Points regimes(int rows, long seed) {
        Points unscaled = Law.normal().sample(rows, 2, seed);
        Draws draws = new Draws(seed);
        double[][] series = new double[rows][];
        boolean wild = draws.uniform() < 0.2;
        for (int t = 0; t < rows; t++) {
            series[t] = Vectors.times(wild ? 2.5 : 1, unscaled.row(t));
            wild ^= draws.uniform() < (wild ? 0.04 : 0.01);
        }
        return Points.ofRows(series);
    }
}
