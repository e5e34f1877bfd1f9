package org.outward.common;

/** The largest problem that is solved. The checks of a script refuse what the engine would refuse later. */
public final class SizeLimits {
    public static final int DIMENSION = 100;
    public static final int VOLUME_DIMENSION = 5;
    public static final int ROWS = 5_000_000;
    public static final int GRIDS = 10_000;
    public static final int ALL_GRIDPOINTS = 50_000_000;

    /** Of {@code group by}, and also the columns of {@code spread}. */
    public static final int GROUPS = 1000;

    public static final int SPREAD_CELLS = 50_000_000;

    private SizeLimits() {}
}
