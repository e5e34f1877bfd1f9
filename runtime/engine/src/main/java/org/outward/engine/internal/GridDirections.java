package org.outward.engine.internal;

import java.util.Arrays;
import org.outward.engine.Grid;

/** The directions that a grid covers. */
public final class GridDirections {
    private GridDirections() {}

    /** Returns whether no gridpoint has a negative coordinate by design. */
    public static boolean arePositive(Grid grid) {
        return grid instanceof Grid.Given given
                ? Arrays.stream(given.points().toRowMajor()).allMatch(value -> value >= 0)
                : grid.positiveOnly();
    }

    /** Returns the angles of n sign curves in radians: 2 pi i / n, or (pi / 2) (i + 1/2) / n on a positive grid. */
    public static double[] signAngles(Grid grid, int count) {
        boolean positive = arePositive(grid);
        double[] angles = new double[count];
        Arrays.setAll(angles, i -> positive ? Math.PI / 2 * (i + 0.5) / count : 2 * Math.PI * i / count);
        return angles;
    }
}
