package org.outward.engine;

import org.outward.common.SizeLimits;
import org.outward.engine.MethodException.Reason;

/** The sizes beyond which the engine refuses a request before it starts any work. */
public final class Limits {
    /** The most columns. */
    public static final int MAX_DIMENSION = SizeLimits.DIMENSION;

    /** The most rows, and the most points in one grid. */
    public static final int MAX_ROWS = SizeLimits.ROWS;

    /** The most grids. */
    public static final int MAX_GRIDS = SizeLimits.GRIDS;

    /** The largest n times m, where the number of rows stands in for n if it is larger. */
    public static final int MAX_GRIDPOINTS = SizeLimits.ALL_GRIDPOINTS;

    /** The most coordinates in the data, and in all grids together. */
    public static final int MAX_COORDINATES = 200_000_000;

    /** The largest absolute value in the data; squares and sums of it are still finite. */
    public static final double MAX_MAGNITUDE = 1e100;

    /** The least spread of rows that differ; below it, products lose their digits. */
    static final double MIN_SPREAD = 1e-300;

    /** The most columns for which volumes are computed. */
    public static final int MAX_VOLUME_DIMENSION = SizeLimits.VOLUME_DIMENSION;

    private Limits() {}

    /** Returns the fewest rows that can be fitted: one more than it takes to span the space. */
    public static int minimumRows(int dimension) {
        return dimension + 2;
    }

    static int mostPoints(int dimension) {
        return Math.min(MAX_ROWS, MAX_COORDINATES / dimension);
    }

    static void checkData(int rows, int dimension) {
        if (dimension > MAX_DIMENSION) {
            throw MethodException.of(
                    Reason.LIMIT,
                    "%s columns are more than the limit of %s. Use fewer columns.",
                    dimension,
                    MAX_DIMENSION);
        }
        int most = mostPoints(dimension);
        if (rows > most) {
            throw MethodException.of(
                    Reason.LIMIT, "%s rows are more than the limit of %s. Use fewer rows.", rows, most);
        }
    }

    static void checkGrids(int gridpoints, int grids, int rows, int dimension) {
        if (gridpoints > MAX_ROWS) {
            throw MethodException.of(
                    Reason.LIMIT,
                    "A grid of %s points is larger than the limit of %s. Use a smaller grid.",
                    gridpoints,
                    MAX_ROWS);
        }
        if (grids > MAX_GRIDS) {
            throw MethodException.of(
                    Reason.LIMIT, "%s grids are more than the limit of %s. Use fewer; 10 is usual.", grids, MAX_GRIDS);
        }
        int points = Math.max(gridpoints, rows);
        int most = Math.min(MAX_GRIDPOINTS, MAX_COORDINATES / dimension);
        if ((long) points * grids > most) {
            throw MethodException.of(
                    Reason.LIMIT,
                    "Matching %s points on each of %s grids makes %s in all, more than the limit of %s."
                            + " Use fewer or smaller grids.",
                    points,
                    grids,
                    (long) points * grids,
                    most);
        }
    }
}
