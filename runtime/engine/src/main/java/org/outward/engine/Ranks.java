package org.outward.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;
import org.outward.engine.transport.Plan;

/**
 * The center-outward ranks of the distinct points.
 *
 * @param points F: the mean of the gridpoints that a point is sent to, over all grids
 * @param orders the rank of |F| among the rows over N + 1, where ties share their mean rank
 * @param sortedNorms the |F| of all rows, ascending
 */
record Ranks(Points points, double[] orders, double[] sortedNorms) {
    /** Radii this close are equal but for rounding, as those of one ring of a regular grid are. */
    static final double SAME_RADIUS = 1e-12;

    static Ranks of(Sample sample, List<Matching> matchings) {
        Points points = average(sample, matchings);
        double[] norms = new double[points.size()];
        Arrays.setAll(norms, i -> Vectors.norm(points.row(i)));
        int[] outwards = IntStream.range(0, norms.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> norms[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] orders = new double[norms.length];
        double[] sortedNorms = new double[sample.rows()];
        int below = 0;
        int end = 0;
        while (end < outwards.length) {
            int start = end;
            int tied = 0;
            while (end < outwards.length && norms[outwards[end]] <= norms[outwards[start]] + SAME_RADIUS) {
                tied += sample.distinct().multiplicity(outwards[end]);
                end++;
            }
            for (int at = start; at < end; at++) {
                orders[outwards[at]] = (below + (tied + 1) / 2.0) / (sample.rows() + 1);
            }
            Arrays.fill(sortedNorms, below, below + tied, norms[outwards[start]]);
            below += tied;
        }
        return new Ranks(points, orders, sortedNorms);
    }

    private static Points average(Sample sample, List<Matching> matchings) {
        int dimension = sample.dimension();
        double[] sums = new double[sample.size() * dimension];
        double[] masses = new double[sample.size()];
        for (Matching matching : matchings) {
            Plan plan = matching.plan();
            for (int edge = 0; edge < plan.size(); edge++) {
                int i = plan.observation(edge);
                masses[i] += plan.mass(edge);
                for (int c = 0; c < dimension; c++) {
                    sums[i * dimension + c] += plan.mass(edge) * matching.grid().get(plan.gridpoint(edge), c);
                }
            }
        }
        Arrays.setAll(sums, at -> sums[at] / masses[at / dimension]);
        return Points.ofRowMajor(sums, dimension);
    }

    /** Returns the radius below which the given share of the |F| lie, interpolating between rows. */
    double radiusBelow(double share) {
        double position = Math.min(share * (sortedNorms.length + 1), sortedNorms.length);
        int whole = Math.min((int) position, sortedNorms.length - 1);
        double inner = whole == 0 ? 0 : sortedNorms[whole - 1];
        return inner + (position - whole) * (sortedNorms[whole] - inner);
    }
}
