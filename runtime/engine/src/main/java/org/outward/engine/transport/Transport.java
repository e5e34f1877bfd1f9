package org.outward.engine.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

/** Exact optimal transport between observations and a grid. */
public final class Transport {
    private Transport() {}

    /** Maximises the sum of {@code mass * <u, x>}, with mass 1/N on each row and 1/n on each gridpoint. */
    public static Plan solve(DistinctPoints observations, Points grid, Cancellation cancellation) {
        Points x = observations.points();
        int size = x.size();
        long[] room = new long[size];
        Arrays.setAll(room, i -> (long) observations.multiplicity(i) * grid.size());
        List<Map<Integer, Long>> flows = new ArrayList<>();
        double[] prices = new double[size];
        for (int i = 0; i < size; i++) {
            flows.add(new HashMap<>());
            prices[i] = 0.6 * Math.sqrt(gain(x, i, x, i));
        }
        for (int j = 0; j < grid.size(); j++) {
            for (long left = observations.rows(); left > 0; ) {
                cancellation.check();
                left -= augment(x, grid, j, left, room, flows, prices);
            }
        }
        TreeMap<Long, Long> entries = new TreeMap<>();
        for (int i = 0; i < size; i++) {
            for (Map.Entry<Integer, Long> flow : flows.get(i).entrySet()) {
                entries.put((long) flow.getKey() * size + i, flow.getValue());
            }
        }
        int[] to = entries.keySet().stream().mapToInt(key -> (int) (key % size)).toArray();
        int[] from =
                entries.keySet().stream().mapToInt(key -> (int) (key / size)).toArray();
        double total = (double) observations.rows() * grid.size();
        double[] masses =
                entries.values().stream().mapToDouble(units -> units / total).toArray();
        double value = 0;
        for (int e = 0; e < to.length; e++) {
            double own = gain(grid, from[e], x, to[e]);
            value += masses[e] * own;
            for (int i = 0; i < size; i++) {
                double other = gain(grid, from[e], x, i);
                double scale = Math.abs(own) + Math.abs(other) + prices[i] + prices[to[e]];
                if (other - prices[i] > own - prices[to[e]] + 1e-11 * scale) {
                    throw new IllegalStateException("the plan is not optimal");
                }
            }
        }
        return new Plan(to, from, masses, prices, value);
    }

    private static long augment(
            Points x,
            Points grid,
            int source,
            long left,
            long[] room,
            List<Map<Integer, Long>> flows,
            double[] prices) {
        int size = x.size();
        double[] distance = new double[size];
        Arrays.setAll(distance, i -> prices[i] - gain(grid, source, x, i));
        int[] via = Indices.filled(size, source);
        int[] previous = Indices.filled(size, -1);
        boolean[] settled = new boolean[size];
        int at;
        while (true) {
            at = -1;
            for (int i = 0; i < size; i++) {
                if (!settled[i] && (at < 0 || distance[i] < distance[at])) {
                    at = i;
                }
            }
            if (room[at] > 0) {
                break;
            }
            settled[at] = true;
            for (int j : flows.get(at).keySet()) {
                double base = distance[at] + gain(grid, j, x, at) - prices[at];
                for (int i = 0; i < size; i++) {
                    double reached = base + prices[i] - gain(grid, j, x, i);
                    if (!settled[i] && reached < distance[i]) {
                        distance[i] = reached;
                        via[i] = j;
                        previous[i] = at;
                    }
                }
            }
        }
        long units = Math.min(left, room[at]);
        for (int i = at; previous[i] >= 0; i = previous[i]) {
            units = Math.min(units, flows.get(previous[i]).getOrDefault(via[i], 0L));
        }
        room[at] -= units;
        for (int i = at; i >= 0; i = previous[i]) {
            flows.get(i).merge(via[i], units, Long::sum);
            if (previous[i] >= 0) {
                flows.get(previous[i]).merge(via[i], -units, Long::sum);
                flows.get(previous[i]).remove(via[i], 0L);
            }
        }
        for (int i = 0; i < size; i++) {
            prices[i] += settled[i] ? distance[at] - distance[i] : 0;
        }
        return units;
    }

    static double gain(Points grid, int j, Points x, int i) {
        double sum = 0;
        for (int c = 0; c < x.dimension(); c++) {
            sum += grid.get(j, c) * x.get(i, c);
        }
        return sum;
    }
}
