package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.search.Indices;

/** Slow textbook methods on dense matrices, which have nothing in common with the solver. */
final class Oracle {
    private Oracle() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) {
            sum += a[c] * b[c];
        }
        return sum;
    }

    /** Returns the inner products, a row for each of the first points. */
    static double[][] gains(Points first, Points second) {
        double[][] others = new double[second.size()][];
        Arrays.setAll(others, second::row);
        double[][] gains = new double[first.size()][second.size()];
        for (int i = 0; i < gains.length; i++) {
            double[] own = first.row(i);
            Arrays.setAll(gains[i], j -> dot(own, others[j]));
        }
        return gains;
    }

    /** Returns the best mean gain over all permutations. */
    static double bruteForce(double[][] gains) {
        return bestFrom(gains, 0, 0) / gains.length;
    }

    private static double bestFrom(double[][] gains, int row, int taken) {
        double best = row == gains.length ? 0 : Double.NEGATIVE_INFINITY;
        for (int column = 0; column < gains.length; column++) {
            if ((taken >> column & 1) == 0) {
                best = Math.max(best, gains[row][column] + bestFrom(gains, row + 1, taken | 1 << column));
            }
        }
        return best;
    }

    /** Returns the optimal value with equal masses on each side, by the Hungarian method for transport problems. */
    static double optimum(Points rows, Points grid) {
        double[][] gains = gains(grid, rows);
        int[][] flows = new int[rows.size()][grid.size()];
        int[] room = new int[rows.size()];
        Arrays.fill(room, grid.size());
        double[] prices = new double[rows.size()];
        Arrays.setAll(prices, i -> Math.sqrt(dot(rows.row(i), rows.row(i))) / 2);
        for (int j = 0; j < grid.size(); j++) {
            int left = rows.size();
            while (left > 0) {
                left -= augment(gains, flows, room, prices, j, left);
            }
        }
        double sum = 0;
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < grid.size(); j++) {
                sum += flows[i][j] * gains[j][i];
            }
        }
        return sum / rows.size() / grid.size();
    }

    private static int augment(double[][] gains, int[][] flows, int[] room, double[] prices, int source, int left) {
        double[] distances = new double[room.length];
        Arrays.setAll(distances, i -> prices[i] - gains[source][i]);
        int[] via = Indices.filled(room.length, source);
        int[] previous = Indices.filled(room.length, -1);
        boolean[] settled = new boolean[room.length];
        int at = nearest(distances, settled);
        for (; room[at] == 0; at = nearest(distances, settled)) {
            settled[at] = true;
            for (int j = 0; j < gains.length; j++) {
                for (int i = 0; flows[at][j] > 0 && i < room.length; i++) {
                    double distance = distances[at] + (gains[j][at] - prices[at]) - (gains[j][i] - prices[i]);
                    if (!settled[i] && distance < distances[i]) {
                        distances[i] = distance;
                        via[i] = j;
                        previous[i] = at;
                    }
                }
            }
        }
        int amount = Math.min(left, room[at]);
        for (int i = at; previous[i] >= 0; i = previous[i]) {
            amount = Math.min(amount, flows[previous[i]][via[i]]);
        }
        room[at] -= amount;
        for (int i = at; i >= 0; i = previous[i]) {
            flows[i][via[i]] += amount;
            if (previous[i] >= 0) {
                flows[previous[i]][via[i]] -= amount;
            }
        }
        for (int i = 0; i < room.length; i++) {
            prices[i] += settled[i] ? distances[at] - distances[i] : 0;
        }
        return amount;
    }

    private static int nearest(double[] distances, boolean[] settled) {
        int nearest = -1;
        for (int i = 0; i < distances.length; i++) {
            if (!settled[i] && (nearest < 0 || distances[i] < distances[nearest])) {
                nearest = i;
            }
        }
        return nearest;
    }

    /** Returns the least mean of a cycle with the weights {@code <F_i, x_i - x_j>}, by Karp's theorem. */
    static double leastCycleMean(Points observations, Points ranks) {
        int size = observations.size();
        double[][] gains = gains(ranks, observations);
        double[][] walks = new double[size + 1][size];
        for (int steps = 1; steps <= size; steps++) {
            Arrays.fill(walks[steps], Double.POSITIVE_INFINITY);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double walk = walks[steps - 1][j] + gains[i][i] - gains[i][j];
                    walks[steps][i] = i != j && walk < walks[steps][i] ? walk : walks[steps][i];
                }
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double most = Double.NEGATIVE_INFINITY;
            for (int steps = 0; steps < size; steps++) {
                most = Math.max(most, (walks[size][i] - walks[steps][i]) / (size - steps));
            }
            least = Math.min(least, most);
        }
        return least;
    }

    /** Runs the solver under test. */
    static Plan solve(Points rows, Points grid) {
        return Transport.solve(DistinctPoints.of(rows), grid, Cancellation.NEVER);
    }
}
