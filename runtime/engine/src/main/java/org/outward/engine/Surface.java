package org.outward.engine;

import java.util.Arrays;

/** A function on the unit disc, sampled on a square lattice. */
public final class Surface {
    private final double[] axis;
    private final double[][] heights;

    Surface(double[] axis, double[][] heights) {
        this.axis = axis;
        this.heights = heights;
    }

    /** Returns the lattice's coordinates, the same on both axes: from -1 to 1, or from 0 to 1 for a positive grid. */
    public double[] axis() {
        return axis.clone();
    }

    /** Returns the height over {@code (axis[i], axis[j])} at {@code [i][j]}; NaN outside the disc. */
    public double[][] heights() {
        return Arrays.stream(heights).map(double[]::clone).toArray(double[][]::new);
    }
}
