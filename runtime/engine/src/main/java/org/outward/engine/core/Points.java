package org.outward.engine.core;

import java.util.Arrays;

/** An immutable list of points with finite coordinates, all of one dimension. */
public final class Points {
    private final double[] rowMajor;
    private final int dimension;

    private Points(double[] rowMajor, int dimension) {
        if (dimension < 1 || rowMajor.length % dimension != 0) {
            throw new IllegalArgumentException(rowMajor.length + " values are not points of dimension " + dimension);
        }
        for (int at = 0; at < rowMajor.length; at++) {
            if (!Double.isFinite(rowMajor[at])) {
                throw new IllegalArgumentException("point " + at / dimension + " has the coordinate " + rowMajor[at]);
            }
        }
        this.rowMajor = rowMajor;
        this.dimension = dimension;
    }

    /** Copies points whose coordinate {@code c} of point {@code i} stands at {@code i * dimension + c}. */
    public static Points ofRowMajor(double[] values, int dimension) {
        return new Points(values.clone(), dimension);
    }

    /** Copies one array per point; there must be at least one. */
    public static Points ofRows(double[]... rows) {
        int dimension = commonLength(rows);
        double[] values = new double[Math.multiplyExact(rows.length, dimension)];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, values, i * dimension, dimension);
        }
        return new Points(values, dimension);
    }

    /** Copies one array per coordinate; there must be at least one. */
    public static Points ofColumns(double[]... columns) {
        int size = commonLength(columns);
        double[] values = new double[Math.multiplyExact(size, columns.length)];
        for (int c = 0; c < columns.length; c++) {
            for (int i = 0; i < size; i++) {
                values[i * columns.length + c] = columns[c][i];
            }
        }
        return new Points(values, columns.length);
    }

    private static int commonLength(double[][] arrays) {
        if (arrays.length == 0 || Arrays.stream(arrays).anyMatch(array -> array.length != arrays[0].length)) {
            throw new IllegalArgumentException("one or more arrays of equal length are needed");
        }
        return arrays[0].length;
    }

    public int size() {
        return rowMajor.length / dimension;
    }

    public int dimension() {
        return dimension;
    }

    public double get(int point, int coordinate) {
        return rowMajor[point * dimension + coordinate];
    }

    /** Returns a copy of one point. */
    public double[] row(int point) {
        return Arrays.copyOfRange(rowMajor, point * dimension, (point + 1) * dimension);
    }

    /** Returns a copy of one coordinate of every point. */
    public double[] column(int coordinate) {
        double[] values = new double[size()];
        Arrays.setAll(values, point -> get(point, coordinate));
        return values;
    }

    /** Returns a copy of all coordinates, in the layout of {@link #ofRowMajor}. */
    public double[] toRowMajor() {
        return rowMajor.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Points that && dimension == that.dimension && Arrays.equals(rowMajor, that.rowMajor);
    }

    @Override
    public int hashCode() {
        return 31 * dimension + Arrays.hashCode(rowMajor);
    }
}
