package org.outward.report.result;

/**
 * A function on the unit disc.
 *
 * @param values on a square lattice of side s, best about 101: {@code values[i][j]} is the value at u1 = -1 + 2i/(s - 1)
 *     and u2 = -1 + 2j/(s - 1), and NaN outside the disc
 */
public record SurfacePlot(Context context, Kind kind, double[][] values) implements Plot {

    /** Which function it is. */
    public enum Kind {
        POTENTIAL,
        RISK
    }
}
