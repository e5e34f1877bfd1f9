package org.outward.engine.transport;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/**
 * Proves a plan optimal from the inputs and the plan alone; it shares no code or state with the search. The masses must
 * add up exactly, and each gridpoint u must be sent only to maximisers of {@code <u, x_i> - price_i}.
 *
 * <p>Each such value is trusted to about 1e-13 of {@code |x_i| + f}, where x is measured from its median and f is the
 * lowest decile of the {@code |x_i|}. So an outlier loosens only the comparisons that it takes part in.
 */
final class OptimalityCheck {
    private static final double TOLERANCE = 0x1p-43;
    /** Added to each bound, relative to the terms it sums, to cover its own rounding. */
    private static final double ROUNDING = 0x1p-49;

    private static final int SMALL_GROUP = 64;
    private static final double PAYING_SHARE = 0.75;
    private static final int SHARED_GROUPS = 6;
    private static final long LEAST_SHARED_PAIRS = 2_000_000;

    private final int d;
    private final double[] u;
    private final double[] x;
    private final Workers workers;
    private final Cancellation cancellation;
    private final IntConsumer progress;
    /** The prices plus their tolerances. */
    private final double[] raised;
    /** For each gridpoint, the least value among its partners plus that partner's tolerance. */
    private final double[] accepted;
    /** For each observation, one of its gridpoints. */
    private final int[] partners;

    private final int[] order;
    private final double reach;

    private OptimalityCheck(Points observations, Points grid, Plan plan, Workers workers, IntConsumer progress) {
        this.workers = workers;
        this.progress = progress;
        cancellation = workers.cancellation();
        d = grid.dimension();
        u = grid.toRowMajor();
        x = observations.toRowMajor();
        reach = Arrays.stream(u).map(Math::abs).max().orElseThrow();
        double[] sizes = centre(observations);
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        int central = 0;
        while (sizes[central] != sorted[0]) {
            central++;
        }
        double[] prices = plan.prices();
        double[] tolerances = new double[prices.length];
        raised = new double[prices.length];
        for (int i = 0; i < prices.length; i++) {
            tolerances[i] = TOLERANCE * reach * (sizes[i] + sorted[(sorted.length + 8) / 10]);
            raised[i] = prices[i] - prices[central] + tolerances[i];
            require(Double.isFinite(raised[i]), "a price is not finite");
        }
        accepted = new double[grid.size()];
        Arrays.fill(accepted, Double.POSITIVE_INFINITY);
        partners = new int[prices.length];
        for (int e = 0; e < plan.size(); e++) {
            int i = plan.observation(e);
            int j = plan.gridpoint(e);
            accepted[j] = Math.min(accepted[j], gain(j, i) - raised[i] + 2 * tolerances[i]);
            partners[i] = j;
        }
        order = new int[prices.length];
        Arrays.setAll(order, i -> i);
    }

    /** Throws an {@link IllegalStateException} unless the plan is optimal. {@code progress} hears of each few observations proved. */
    static void verify(DistinctPoints observations, Points grid, Plan plan, Workers workers, IntConsumer progress) {
        verifyMasses(observations, grid.size(), plan);
        OptimalityCheck check = new OptimalityCheck(observations.points(), grid, plan, workers, progress);
        int[] gridpoints = new int[grid.size()];
        Arrays.setAll(gridpoints, j -> j);
        check.verifyGroup(0, check.order.length, gridpoints, gridpoints.length, new Scratch(check.d));
    }

    /** Counts in units of 1/(N n), in which every mass of a correct plan is a whole number. */
    private static void verifyMasses(DistinctPoints observations, int gridSize, Plan plan) {
        double total = (double) observations.rows() * gridSize;
        long[] sent = new long[gridSize];
        long[] received = new long[observations.points().size()];
        for (int e = 0; e < plan.size(); e++) {
            long units = Math.round(plan.mass(e) * total);
            require(units > 0 && Math.abs(plan.mass(e) * total - units) <= 1e-15 * units, "a mass is impossible");
            sent[plan.gridpoint(e)] += units;
            received[plan.observation(e)] += units;
        }
        for (long units : sent) {
            require(units == observations.rows(), "a gridpoint has the wrong mass");
        }
        for (int i = 0; i < received.length; i++) {
            require(received[i] == (long) observations.multiplicity(i) * gridSize, "an observation has the wrong mass");
        }
    }

    /** Subtracts the medians, which changes all of a gridpoint's values alike, and returns each point's 1-norm. */
    private double[] centre(Points observations) {
        double[] sizes = new double[observations.size()];
        for (int c = 0; c < d; c++) {
            cancellation.check();
            double[] column = observations.column(c);
            Arrays.sort(column);
            for (int i = 0; i < sizes.length; i++) {
                x[i * d + c] -= column[column.length / 2];
                sizes[i] += Math.abs(x[i * d + c]);
            }
        }
        return sizes;
    }

