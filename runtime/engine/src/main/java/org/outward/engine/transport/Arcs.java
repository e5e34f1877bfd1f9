package org.outward.engine.transport;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.internal.search.Contenders;
import org.outward.engine.internal.search.Indices;

/**
 * The pairs that a sparse search may use, listed by their point on one side.
 *
 * @param starts the arcs of point p are {@code starts[p] .. starts[p + 1] - 1}
 * @param partners each arc's point on the other side
 */
record Arcs(int[] starts, int[] partners) {
    static Arcs none(int points) {
        return new Arcs(new int[points + 1], new int[0]);
    }

    int count() {
        return starts[starts.length - 1];
    }

    boolean contains(int point, int partner) {
        for (int arc = starts[point]; arc < starts[point + 1]; arc++) {
            if (partners[arc] == partner) {
                return true;
            }
        }
        return false;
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
        for (int p = 0; p + 1 < starts.length; p++) {
            for (int arc = starts[p]; arc < starts[p + 1]; arc++) {
                otherPartners[next[partners[arc]]++] = p;
            }
        }
        return new Arcs(otherStarts, otherPartners);
    }

    /** Returns the arcs of some points, which are then counted from 0. */
    private Arcs of(int first, int end) {
        return end - first + 1 == starts.length
                ? this
                : new Arcs(
                        IntStream.rangeClosed(first, end)
                                .map(point -> starts[point] - starts[first])
                                .toArray(),
                        Arrays.copyOfRange(partners, starts[first], starts[end]));
    }

    /** Joins the arcs of consecutive ranges of points. */
    static Arcs joined(List<Arcs> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int[] starts = new int
                [1 + parts.stream().mapToInt(part -> part.starts.length - 1).sum()];
        int[] partners = new int[parts.stream().mapToInt(Arcs::count).sum()];
        int point = 0;
        for (Arcs part : parts) {
            int offset = starts[point];
            System.arraycopy(part.partners, 0, partners, offset, part.count());
            for (int own = 1; own < part.starts.length; own++) {
                starts[++point] = offset + part.starts[own];
            }
        }
        return new Arcs(starts, partners);
    }

    /** Builds a superset of some arcs, point by point in ascending order. */
    static final class Extension {
        private final Arcs old;
        private final int firstPoint;
        private final int[] starts;
        private final int[] listedBy;
        private int[] partners;
        private int count;
        private int copied;

        Extension(Arcs old, int otherPoints) {
            this(old, otherPoints, 0, old.starts.length - 1);
        }

        /** Builds only the arcs of the points from {@code first} to before {@code end}. */
        Extension(Arcs all, int otherPoints, int first, int end) {
            old = all.of(first, end);
            firstPoint = first;
            starts = new int[old.starts.length];
            listedBy = Indices.filled(otherPoints, -1);
            partners = new int[0];
        }

        /** Adds arcs to about {@code length} of a point's best contenders. */
        void add(int point, Contenders contenders, int length) {
            addListed(point, contenders, contenders.shortlist(length));
        }

        /** Turns to a point, which keeps its old arcs. */
        void begin(int point) {
            copyBefore(point - firstPoint + 1);
            for (int arc = starts[point - firstPoint]; arc < count; arc++) {
                listedBy[partners[arc]] = point;
            }
        }

        /** Gives the point just begun the partners that a point of other arcs has, but not itself. */
        void addOthers(int point, Arcs others, int theirs) {
            reserve(others.starts[theirs + 1] - others.starts[theirs]);
            for (int arc = others.starts[theirs]; arc < others.starts[theirs + 1]; arc++) {
                int partner = others.partners[arc];
                if (listedBy[partner] != point && partner != point) {
                    listedBy[partner] = point;
                    partners[count++] = partner;
                }
            }
        }

        void addListed(int point, Contenders contenders, int listed) {
            begin(point);
            reserve(listed);
            for (int place = 0; place < listed; place++) {
                if (listedBy[contenders.listed(place)] != point) {
                    partners[count++] = contenders.listed(place);
                }
            }
        }

        Arcs build() {
            copyBefore(starts.length - 1);
            starts[copied] = count;
            return new Arcs(starts, partners);
        }

        private void copyBefore(int point) {
            int first = old.starts[copied];
            int length = old.starts[point] - first;
            reserve(length);
            System.arraycopy(old.partners, first, partners, count, length);
            for (; copied < point; copied++) {
                starts[copied] = old.starts[copied] - first + count;
            }
            count += length;
        }

        private void reserve(int more) {
            if (count + more > partners.length) {
                partners = Arrays.copyOf(partners, Math.max(old.count() + starts.length, (count + more) / 2 * 3 + 1));
            }
        }
    }
}
