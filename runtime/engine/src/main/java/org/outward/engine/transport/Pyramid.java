package org.outward.engine.transport;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.outward.engine.core.Cancellation;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.KdSplitter;

/**
 * Coarse versions of a cloud. Level k holds the centroids of 2^k groups of exactly equal mass, made by k-d splits that
 * share out the point on the cut. So two clouds' levels always pose a plain assignment, whatever their own masses.
 * Groups that consist of the same single point are merged.
 */
final class Pyramid {
    private final Cloud cloud;
    private final Cancellation cancellation;
    private final KdSplitter splitter;
    private final int[] order;
    /** The mass of each point that belongs to the group being split. */
    private final double[] share;

    private final Level[] levels;

    private Pyramid(Cloud cloud, int depth, Cancellation cancellation) {
        this.cloud = cloud;
        this.cancellation = cancellation;
        this.splitter = new KdSplitter(cloud);
        this.order = splitter.order();
        this.share = new double[cloud.size()];
        this.levels = new Level[depth + 1];
        for (int i = 0; i < share.length; i++) {
            share[i] = cloud.masses()[i];
        }
        for (int k = 0; k <= depth; k++) {
            levels[k] = new Level(1 << k);
        }
    }

    /** Returns the levels {@code 0 .. depth}. */
    static Cloud[] of(Cloud cloud, int depth, Cancellation cancellation) {
        Pyramid pyramid = new Pyramid(cloud, depth, cancellation);
        pyramid.split(0, 0, cloud.size(), pyramid.massOf(0, cloud.size()));
        Cloud[] clouds = new Cloud[depth + 1];
        for (int k = 0; k <= depth; k++) {
            clouds[k] = pyramid.levels[k].toCloud();
        }
        return clouds;
    }

    private void split(int level, int from, int to, double mass) {
        if (to - from == 1) {
            for (int k = level; k < levels.length; k++) {
                levels[k].addPoint(order[from], 1L << (k - level));
            }
            return;
        }
        levels[level].addCentroid(from, to, mass);
        if (level + 1 == levels.length) {
            return;
        }
        cancellation.check();
        double half = mass / 2;
        int cut = weightedMedian(from, to, half);
        int point = order[cut];
        double left = half - massOf(from, cut);
        double right = share[point] - left;
        share[point] = left;
        split(level + 1, from, cut + 1, half);
        order[cut] = point;
        share[point] = right;
        split(level + 1, right > 0 || cut + 1 == to ? cut : cut + 1, to, half);
    }

    /** Orders the range around the point at which the running mass reaches {@code half}, and returns its place. */
    private int weightedMedian(int from, int to, double half) {
        splitter.chooseAxis(from, to);
        int low = from;
        int high = to;
        double wanted = half;
        while (true) {
            int middle = (low + high - 1) >>> 1;
            splitter.select(low, high, middle);
            double before = massOf(low, middle);
            double through = before + share[order[middle]];
            if (wanted <= before && middle > low) {
                high = middle;
            } else if (wanted > through && middle + 1 < high) {
                wanted -= through;
                low = middle + 1;
            } else {
                return middle;
            }
        }
    }

    private double massOf(int from, int to) {
        double mass = 0;
        for (int at = from; at < to; at++) {
            mass += share[order[at]];
        }
        return mass;
    }

    private final class Level {
        private final double[] coordinates;
        private final long[] masses;
        private final Map<Integer, Integer> groupOfPoint = new HashMap<>();
        private int size;

        Level(int groups) {
            coordinates = new double[groups * cloud.dimension()];
            masses = new long[groups];
        }

        void addCentroid(int from, int to, double mass) {
            int d = cloud.dimension();
            for (int c = 0; c < d; c++) {
                double sum = 0;
                for (int at = from; at < to; at++) {
                    sum += share[order[at]] * cloud.coordinates()[order[at] * d + c];
                }
                coordinates[size * d + c] = sum / mass;
            }
            masses[size++] = 1;
        }

        void addPoint(int point, long groups) {
            int group = groupOfPoint.computeIfAbsent(point, unused -> size++);
            cloud.copy(point, coordinates, group);
            masses[group] += groups;
        }

        Cloud toCloud() {
            int d = cloud.dimension();
            Cloud groups = new Cloud(d, Arrays.copyOf(coordinates, size * d), Arrays.copyOf(masses, size));
            // Merging shifts the groups out of their k-d order.
            return size == masses.length ? groups : groups.select(KdSplitter.treeOrder(groups, cancellation));
        }
    }
}
