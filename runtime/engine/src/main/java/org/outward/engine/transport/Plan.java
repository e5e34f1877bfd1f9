package org.outward.engine.transport;

/** An optimal transport plan: the pairs of an observation and a gridpoint that carry mass, and the dual prices. */
public final class Plan {
    private final int[] observations;
    private final int[] gridpoints;
    private final double[] masses;
    private final double[] prices;
    private final double value;
    private final boolean plain;

    Plan(int[] observations, int[] gridpoints, double[] masses, double[] prices, double value, boolean plain) {
        this.observations = observations;
        this.gridpoints = gridpoints;
        this.masses = masses;
        this.prices = prices;
        this.value = value;
        this.plain = plain;
    }

    /** Returns the number of entries. They are ordered by gridpoint. */
    public int size() {
        return masses.length;
    }

    /** Returns an entry's index into {@link DistinctPoints#points()}. */
    public int observation(int entry) {
        return observations[entry];
    }

    /** Returns an entry's index into the grid. */
    public int gridpoint(int entry) {
        return gridpoints[entry];
    }

    /** Returns an entry's mass, which is positive. All masses add up to 1. */
    public double mass(int entry) {
        return masses[entry];
    }

    /**
     * Returns a copy of the duals lambda_i, one per distinct observation, in the data's units: a gridpoint u is sent
     * only to maximisers of {@code <u, x_i> - lambda_i}. Adding a constant to all gives duals again.
     */
    public double[] prices() {
        return prices.clone();
    }

    /** Internal: returns whether no shortcut was taken, so that the prices are those of {@link Route#PLAIN}. */
    public boolean isPlain() {
        return plain;
    }

    /** Returns the maximised sum of {@code mass * <u, x>}. */
    public double value() {
        return value;
    }
}
