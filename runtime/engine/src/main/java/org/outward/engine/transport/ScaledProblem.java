package org.outward.engine.transport;

import java.math.BigInteger;
import java.util.Arrays;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.search.Axes;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Indices;
import org.outward.engine.internal.search.KdSplitter;
import org.outward.engine.internal.search.Scaled;

/**
 * A transport problem in the form that the solver likes: repeated gridpoints merged, masses in whole units, the
 * observations centred on their median, both clouds scaled exactly to coordinates up to 1, then {@link Balance}d if the route allows, and neighbours stored together.
 */
final class ScaledProblem {
    final Cloud grid;
    final Cloud observations;
    final Axes axes;
    final long unitsPerGridpoint;
    final long unitsPerRow;

    private final DistinctPoints data;
    private final Points gridRows;
    private final DistinctPoints distinctGrid;
    private final int[] gridOrder;
    private final int[] observationOrder;
    private final int priceExponent;

    ScaledProblem(DistinctPoints data, Points gridRows, Route route, Cancellation cancellation) {
        this.data = data;
        this.gridRows = gridRows;
        distinctGrid = DistinctPoints.of(gridRows, cancellation);
        int divisor = BigInteger.valueOf(data.rows())
                .gcd(BigInteger.valueOf(gridRows.size()))
                .intValue();
        unitsPerGridpoint = data.rows() / divisor;
        unitsPerRow = gridRows.size() / divisor;
        Scaled u = Scaled.of(distinctGrid.points());
        Scaled x = Scaled.centred(data.points(), cancellation);
        priceExponent = u.exponent() + x.exponent();
        axes = route == Route.PLAIN
                ? Axes.even(gridRows.dimension())
                : Balance.apply(x.coordinates(), u.coordinates(), gridRows.dimension(), cancellation);
        Cloud gridCloud = cloud(distinctGrid, u, unitsPerGridpoint);
        Cloud observationCloud = cloud(data, x, unitsPerRow);
        gridOrder = order(gridCloud, cancellation);
        observationOrder = order(observationCloud, cancellation);
        grid = gridCloud.select(gridOrder);
        observations = observationCloud.select(observationOrder);
    }

    private static Cloud cloud(DistinctPoints points, Scaled scaled, long unitsPerCopy) {
        long[] masses = new long[points.points().size()];
        for (int i = 0; i < masses.length; i++) {
            masses[i] = points.multiplicity(i) * unitsPerCopy;
        }
        return new Cloud(points.points().dimension(), scaled.coordinates(), masses);
    }

    /** In one dimension the points stay sorted. */
    private static int[] order(Cloud cloud, Cancellation cancellation) {
        return cloud.dimension() == 1 ? Indices.identity(cloud.size()) : KdSplitter.treeOrder(cloud, cancellation);
    }

    /** Translates a solution back, which uses up its flows. Copies of a gridpoint take its flows in turn. */
    Plan toPlan(Flows flows, boolean plain) {
        int[] placeOfGridpoint = new int[gridOrder.length];
        for (int at = 0; at < gridOrder.length; at++) {
            placeOfGridpoint[gridOrder[at]] = at;
        }
        int most = gridRows.size() + flows.count();
        int[] from = new int[most];
        int[] to = new int[most];
        double[] masses = new double[most];
        double totalUnits = (double) unitsPerGridpoint * gridRows.size();
        double value = 0;
        int size = 0;
        for (int j = 0; j < gridRows.size(); j++) {
            for (long left = unitsPerGridpoint; left > 0; size++) {
                int flow = flows.grid.firstFlow(placeOfGridpoint[distinctGrid.indexOfRow(j)]);
                long units = Math.min(left, flows.units(flow));
                from[size] = j;
                to[size] = observationOrder[flows.observations.pointOf(flow)];
                masses[size] = units / totalUnits;
                for (int c = 0; c < gridRows.dimension(); c++) {
                    value += masses[size] * gridRows.get(j, c) * data.points().get(to[size], c);
                }
                flows.withdraw(flow, units);
                left -= units;
            }
        }
        double[] prices = new double[observationOrder.length];
        for (int at = 0; at < prices.length; at++) {
            prices[observationOrder[at]] = Math.scalb(flows.observations.potentials[at], priceExponent);
        }
        return new Plan(
                Arrays.copyOf(to, size), Arrays.copyOf(from, size), Arrays.copyOf(masses, size), prices, value, plain);
    }
}
