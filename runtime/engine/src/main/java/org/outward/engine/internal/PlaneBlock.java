package org.outward.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.core.Cancellation;

/**
 * The top of the plane search tree, with leaves that hold their planes column by column. A softmax sum takes hundreds of planes,
 * and a scan that the processor vectorises finds them sooner than the lower levels of the tree would.
 *
 * @param group bounds the planes
 * @param planes the planes of a leaf; empty otherwise
 * @param columns each coordinate of those planes' points
 * @param prices those planes' lambda
 * @param multiplicities how many rows each of them stands for
 * @param halves the two children; empty for a leaf
 */
record PlaneBlock(
        PlaneGroup group,
        int[] planes,
        double[][] columns,
        double[] prices,
        double[] multiplicities,
        List<PlaneBlock> halves) {
    static final int LEAF_SIZE = 256;

    static PlaneBlock of(Envelope envelope, double[] multiplicities, Cancellation cancellation) {
        return of(envelope.root(), envelope.points().size(), envelope, multiplicities, cancellation);
    }

    private static PlaneBlock of(
            PlaneGroup group, int mostPlanes, Envelope envelope, double[] multiplicities, Cancellation cancellation) {
        cancellation.check();
        if (mostPlanes > LEAF_SIZE) {
            List<PlaneBlock> halves = group.halves().stream()
                    .map(half -> of(half, (mostPlanes + 1) / 2, envelope, multiplicities, cancellation))
                    .toList();
            return new PlaneBlock(group, new int[0], new double[0][], new double[0], new double[0], halves);
        }
        int[] planes = members(group).toArray();
        double[][] columns = new double[envelope.points().dimension()][];
        Arrays.setAll(
                columns,
                c -> Arrays.stream(planes)
                        .mapToDouble(i -> envelope.coordinate(i, c))
                        .toArray());
        return new PlaneBlock(
                group,
                planes,
                columns,
                Arrays.stream(planes).mapToDouble(envelope::price).toArray(),
                Arrays.stream(planes).mapToDouble(i -> multiplicities[i]).toArray(),
                List.of());
    }

    private static IntStream members(PlaneGroup group) {
        return group.halves().isEmpty()
                ? Arrays.stream(group.members())
                : group.halves().stream().flatMapToInt(PlaneBlock::members);
    }

    /** Writes the heights of a leaf's planes, which equal those of {@link Envelope#height}. */
    void heights(double[] u, double[] heights) {
        int size = planes.length;
        double[] lambda = prices;
        if (u.length == 3) {
            double[] x = columns[0];
            double[] y = columns[1];
            double[] z = columns[2];
            double ux = u[0];
            double uy = u[1];
            double uz = u[2];
            for (int k = 0; k < size; k++) {
                heights[k] = ux * x[k] + uy * y[k] + uz * z[k] - lambda[k];
            }
            return;
        }
        Arrays.fill(heights, 0, size, 0);
        for (int c = 0; c < u.length; c++) {
            double[] column = columns[c];
            double factor = u[c];
            for (int k = 0; k < size; k++) {
                heights[k] += factor * column[k];
            }
        }
        for (int k = 0; k < size; k++) {
            heights[k] -= lambda[k];
        }
    }
}