    /** Verifies the observations {@code order[from .. to - 1]} against the first {@code count} gridpoints listed. */
    private void verifyGroup(int from, int to, int[] gridpoints, int count, Scratch scratch) {
        cancellation.check();
        double[] low = new double[d];
        double[] high = new double[d];
        int widest = enclose(from, to, low, high);
        int doubtful = moveDoubtfulToFront(from, to, low, high, gridpoints, count);
        // Boxes clear fewer gridpoints in higher dimensions, so there the scan takes over once they stop paying.
        boolean large = to - from > order.length / SHARED_GROUPS && (long) (to - from) * doubtful > LEAST_SHARED_PAIRS;
        boolean splits =
                large || to - from > 12 * d * d || (to - from > SMALL_GROUP && doubtful < PAYING_SHARE * count);
        int middle = splits ? partition(from, to, widest) : from;
        if (middle <= from || middle >= to) {
            verifyPairs(from, to, gridpoints, doubtful, scratch);
        } else if (large) {
            workers.map(2, half -> {
                verifyGroup(
                        half == 0 ? from : middle,
                        half == 0 ? middle : to,
                        Arrays.copyOf(gridpoints, doubtful),
                        doubtful,
                        new Scratch(d));
                return half;
            });
        } else {
            verifyGroup(from, middle, gridpoints, doubtful, scratch);
            verifyGroup(middle, to, gridpoints, doubtful, scratch);
        }
    }

    private int enclose(int from, int to, double[] low, double[] high) {
        int widest = 0;
        for (int c = 0; c < d; c++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int at = from; at < to; at++) {
                double value = x[order[at] * d + c];
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
            low[c] = least;
            high[c] = most;
            widest = most - least > high[widest] - low[widest] ? c : widest;
        }
        return widest;
    }

    /**
     * Clears gridpoints by {@code <u, x_i> - price_i <= max_box <u - s, x> + max_i (<s, x_i> - price_i)}, which holds for
     * any s, and returns how many are left.
     */
    private int moveDoubtfulToFront(int from, int to, double[] low, double[] high, int[] gridpoints, int count) {
        double[] slope = new double[d];
        double[] mid = new double[d];
        double[] half = new double[d];
        double extent = 0;
        for (int c = 0; c < d; c++) {
            for (int at = from; at < to; at++) {
                slope[c] += u[partners[order[at]] * d + c];
            }
            slope[c] /= to - from;
            mid[c] = low[c] / 2 + high[c] / 2;
            half[c] = high[c] / 2 - low[c] / 2;
            extent += Math.max(-low[c], high[c]);
        }
        double offset = Double.NEGATIVE_INFINITY;
        for (int at = from; at < to; at++) {
            double value = -raised[order[at]];
            for (int c = 0; c < d; c++) {
                value += slope[c] * x[order[at] * d + c];
            }
            offset = value > offset ? value : offset;
        }
        offset += ROUNDING * d * (reach * extent + Math.abs(offset));
        int doubtful = 0;
        for (int at = 0; at < count; at++) {
            int j = gridpoints[at];
            double bound = offset;
            for (int c = 0; c < d; c++) {
                double tilt = u[j * d + c] - slope[c];
                bound += tilt * mid[c] + Math.abs(tilt) * half[c];
            }
            if (!(bound <= accepted[j])) {
                gridpoints[at] = gridpoints[doubtful];
                gridpoints[doubtful++] = j;
            }
        }
        return doubtful;
    }

    private int partition(int from, int to, int c) {
        double[] sample = new double[9];
        for (int k = 0; k < sample.length; k++) {
            sample[k] = x[order[from + (int) ((k + 0.5) / sample.length * (to - from))] * d + c];
        }
        Arrays.sort(sample);
        double cut = sample[4];
        int middle = from;
        for (int at = from; at < to; at++) {
            int i = order[at];
            if (x[i * d + c] < cut || (x[i * d + c] == cut && at % 2 == 0)) {
                order[at] = order[middle];
                order[middle++] = i;
            }
        }
        return middle;
    }

    /** Copies the gridpoints into one array per coordinate, over which the compiler vectorises the sums. */
    private void verifyPairs(int from, int to, int[] gridpoints, int count, Scratch scratch) {
        scratch.reserve(count);
        double[][] columns = scratch.columns;
        double[] limits = scratch.limits;
        double[] room = scratch.room;
        for (int at = 0; at < count; at++) {
            limits[at] = accepted[gridpoints[at]];
            for (int c = 0; c < d; c++) {
                columns[c][at] = u[gridpoints[at] * d + c];
            }
        }
        for (int member = from; member < to; member++) {
            cancellation.check();
            int i = order[member];
            for (int c = 0; c < d; c++) {
                subtractMultiple(c == 0 ? limits : room, x[i * d + c], columns[c], room, count);
            }
            double least = -raised[i];
            for (int at = 0; at < count; at++) {
                require(room[at] >= least, "a gridpoint has a better partner");
            }
        }
        progress.accept(to - from);
    }

    /** One thread's working space for the pairs that no bound clears. */
    private static final class Scratch {
        final double[][] columns;
        double[] limits = new double[0];
        double[] room = new double[0];

        Scratch(int d) {
            columns = new double[d][0];
        }

        void reserve(int count) {
            if (count > room.length) {
                int capacity = Math.max(count, 2 * room.length);
                Arrays.setAll(columns, c -> new double[capacity]);
                limits = new double[capacity];
                room = new double[capacity];
            }
        }
    }

    private static void subtractMultiple(double[] from, double factor, double[] column, double[] result, int count) {
        for (int at = 0; at < count; at++) {
            result[at] = from[at] - factor * column[at];
        }
    }

    private double gain(int j, int i) {
        double sum = 0;
        for (int c = 0; c < d; c++) {
            sum += u[j * d + c] * x[i * d + c];
        }
        return sum;
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException("the transport plan failed its check of optimality: " + fault);
        }
    }
}
