package org.outward.engine;

import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;

/**
 * Lays out a {@link Grid.Even}. Its m directions follow a Sobol sequence with a random digital shift, and get the radii
 * j/(m+1) from the rim inwards, so that every shell is evenly covered. On the whole ball each point u comes with -u, so
 * that the mean of every shell is 0, and the grid is turned at random.
 */
final class EvenGrid {
    static final int POINTS_PER_ROW = 20;

    private final int dimension;
    private final boolean positive;
    private final SobolSequenceGenerator sequence;
    private final long[] shift;
    private final double[][] axes;

    private EvenGrid(int dimension, boolean positive, Draws draws) {
        this.dimension = dimension;
        this.positive = positive;
        sequence = new SobolSequenceGenerator(dimension);
        shift = new long[dimension];
        Arrays.setAll(shift, c -> (long) (draws.uniform() * 0x1p52));
        axes = new double[dimension][];
        for (int c = 0; c < dimension; c++) {
            double[] axis = draws.direction(dimension);
            for (int earlier = 0; earlier < c; earlier++) {
                axis = Vectors.plus(axis, -Vectors.dot(axis, axes[earlier]), axes[earlier]);
            }
            axes[c] = Vectors.unit(axis);
        }
    }

    static GridLayout layOut(Grid.Even grid, int rows, int dimension, long seed) {
        int size = grid.points().orElse(rows * Math.min(POINTS_PER_ROW, Limits.mostPoints(dimension) / rows));
        Limits.checkGrids(size, 1, rows, dimension);
        int copies = grid.positiveOnly() ? 1 : 2;
        int directions = size / copies;
        // A point that is left without a partner gets the radius 0.
        double[] radii = new double[size];
        Arrays.setAll(radii, j -> (directions - Math.floorDiv(j, copies)) / (directions + 1.0));
        return new GridLayout(radii, 1, grid.positiveOnly(), number -> {
            EvenGrid even = new EvenGrid(dimension, grid.positiveOnly(), new Draws(seed, Seeds.GRID));
            double[] values = new double[size * dimension];
            double[] direction = new double[dimension];
            for (int j = 0; j < size; j++) {
                direction = j % copies == 0 ? even.nextDirection() : Vectors.times(-1, direction);
                System.arraycopy(Vectors.times(radii[j], direction), 0, values, j * dimension, dimension);
            }
            return Points.ofRowMajor(values, dimension);
        });
    }

    private double[] nextDirection() {
        double[] cube = sequence.nextVector();
        Arrays.setAll(cube, c -> (((long) (cube[c] * 0x1p52) ^ shift[c]) + 0.5) * 0x1p-52);
        double[] direction = ontoSphere(cube);
        return positive
                ? direction
                : Arrays.stream(axes)
                        .mapToDouble(axis -> Vectors.dot(axis, direction))
                        .toArray();
    }

    /**
     * Maps the cube onto a half of the sphere, or onto its positive part, keeping volumes. Of a uniform point's last k
     * coordinates, the last k - 2 hold the share U^(2/(k-2)) of the squared length, and the first two have a uniform angle.
     */
    private double[] ontoSphere(double[] cube) {
        double[] direction = new double[dimension];
        double left = 1;
        for (int c = 0; c + 1 < dimension; c += 2) {
            int rest = dimension - c - 2;
            double kept = rest == 0 ? 0 : StrictMath.pow(cube[c], 2.0 / rest);
            // An odd dimension's last coordinate is never negative, which already halves the sphere.
            double turns = positive ? 0.25 : c == 0 && dimension % 2 == 0 ? 0.5 : 1;
            double angle = 2 * Math.PI * turns * cube[rest == 0 ? c : c + 1];
            System.arraycopy(Vectors.polar(Math.sqrt(left * (1 - kept)), angle), 0, direction, c, 2);
            left *= kept;
        }
        if (dimension % 2 == 1) {
            direction[dimension - 1] = Math.sqrt(left);
        }
        return direction;
    }
}
