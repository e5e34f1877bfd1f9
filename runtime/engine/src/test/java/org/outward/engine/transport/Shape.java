package org.outward.engine.transport;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.outward.engine.core.Points;

/** Ordinary data, and the shapes that are known to break transport solvers. Each distorts a normal row. */
enum Shape {
    NORMAL((row, i, random) -> {}),
    CAUCHY((row, i, random) -> multiply(row, 1 / random.nextGaussian())),
    ONE_OUTLIER((row, i, random) -> multiply(row, i == 0 ? 1e12 : 1)),
    SCALES_FAR_APART((row, i, random) -> row[0] *= 1e6),
    ROUND_SUMS_BESIDE_A_SMALL_COLUMN((row, i, random) -> row[0] = 1e6 * Math.rint(2 * row[0])),
    MOST_ROWS_EQUAL((row, i, random) -> multiply(row, i % 10 == 0 ? 1 : 0)),
    ALL_ROWS_EQUAL((row, i, random) -> Arrays.fill(row, 7)),
    /** Like readings of air pollution: correlated, skewed and rounded. */
    WHOLE_NUMBERS((row, i, random) -> {
        double weather = random.nextGaussian();
        Arrays.setAll(row, c -> Math.rint(Math.exp(1 + 0.4 * weather + 0.3 * row[c])));
    }),
    ON_A_LINE((row, i, random) -> Arrays.setAll(row, c -> (c + 1) * row[0])),
    MOSTLY_ZERO((row, i, random) -> Arrays.setAll(row, c -> random.nextInt(4) < 3 - c % 3 ? 0 : Math.exp(row[c]))),
    TWO_FAR_CLUSTERS((row, i, random) -> Arrays.setAll(row, c -> row[c] + (i % 3 == 0 ? 1e6 : 0))),
    /** Like prices and earnings over many years: all columns grow together, on unlike scales. */
    TRENDING((row, i, random) ->
            Arrays.setAll(row, c -> Math.exp(Math.sqrt(i) / 8 + 0.1 * row[c]) / Math.pow(10, c % 4))),
    SORTED((row, i, random) -> {}),
    REVERSED((row, i, random) -> {});

    private interface Distortion {
        void apply(double[] row, int index, Random random);
    }

    private final Distortion distortion;

    Shape(Distortion distortion) {
        this.distortion = distortion;
    }

    Points draw(int size, int d, Random random) {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = random.doubles(d).map(unused -> random.nextGaussian()).toArray();
            distortion.apply(rows[i], i, random);
        }
        if (this == SORTED || this == REVERSED) {
            Arrays.sort(rows, Comparator.comparingDouble(row -> this == SORTED ? row[0] : -row[0]));
        }
        return Points.ofRows(rows);
    }

    /** Returns radii j/(n + 1) in random directions, except that the first {@code origins} points are 0. */
    static Points grid(int size, int d, int origins, Random random) {
        double[][] points = new double[size][];
        for (int j = 0; j < size; j++) {
            points[j] = NORMAL.draw(1, d, random).row(0);
            double norm = Math.sqrt(Oracle.dot(points[j], points[j]));
            multiply(points[j], j < origins ? 0 : (j + 1.0) / (size + 1) / norm);
        }
        return Points.ofRows(points);
    }

    private static void multiply(double[] row, double factor) {
        Arrays.setAll(row, c -> row[c] * factor);
    }
}
