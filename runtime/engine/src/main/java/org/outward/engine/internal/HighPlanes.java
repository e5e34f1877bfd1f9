package org.outward.engine.internal;

import java.util.Arrays;

/** The planes that lie within some depth of the highest at one u, found in one walk through the search tree. */
final class HighPlanes {
    private static final int FIRST_CAPACITY = 256;

    private final Envelope envelope;
    private final double[] u;
    private final double depth;
    private int[] planes = new int[FIRST_CAPACITY];
    private double[] heights = new double[FIRST_CAPACITY];
    private int size;
    private int top;
    private double highest = Double.NEGATIVE_INFINITY;

    HighPlanes(Envelope envelope, double[] u, double depth) {
        this.envelope = envelope;
        this.u = u;
        this.depth = depth;
        search(envelope.root());
        dropOvertaken();
    }

    int size() {
        return size;
    }

    int plane(int k) {
        return planes[k];
    }

    double height(int k) {
        return heights[k];
    }

    /** Returns a highest plane. */
    int top() {
        return top;
    }

    double highest() {
        return highest;
    }

    /** The likelier half comes first, so that the level is soon near its last value. */
    private void search(PlaneGroup group) {
        if (group.halves().isEmpty()) {
            collect(group.members());
            return;
        }
        PlaneGroup first = group.halves().get(0);
        PlaneGroup second = group.halves().get(1);
        double firstBound = first.bound(u);
        double secondBound = second.bound(u);
        boolean inOrder = firstBound >= secondBound;
        if ((inOrder ? firstBound : secondBound) >= highest - depth) {
            search(inOrder ? first : second);
            if ((inOrder ? secondBound : firstBound) >= highest - depth) {
                search(inOrder ? second : first);
            }
        }
    }

    private void collect(int[] members) {
        if (size + members.length > planes.length) {
            int capacity = Math.min(4 * planes.length, envelope.points().size());
            planes = Arrays.copyOf(planes, capacity);
            heights = Arrays.copyOf(heights, capacity);
        }
        double level = highest - depth;
        int count = size;
        for (int plane : members) {
            double height = envelope.height(plane, u);
            // Writing first and counting afterwards spares a branch that cannot be predicted.
            planes[count] = plane;
            heights[count] = height;
            count += height >= level ? 1 : 0;
            if (height > highest) {
                highest = height;
                top = plane;
            }
        }
        size = count;
    }

    private void dropOvertaken() {
        double level = highest - depth;
        int count = 0;
        for (int k = 0; k < size; k++) {
            double height = heights[k];
            planes[count] = planes[k];
            heights[count] = height;
            count += height >= level ? 1 : 0;
        }
        size = count;
    }
}
