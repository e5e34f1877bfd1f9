package org.outward.engine.transport;

/** The few points of highest value among those offered, best first. */
final class Shortlist {
    static final int LONGEST = 256;

    private final int[] points = new int[LONGEST];
    private final double[] values = new double[LONGEST];
    private int length;
    private int size;
    private double threshold;

    /** Empties the list, to collect up to {@code newLength} points with values above a floor. */
    void reset(int newLength, double floor) {
        length = Math.min(newLength, LONGEST);
        size = 0;
        threshold = floor;
    }

    /** Returns the value that a point must exceed to get in. */
    double threshold() {
        return threshold;
    }

    void offer(int point, double value) {
        if (value > threshold) {
            int at = size < length ? size++ : size - 1;
            for (; at > 0 && values[at - 1] < value; at--) {
                values[at] = values[at - 1];
                points[at] = points[at - 1];
            }
            values[at] = value;
            points[at] = point;
            if (size == length) {
                threshold = values[size - 1];
            }
        }
    }

    int size() {
        return size;
    }

    int point(int place) {
        return points[place];
    }

    double value(int place) {
        return values[place];
    }
}
