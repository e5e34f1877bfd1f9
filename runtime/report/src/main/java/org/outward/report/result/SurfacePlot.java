package org.outward.report.result;

/**
 * A function on the unit disc, or on its positive quarter.
 *
 * @param values on a square lattice, best of side about 101: {@code values[i][j]} is the value at the i-th u1 and the
 *     j-th u2, and NaN outside the disc
 * @param positive whether the lattice runs from 0 to 1, as for a positive grid, and not from -1 to 1
 */
public record SurfacePlot(Context context, Kind kind, double[][] values, boolean positive) implements Plot {

    /** On the whole disc. */
    public SurfacePlot(Context context, Kind kind, double[][] values) {
        this(context, kind, values, false);
    }

    /** Which function it is. */
    public enum Kind {
        POTENTIAL,
        RISK
    }
}
