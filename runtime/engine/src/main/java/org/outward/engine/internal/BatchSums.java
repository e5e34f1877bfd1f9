package org.outward.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

/**
 * The softmax sums at a batch of points, taken plane by plane. No plane is skipped, but every loop runs over the points and has
 * no branch, so the processor does several at once. Each is short, because the compiler vectorises no long ones.
 *
 * <p>A weight exp(y), with y at most 0, is the series of exp(y / 256) to degree 8, squared eight times. Each squaring doubles the
 * relative error, so the first four work on the difference from 1: (1 + m)^2 - 1 = m (2 + m). The weight is then off by less
 * than 2e-14 of itself down to y = -15, and 1e-10 down to y = -40, where it is lost in the rounding of the top plane's.
 */
final class BatchSums {
    /** Enough points to hide the start of a loop, and few enough for the fastest cache. */
    private static final int SIZE = 256;

    /** The series is not used below this y / 256, where it gives a weight of less than 1e-240. */
    private static final double LOWEST_ARGUMENT = -2.5;

    private static final int PLANES_PER_CHECK = 1024;

    private final SoftmaxMap map;
    private final Envelope envelope;
    private final double[][] columns;

    /** The height that has the weight 1 at each point. Nothing in the sums is higher, so no weight overflows. */
    private final double[] tops;

    private final double[] totals;
    private final double[][] firstMoments;

    /** The sum of some weights w_i and that of w_i x_i, where a plane of the given height has the weight 1. */
    record Share(double height, double total, double[] firstMoment) {}

    /** Sums some planes at the chosen points, which are then known by their positions among the chosen. */
    BatchSums(SoftmaxMap map, int[] planes, Points points, int[] chosen, Cancellation cancellation) {
        this.map = map;
        envelope = map.envelope();
        columns = new double[points.dimension()][chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            for (int c = 0; c < columns.length; c++) {
                columns[c][k] = points.get(chosen[k], c);
            }
        }
        tops = new double[chosen.length];
        Arrays.fill(tops, Double.NEGATIVE_INFINITY);
        totals = new double[chosen.length];
        firstMoments = new double[columns.length][chosen.length];
        double[] work = new double[chosen.length];
        forEach(planes, cancellation, plane -> raise(tops, products(plane, work), envelope.price(plane)));
        forEach(planes, cancellation, plane -> addPlane(plane, work));
    }

    /** Cuts the points into batches of nearly equal size. */
    static List<int[]> batches(int[] points) {
        long count = (points.length + SIZE - 1L) / SIZE;
        return LongStream.range(0, count)
                .mapToObj(at -> Arrays.copyOfRange(
                        points, (int) (at * points.length / count), (int) ((at + 1) * points.length / count)))
                .toList();
    }

    private static void forEach(int[] planes, Cancellation cancellation, IntConsumer action) {
        for (int at = 0; at < planes.length; at++) {
            if (at % PLANES_PER_CHECK == 0) {
                cancellation.check();
            }
            action.accept(planes[at]);
        }
    }

    /** Writes {@code <u, x>} for each point u, with the rounding of {@link Envelope#height}, and returns the array. */
    private double[] products(int plane, double[] products) {
        Arrays.fill(products, 0);
        for (int c = 0; c < columns.length; c++) {
            addMultiple(products, envelope.coordinate(plane, c), columns[c]);
        }
        return products;
    }

    private void addPlane(int plane, double[] work) {
        toArguments(products(plane, work), envelope.price(plane), tops, map.xi() / 256);
        toExpMinusOne(work);
        toWeights(work);
        double rows = map.multiplicities()[plane];
        addMultiple(totals, rows, work);
        for (int c = 0; c < columns.length; c++) {
            addMultiple(firstMoments[c], rows * envelope.coordinate(plane, c), work);
        }
    }

    void add(int point, Share share) {
        double top = Math.max(share.height(), tops[point]);
        double own = StrictMath.exp(map.xi() * (tops[point] - top));
        double other = StrictMath.exp(map.xi() * (share.height() - top));
        tops[point] = top;
        totals[point] = own * totals[point] + other * share.total();
        for (int c = 0; c < columns.length; c++) {
            firstMoments[c][point] = own * firstMoments[c][point] + other * share.firstMoment()[c];
        }
    }

    double[] mean(int point) {
        double[] mean = new double[columns.length];
        Arrays.setAll(mean, c -> firstMoments[c][point] / totals[point]);
        return mean;
    }

    private static void addMultiple(double[] sums, double factor, double[] terms) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += factor * terms[k];
        }
    }

    private static void raise(double[] tops, double[] products, double price) {
        for (int k = 0; k < tops.length; k++) {
            tops[k] = Math.max(tops[k], products[k] - price);
        }
    }

    private static void toArguments(double[] values, double price, double[] tops, double scale) {
        for (int k = 0; k < values.length; k++) {
            values[k] = Math.max(LOWEST_ARGUMENT, scale * (values[k] - price - tops[k]));
        }
    }

    private static void toExpMinusOne(double[] values) {
        for (int k = 0; k < values.length; k++) {
            double r = values[k];
            double tail = 1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040 + r * (1.0 / 40_320)));
            values[k] = r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * tail))));
        }
    }

    private static void toWeights(double[] values) {
        for (int k = 0; k < values.length; k++) {
            values[k] = fourthPower(fourthPower(1 + fourthPowerLessOne(fourthPowerLessOne(values[k]))));
        }
    }

    /** Returns (1 + m)^4 - 1. */
    private static double fourthPowerLessOne(double m) {
        double square = m * (2 + m);
        return square * (2 + square);
    }

    private static double fourthPower(double value) {
        double square = value * value;
        return square * square;
    }
}
