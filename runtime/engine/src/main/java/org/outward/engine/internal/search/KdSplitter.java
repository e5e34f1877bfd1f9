package org.outward.engine.internal.search;

import org.outward.engine.core.Cancellation;

/** Splits ranges of a cloud's points along their widest coordinate, by permuting a list of the points. */
public final class KdSplitter {
    /** Ranges of up to this many points are left unordered. */
    static final int LEAF_SIZE = 16;

    private final Cloud cloud;
    private final int[] order;
    private final double[] keys;

    public KdSplitter(Cloud cloud) {
        this.cloud = cloud;
        this.order = Indices.identity(cloud.size());
        this.keys = new double[cloud.size()];
    }

    /** Returns the points so ordered that halving the list, again and again, gives a k-d tree. */
    public static int[] treeOrder(Cloud cloud, Cancellation cancellation) {
        KdSplitter splitter = new KdSplitter(cloud);
        splitter.halve(0, cloud.size(), cancellation);
        return splitter.order;
    }

    private void halve(int from, int to, Cancellation cancellation) {
        if (to - from > LEAF_SIZE) {
            cancellation.check();
            int middle = (from + to) >>> 1;
            chooseAxis(from, to);
            select(from, to, middle);
            halve(from, middle, cancellation);
            halve(middle, to, cancellation);
        }
    }

    /** Returns the list itself. */
    public int[] order() {
        return order;
    }

    /** Makes {@link #select} compare the coordinate with the largest variance in a range. */
    public void chooseAxis(int from, int to) {
        int d = cloud.dimension();
        double[] coordinates = cloud.coordinates();
        int step = 1 + (to - from) / 64;
        int axis = 0;
        double widest = -1;
        for (int c = 0; c < d; c++) {
            double origin = coordinates[order[from] * d + c];
            double sum = 0;
            double squares = 0;
            int count = 0;
            for (int at = from; at < to; at += step, count++) {
                double offset = coordinates[order[at] * d + c] - origin;
                sum += offset;
                squares += offset * offset;
            }
            double spread = squares - sum * sum / count;
            if (spread > widest) {
                widest = spread;
                axis = c;
            }
        }
        for (int at = from; at < to; at++) {
            keys[at] = coordinates[order[at] * d + axis];
        }
    }

    /** Moves to {@code target} the point that sorting the range would, with no larger before and no smaller after. */
    public void select(int from, int to, int target) {
        Quickselect.select(keys, order, from, to, target);
    }
}
