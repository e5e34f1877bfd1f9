package org.outward.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.outward.engine.core.Cancellation;

/** The images under Q of circles and radii in the plane, as polylines. */
public final class Curves {
    private static final int FIRST_PIECES = 256;
    private static final double NARROWEST_PIECE = 1e-13;

    /** The longest chord of a continuous image, as a share of the image's extent. */
    private static final double CHORD = 1.0 / 500;

    private final QuantileMap map;
    private final DoubleFunction<double[]> path;
    private final Cancellation cancellation;
    private final List<double[]> vertices = new ArrayList<>();

    private Curves(QuantileMap map, DoubleFunction<double[]> path, Cancellation cancellation) {
        this.map = map;
        this.path = path;
        this.cancellation = cancellation;
    }

    /** Returns the image of the arc from angle 0 up to the given one. For a sharp map it is exact. */
    public static List<double[]> arc(QuantileMap map, double radius, double angle, Cancellation cancellation) {
        return new Curves(map, t -> Vectors.polar(radius, t * angle), cancellation).trace();
    }

    /** Returns the image of the whole circle; its last vertex is its first. */
    public static List<double[]> circle(QuantileMap map, double radius, Cancellation cancellation) {
        List<double[]> vertices = arc(map, radius, 2 * Math.PI, cancellation);
        if (vertices.size() == 1 || !Arrays.equals(vertices.get(0), vertices.get(vertices.size() - 1))) {
            vertices.add(vertices.get(0));
        }
        return vertices;
    }

    /** Returns the image of the radius that points at the given angle. */
    public static List<double[]> radius(QuantileMap map, double angle, Cancellation cancellation) {
        return new Curves(map, t -> Vectors.polar(t, angle), cancellation).trace();
    }

    /** Returns the area inside a closed polyline, by the shoelace formula. */
    public static double area(List<double[]> closed) {
        double twice = 0;
        for (int at = 2; at < closed.size(); at++) {
            double[] from = Vectors.plus(closed.get(at - 1), -1, closed.get(0));
            double[] to = Vectors.plus(closed.get(at), -1, closed.get(0));
            twice += from[0] * to[1] - from[1] * to[0];
        }
        return Math.max(0, twice / 2);
    }

    private List<double[]> trace() {
        if (map instanceof SharpMap) {
            int cell = map.envelope().highest(path.apply(0));
            vertices.add(map.envelope().point(cell));
            for (int piece = 0; piece < FIRST_PIECES; piece++) {
                cell = crossCells(cell, (double) piece / FIRST_PIECES, (piece + 1.0) / FIRST_PIECES);
            }
            return vertices;
        }
        double[][] coarse = new double[FIRST_PIECES + 1][];
        Arrays.setAll(coarse, piece -> image((double) piece / FIRST_PIECES));
        double[] chords = {CHORD * extent(coarse, 0), CHORD * extent(coarse, 1)};
        vertices.add(coarse[0]);
        for (int piece = 1; piece <= FIRST_PIECES; piece++) {
            refine((piece - 1.0) / FIRST_PIECES, (double) piece / FIRST_PIECES, coarse[piece], chords);
        }
        return vertices;
    }

    /**
     * Adds the cells that the path enters, and returns the last. Cells are convex, so a piece stays in a cell that
     * holds the triangle around it: its ends, and its midpoint pushed out to thrice its bulge.
     */
    private int crossCells(int cell, double from, double to) {
        cancellation.check();
        double middle = (from + to) / 2;
        double[] end = path.apply(to);
        if (holds(cell, end)) {
            double[] chordMiddle = Vectors.times(0.5, Vectors.plus(path.apply(from), 1, end));
            double[] apex = Vectors.plus(chordMiddle, 3, Vectors.plus(path.apply(middle), -1, chordMiddle));
            if (to - from < NARROWEST_PIECE || holds(cell, apex)) {
                return cell;
            }
        } else if (to - from < NARROWEST_PIECE) {
            int next = map.envelope().highest(end);
            vertices.add(map.envelope().point(next));
            return next;
        }
        return crossCells(crossCells(cell, from, middle), middle, to);
    }

    private boolean holds(int cell, double[] u) {
        Envelope envelope = map.envelope();
        int top = envelope.highest(u, cell);
        return envelope.height(top, u) - envelope.height(cell, u) <= envelope.rounding(top) + envelope.rounding(cell);
    }

    private void refine(double from, double to, double[] end, double[] chords) {
        boolean near = Math.abs(end[0] - last()[0]) <= chords[0] && Math.abs(end[1] - last()[1]) <= chords[1];
        if (near || to - from < NARROWEST_PIECE) {
            if (!Arrays.equals(end, last())) {
                vertices.add(end);
            }
            return;
        }
        double middle = (from + to) / 2;
        refine(from, middle, image(middle), chords);
        refine(middle, to, end, chords);
    }

    /** Returns the range of one coordinate, but never so little that rounding errors would be traced. */
    private double extent(double[][] points, int coordinate) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] point : points) {
            low = Math.min(low, point[coordinate]);
            high = Math.max(high, point[coordinate]);
        }
        return Math.max(high - low, 1e-6 * map.envelope().columnScales()[coordinate]);
    }

    private double[] image(double t) {
        cancellation.check();
        return map.at(path.apply(t));
    }

    private double[] last() {
        return vertices.get(vertices.size() - 1);
    }
}
