package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.outward.engine.internal.Vectors;

/**
 * A risk measure: the mean of {@code <u, Q(u)>} over a {@link Part} of the gridpoints.
 *
 * @param value the measure, in the unit of the data
 * @param byColumn each column's part; added in order they give the value exactly
 * @param gridpoints how many points of one grid it averages over
 * @param share their share of the grid, so that rho = share times tail + (1 - share) times trimmed
 * @param gridError the standard error that the choice of grids gives the value; empty where one grid cannot show it
 */
public record Measure(double value, List<Double> byColumn, int gridpoints, double share, OptionalDouble gridError) {
    public Measure {
        byColumn = List.copyOf(byColumn);
    }

    public Measure(double value, List<Double> byColumn, int gridpoints, double share) {
        this(value, byColumn, gridpoints, share, OptionalDouble.empty());
    }

    /** Averages the columns' parts over the grids. */
    static Measure of(List<double[]> perGrid, GridWeights selection) {
        double[] byColumn = Vectors.mean(perGrid);
        return new Measure(
                Vectors.sum(byColumn),
                Arrays.stream(byColumn).boxed().toList(),
                selection.count(),
                selection.share(),
                Uncertainty.ofGrids(perGrid.stream().mapToDouble(Vectors::sum).toArray()));
    }
}
