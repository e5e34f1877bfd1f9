package org.outward.engine.transport;

import java.util.Arrays;

/**
 * The pairs that a sparse search may use, listed by their point on one side.
 *
 * @param starts the arcs of point p are {@code starts[p] .. starts[p + 1] - 1}
 * @param partners each arc's point on the other side
 * @param gains each arc's inner product
 */
record Arcs(int[] starts, int[] partners, double[] gains) {
    static Arcs none(int points) {
        return new Arcs(new int[points + 1], new int[0], new double[0]);
    }

    int count() {
        return starts[starts.length - 1];
    }

    /** Returns the same pairs, listed by their point on the other side. */
    Arcs transposed(int otherPoints) {
        int[] otherStarts = new int[otherPoints + 1];
        for (int arc = 0; arc < count(); arc++) {
            otherStarts[partners[arc] + 1]++;
        }
        for (int p = 0; p < otherPoints; p++) {
            otherStarts[p + 1] += otherStarts[p];
        }
        int[] next = otherStarts.clone();
        int[] otherPartners = new int[count()];
        double[] otherGains = new double[count()];
        for (int p = 0; p + 1 < starts.length; p++) {
            for (int arc = starts[p]; arc < starts[p + 1]; arc++) {
                int at = next[partners[arc]]++;
                otherPartners[at] = p;
                otherGains[at] = gains[arc];
            }
        }
        return new Arcs(otherStarts, otherPartners, otherGains);
    }

    /** Collects pairs to add, in any order and with repeats. */
    static final class Additions {
        private final Cloud own;
        private final Cloud other;
        private int[] points = new int[64];
        private int[] partners = new int[64];
        private int size;

        Additions(Cloud own, Cloud other) {
            this.own = own;
            this.other = other;
        }

        void add(int point, int partner) {
            if (size == points.length) {
                points = Arrays.copyOf(points, 2 * size);
                partners = Arrays.copyOf(partners, 2 * size);
            }
            points[size] = point;
            partners[size++] = partner;
        }

        /** Returns the given arcs and the collected ones, each once. */
        Arcs joinedWith(Arcs old) {
            int[] ends = new int[own.size() + 1];
            for (int at = 0; at < size; at++) {
                ends[points[at] + 1]++;
            }
            for (int p = 0; p < own.size(); p++) {
                ends[p + 1] += ends[p];
            }
            int[] grouped = new int[size];
            for (int at = 0; at < size; at++) {
                grouped[ends[points[at]]++] = partners[at];
            }
            Arcs all = new Arcs(new int[own.size() + 1], new int[old.count() + size], new double[old.count() + size]);
            int[] listedBy = Indices.filled(other.size(), -1);
            int count = 0;
            for (int p = 0, at = 0; p < own.size(); p++) {
                for (int arc = old.starts[p]; arc < old.starts[p + 1]; arc++) {
                    listedBy[old.partners[arc]] = p;
                    all.partners[count] = old.partners[arc];
                    all.gains[count++] = old.gains[arc];
                }
                for (; at < ends[p]; at++) {
                    if (listedBy[grouped[at]] != p) {
                        listedBy[grouped[at]] = p;
                        all.partners[count] = grouped[at];
                        all.gains[count++] = own.dot(p, other, grouped[at]);
                    }
                }
                all.starts[p + 1] = count;
            }
            return all;
        }
    }
}
