package org.outward.report.internal.draw;

import org.outward.report.internal.chart.Layer;

/** A function on the unit disc, read between the points of its lattice. */
final class Field {
    private static final int RIM = 3;

    private final double[][] values;

    private final double from;

    Field(Layer.Relief relief) {
        from = relief.from();
        double[][] grown = relief.values();
        for (int pass = 0; pass < RIM; pass++) {
            grown = grow(grown);
        }
        values = grown;
    }

    /** The number of lattice points along a side. */
    int side() {
        return values.length;
    }

    /** The coordinate of the i-th lattice line. */
    double coordinate(int i) {
        return from + i * cell();
    }

    /** The distance between lattice lines. */
    double cell() {
        return (1 - from) / (side() - 1);
    }

    /** The angle that the disc, or its positive quarter, covers. */
    double degrees() {
        return from < 0 ? 360 : 90;
    }

    double at(int i, int j) {
        return values[i][j];
    }

    /** Bilinear interpolation. */
    double at(double u, double v) {
        double x = (u - from) / cell();
        double y = (v - from) / cell();
        int i = Math.max(0, Math.min(side() - 2, (int) x));
        int j = Math.max(0, Math.min(side() - 2, (int) y));
        double left = values[i][j] + (y - j) * (values[i][j + 1] - values[i][j]);
        double right = values[i + 1][j] + (y - j) * (values[i + 1][j + 1] - values[i + 1][j]);
        return left + (x - i) * (right - left);
    }

    /** Gives the points just outside the disc the mean of their neighbours, so that the rim is drawn round. */
    private static double[][] grow(double[][] lattice) {
        int side = lattice.length;
        double[][] grown = new double[side][];
        for (int i = 0; i < side; i++) {
            grown[i] = lattice[i].clone();
            for (int j = 0; j < side; j++) {
                if (!Double.isFinite(lattice[i][j])) {
                    grown[i][j] = meanAround(lattice, i, j);
                }
            }
        }
        return grown;
    }

    private static double meanAround(double[][] lattice, int i, int j) {
        double sum = 0;
        int count = 0;
        for (int a = Math.max(0, i - 1); a <= Math.min(lattice.length - 1, i + 1); a++) {
            for (int b = Math.max(0, j - 1); b <= Math.min(lattice.length - 1, j + 1); b++) {
                if (Double.isFinite(lattice[a][b])) {
                    sum += lattice[a][b];
                    count++;
                }
            }
        }
        return count == 0 ? Double.NaN : sum / count;
    }
}
