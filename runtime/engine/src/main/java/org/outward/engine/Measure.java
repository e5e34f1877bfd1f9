package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import org.outward.engine.internal.Vectors;

/**
 * A risk measure: the mean of {@code <u, Q(u)>} over a {@link Part} of the gridpoints.
 *
 * @param value the measure, in the unit of the data
 * @param byColumn each column's part; added in order they give the value exactly
 * @param gridpoints how many points of one grid it averages over
 * @param share their share of the grid, so that rho = share times tail + (1 - share) times trimmed
 */
public record Measure(double value, List<Double> byColumn, int gridpoints, double share) {
    public Measure {
        byColumn = List.copyOf(byColumn);
    }

    static Measure of(double[] byColumn, int gridpoints, double share) {
        return new Measure(
                Vectors.sum(byColumn), Arrays.stream(byColumn).boxed().toList(), gridpoints, share);
    }
}
