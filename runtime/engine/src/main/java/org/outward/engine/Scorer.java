package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Chunks;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.Vectors;

/** Gives new rows a rank, through the conjugate of the potential. */
final class Scorer {
    /** Empirical. With none, normal rows in nine columns raise twice the alarms that they should. */
    private static final double GIVEN_BACK = 0.3;

    private final Sample sample;
    private final Ranks ranks;

    /** The planes {@code <F_j, x> - psi_j(F_j)} over the data's space. */
    private final Envelope conjugate;

    /** The planes {@code <u, x_i>}, whose highest tells how far the data reach in the direction u. */
    private final Envelope reach;

    private final double highestY;
    private final Chances chances;

    Scorer(Sample sample, Ranks ranks, Envelope potential, Workers workers) {
        this.sample = sample;
        this.ranks = ranks;
        int size = sample.size();
        double[] heights = new double[size];
        Arrays.setAll(heights, j -> potential.height(j, ranks.points().row(j)));
        conjugate = new Envelope(ranks.points(), heights, sample.points(), workers.cancellation());
        Points origins = Points.ofRowMajor(new double[size * sample.dimension()], sample.dimension());
        reach = new Envelope(sample.points(), new double[size], origins, workers.cancellation());
        highestY = IntStream.range(0, size)
                .mapToDouble(i -> y(i, sample.points().row(i)))
                .max()
                .orElseThrow();
        List<Double> asNew = Chunks.map(workers, size, this::yAsNew);
        chances = new Chances(sample.byRow(asNew::get));
    }

    /**
     * A fitted row has pulled its own rank outwards, so it gets the best of the others, unless an equal row would remain. Without
     * the row, though, those others would have taken over its gridpoints. A part of what it loses is given back for that.
     */
    private double yAsNew(int point) {
        double[] x = sample.points().row(point);
        double without = y(sample.distinct().multiplicity(point) > 1 ? point : conjugate.highestBut(point, x), x);
        return without + GIVEN_BACK * Math.max(0, y(point, x) - without);
    }

    static void check(Points rows, int dimension) {
        if (rows.dimension() != dimension) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT,
                    "The rows to score have %s columns but the fitted data have %s. Give the same columns.",
                    rows.dimension(),
                    dimension);
        }
        Limits.checkData(rows.size(), dimension);
        Sample.requireModerate(rows);
    }

    Score score(double[] row) {
        double[] x = Vectors.minus(Points.ofRows(row), sample.origin()).row(0);
        // Where the margin is 0 a fitted row ties with others, so it is looked up and not searched for.
        int fitted = indexOf(x);
        if (fitted >= 0) {
            return new Score(ranks.orders()[fitted], y(fitted, x), false, chances.of(y(fitted, x)));
        }
        int j = conjugate.highest(x);
        double[] rank = ranks.points().row(j);
        boolean furthest = Vectors.dot(rank, x) > reach.height(reach.highest(rank), rank);
        return new Score(ranks.orders()[j], y(j, x), furthest || y(j, x) > highestY, chances.of(y(j, x)));
    }

    private double y(int point, double[] x) {
        return Vectors.dot(ranks.points().row(point), Vectors.plus(x, -1, sample.centre()));
    }

    /** Bisects the distinct points, which stand in lexicographic order; -1 if x is none of them. */
    private int indexOf(double[] x) {
        int low = 0;
        int high = sample.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int comparison = Arrays.compare(sample.points().row(middle), x);
            if (comparison == 0) {
                return middle;
            }
            low = comparison < 0 ? middle + 1 : low;
            high = comparison < 0 ? high : middle;
        }
        return -1;
    }
}
