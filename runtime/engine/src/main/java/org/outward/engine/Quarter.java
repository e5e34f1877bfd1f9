package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/**
 * A fit of a random quarter of the rows, on grids of a quarter of the size.
 *
 * @param points for each of its rows, which distinct point of the whole fit that is
 */
record Quarter(Fit fit, int[] points) {
    static final int COUNT = 4;

    private static final int LEAST_ROWS = 10;

    /** Shuffles the rows from their canonical order, so that the quarters do not depend on the order they came in. */
    static List<Quarter> split(Fit whole, Workers workers) {
        Grid grid = quarterGrid(whole);
        Sample sample = whole.sample();
        int[] shuffled = IntStream.range(0, sample.rows())
                .map(sample.distinct()::indexOfRow)
                .sorted()
                .toArray();
        long seed = whole.settings().seed();
        new Draws(seed, Seeds.QUARTERS).shuffle(shuffled);
        return workers.map(COUNT, number -> {
            int[] points = Arrays.copyOfRange(
                    shuffled, number * shuffled.length / COUNT, (number + 1) * shuffled.length / COUNT);
            double[][] rows = new double[points.length][];
            Arrays.setAll(rows, row -> sample.inDataCoordinates(sample.points().row(points[row])));
            FitSettings settings = whole.settings().withGrid(grid).withSeed(Seeds.derive(seed, Seeds.QUARTERS, number));
            return new Quarter(Fit.withPrices(Points.ofRows(rows), settings, workers), points);
        });
    }

    private static Grid quarterGrid(Fit whole) {
        Grid grid = whole.settings().grid();
        if (!(grid instanceof Grid.Random || grid instanceof Grid.Even)) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "A corrected value or an interval needs random grids or the even one, because it also fits smaller ones."
                            + " Use the default grid, or `set grid even`.");
        }
        int least = COUNT * Math.max(LEAST_ROWS, Limits.minimumRows(whole.dimension()));
        if (whole.rows() < least) {
            throw MethodException.of(
                    Reason.TOO_FEW_ROWS,
                    "A corrected value or an interval needs at least %s rows, because it also fits quarters of them,"
                            + " but has %s. Use more rows, or the uncorrected value.",
                    least,
                    whole.rows());
        }
        if (whole.gridpoints() < least) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "A corrected value or an interval needs grids of at least %s points, not %s. Use a larger grid.",
                    least,
                    whole.gridpoints());
        }
        OptionalInt points = OptionalInt.of((whole.gridpoints() + COUNT / 2) / COUNT);
        if (grid instanceof Grid.Random random) {
            return new Grid.Random(
                    random.points().isPresent() ? points : OptionalInt.empty(), random.count(), grid.positiveOnly());
        }
        boolean followsRows = whole.gridpoints() == EvenGrid.POINTS_PER_ROW * whole.rows();
        return new Grid.Even(followsRows ? OptionalInt.empty() : points, grid.positiveOnly());
    }
}
