package org.outward.engine.transport;

/** Splits ranges of a cloud's points along their widest coordinate, by permuting a list of the points. */
final class KdSplitter {
    private final Cloud cloud;
    private final int[] order;
    private final double[] keys;

    KdSplitter(Cloud cloud) {
        this.cloud = cloud;
        this.order = Indices.identity(cloud.size());
        this.keys = new double[cloud.size()];
    }

    /** Returns the points so ordered that halving the list, again and again, gives a k-d tree. */
    static int[] treeOrder(Cloud cloud, int leafSize) {
        KdSplitter splitter = new KdSplitter(cloud);
        splitter.halveDownTo(leafSize, 0, cloud.size());
        return splitter.order;
    }

    /** Returns the value that sorting would put at an index. */
    static double smallest(double[] values, int index) {
        KdSplitter splitter = new KdSplitter(new Cloud(1, values, new long[values.length]));
        splitter.chooseAxis(0, values.length);
        splitter.select(0, values.length, index);
        return splitter.keys[index];
    }

    private void halveDownTo(int leafSize, int from, int to) {
        if (to - from > leafSize) {
            int middle = (from + to) >>> 1;
            chooseAxis(from, to);
            select(from, to, middle);
            halveDownTo(leafSize, from, middle);
            halveDownTo(leafSize, middle, to);
        }
    }

    /** Returns the list itself. */
    int[] order() {
        return order;
    }

    /** Makes {@link #select} compare the coordinate with the largest variance in a range. */
    void chooseAxis(int from, int to) {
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
    void select(int from, int to, int target) {
        int low = from;
        int high = to - 1;
        while (low < high) {
            // A scrambled position, since sorted and periodic inputs are common.
            double pivot = keys[low + (((low + 31 * high) * 0x9E3779B9) >>> 1) % (high - low + 1)];
            int left = low;
            int right = high;
            while (left <= right) {
                while (keys[left] < pivot) {
                    left++;
                }
                while (keys[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    swap(left++, right--);
                }
            }
            if (target <= right) {
                high = right;
            } else if (target >= left) {
                low = left;
            } else {
                return;
            }
        }
    }

    private void swap(int a, int b) {
        double key = keys[a];
        keys[a] = keys[b];
        keys[b] = key;
        int point = order[a];
        order[a] = order[b];
        order[b] = point;
    }
}
