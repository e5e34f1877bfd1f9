package org.outward.engine;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.internal.GridDirections;
import org.outward.engine.internal.Vectors;

/**
 * A {@link Grid} laid out for data of a known size.
 *
 * @param radii the norm of each gridpoint, which is the same in all grids
 * @param count the number of grids
 * @param positive whether no gridpoint has a negative coordinate by design
 * @param points makes the grid with a given number
 */
record GridLayout(double[] radii, int count, boolean positive, IntFunction<Points> points) {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    static GridLayout of(Grid grid, int rows, int dimension, long seed) {
        if (grid instanceof Grid.Random random) {
            return random(random, rows, dimension, seed);
        }
        if (grid instanceof Grid.Even even) {
            return EvenGrid.layOut(even, rows, dimension, seed);
        }
        if (grid instanceof Grid.Regular regular) {
            return regular(regular, rows, dimension, seed);
        }
        return given((Grid.Given) grid, rows, dimension);
    }

    /**
     * Directions are dealt from the outermost radius inwards. One more point then joins at the centre and moves the
     * others by less than 1/n, so windows of nearly equal size see nearly the same grid.
     */
    private static GridLayout random(Grid.Random grid, int rows, int dimension, long seed) {
        int size = grid.points().orElse(rows);
        Limits.checkGrids(size, grid.count(), rows, dimension);
        double[] radii = new double[size];
        Arrays.setAll(radii, j -> (size - j) / (size + 1.0));
        return new GridLayout(radii, grid.count(), grid.positiveOnly(), number -> {
            Draws draws = new Draws(seed, Seeds.GRID, number);
            double[] values = new double[size * dimension];
            for (int j = 0; j < size; j++) {
                double[] direction = draws.direction(dimension);
                for (int c = 0; c < dimension; c++) {
                    values[j * dimension + c] =
                            radii[j] * (grid.positiveOnly() ? Math.abs(direction[c]) : direction[c]);
                }
            }
            return Points.ofRowMajor(values, dimension);
        });
    }

    private static GridLayout regular(Grid.Regular grid, int rows, int dimension, long seed) {
        long offCentre = (long) grid.radii() * grid.directions();
        if (dimension == 1 && grid.directions() != 2) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "One column has only 2 directions, up and down, not %s. Use a regular grid with 2 directions.",
                    grid.directions());
        }
        if (offCentre > rows) {
            throw MethodException.of(
                    Reason.TOO_FEW_ROWS,
                    "A regular grid of %s radii and %s directions has %s points, more than the %s rows."
                            + " Choose them so that radii times directions is at most %s.",
                    grid.radii(),
                    grid.directions(),
                    offCentre,
                    rows,
                    rows);
        }
        double[][] directions = spreadDirections(grid.directions(), dimension, seed);
        double[] radii = new double[rows];
        double[] values = new double[rows * dimension];
        for (int j = 0; j < offCentre; j++) {
            int ring = j / directions.length;
            radii[j] = (grid.radii() - ring) / (grid.radii() + 1.0);
            for (int c = 0; c < dimension; c++) {
                values[j * dimension + c] = radii[j] * directions[j % directions.length][c];
            }
        }
        return new GridLayout(radii, 1, false, number -> Points.ofRowMajor(values, dimension));
    }

    /** Even on the circle, a Fibonacci spiral on the sphere, and otherwise random in opposite pairs. */
    private static double[][] spreadDirections(int count, int dimension, long seed) {
        Draws draws = new Draws(seed, Seeds.GRID);
        double[][] directions = new double[count][];
        for (int s = 0; s < count; s++) {
            if (dimension == 2) {
                directions[s] = Vectors.polar(1, 2 * Math.PI * s / count);
            } else if (dimension == 3) {
                double height = 1 - (2 * s + 1.0) / count;
                double[] around = Vectors.polar(Math.sqrt(1 - height * height), GOLDEN_ANGLE * s);
                directions[s] = new double[] {around[0], around[1], height};
            } else {
                directions[s] = s % 2 == 0 ? draws.direction(dimension) : Vectors.times(-1, directions[s - 1]);
            }
        }
        return directions;
    }

    private static GridLayout given(Grid.Given grid, int rows, int dimension) {
        Points points = grid.points();
        if (points.dimension() != dimension) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "The grid has %s columns but the data have %s. Give a grid with one column for each data column.",
                    points.dimension(),
                    dimension);
        }
        Limits.checkGrids(points.size(), 1, rows, dimension);
        double[] radii = new double[points.size()];
        Arrays.setAll(radii, j -> Vectors.norm(points.row(j)));
        return new GridLayout(radii, 1, GridDirections.arePositive(grid), number -> points);
    }
}
