package org.outward.engine;

/**
 * All that determines a {@link Fit} besides the data, and so a key under which to cache it.
 *
 * @param grid the points of the unit ball that the rows are matched to
 * @param seed the source of the random grids; one seed gives nearly the same grids for nearly the same size
 * @param centre the origin from which risk is measured
 */
public record FitSettings(Grid grid, long seed, Centre centre) {
    /** Ten random grids as large as the data, seed 1, centred on the mean. */
    public static final FitSettings DEFAULT = new FitSettings(Grid.auto(10), 1, Centre.MEAN);

    public FitSettings withGrid(Grid other) {
        return new FitSettings(other, seed, centre);
    }

    public FitSettings withSeed(long other) {
        return new FitSettings(grid, other, centre);
    }

    public FitSettings withCentre(Centre other) {
        return new FitSettings(grid, seed, other);
    }
}
