package org.outward.engine.transport;

/** A priority queue of points by least key, in which a key can be lowered. */
final class PointHeap {
    private final int[] points;
    private final double[] keys;
    private final int[] places;
    private int size;

    PointHeap(int capacity) {
        points = new int[capacity];
        keys = new double[capacity + 1];
        places = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int point, double key) {
        siftUp(size++, point, key);
    }

    void lower(int point, double key) {
        siftUp(places[point], point, key);
    }

    int removeLeast() {
        int least = points[0];
        size--;
        double lastKey = keys[size];
        // Sinking the hole to the bottom needs no branch that the processor could mispredict.
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += (int) (Double.doubleToRawLongBits(keys[child + 1] - keys[child]) >>> 63);
            move(child, hole);
            hole = child;
        }
        if (hole < size) {
            siftUp(hole, points[size], lastKey);
        }
        return least;
    }

    private void siftUp(int from, int point, double key) {
        int hole = from;
        while (hole > 0 && keys[(hole - 1) >>> 1] > key) {
            move((hole - 1) >>> 1, hole);
            hole = (hole - 1) >>> 1;
        }
        points[hole] = point;
        keys[hole] = key;
        places[point] = hole;
    }

    private void move(int from, int to) {
        points[to] = points[from];
        keys[to] = keys[from];
        places[points[to]] = to;
    }
}
