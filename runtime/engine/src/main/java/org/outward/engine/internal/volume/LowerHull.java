package org.outward.engine.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.outward.engine.core.Cancellation;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.Vectors;

/** The regular triangulation of the points x_i with heights lambda_i, explored one simplex at a time. */
final class LowerHull {
    /** Prices move by this share at most, so that no d + 2 planes meet in a point and every face is a simplex. */
    private static final double JOGGLE = 1e-9;

    /** A point this near to a hyperplane, for its scale, lies in it. */
    private static final double COPLANAR = 1e-11;

    private static final int MOST_REMEMBERED = 60_000;

    private final Envelope envelope;
    private final double[] scales;
    private final Map<Face, Optional<Simplex>> remembered = new ConcurrentHashMap<>();

    LowerHull(Envelope planes, Cancellation cancellation) {
        scales = planes.columnScales();
        double finest = Arrays.stream(scales).min().orElseThrow();
        SplittableRandom random = new SplittableRandom(0);
        double[] prices = new double[planes.points().size()];
        for (int i = 0; i < prices.length; i++) {
            prices[i] = planes.price(i) + random.nextDouble() * (JOGGLE * finest + 100 * planes.rounding(i));
        }
        envelope = planes.withPrices(prices, cancellation);
    }

    Envelope envelope() {
        return envelope;
    }

    /** Returns a simplex whose slope is near 0, or none if all points lie in a hyperplane. */
    Optional<Simplex> centralSimplex() {
        double[] u = new double[scales.length];
        int[] level = {envelope.highest(u)};
        List<double[]> spanned = new ArrayList<>();
        while (spanned.size() < scales.length) {
            double[] forwards = perScale(perpendicular(spanned));
            double[] backwards = Vectors.times(-1, forwards);
            Envelope.Crossing ahead = firstToOvertake(level, u, forwards);
            Envelope.Crossing behind = firstToOvertake(level, u, backwards);
            Envelope.Crossing nearer = ahead.step() <= behind.step() ? ahead : behind;
            if (nearer.plane() == Envelope.NONE) {
                return Optional.empty();
            }
            u = Vectors.plus(u, nearer.step(), ahead.step() <= behind.step() ? forwards : backwards);
            double[] edge = perScale(Vectors.plus(envelope.point(nearer.plane()), -1, envelope.point(level[0])));
            spanned.add(Vectors.unit(residual(residual(edge, spanned), spanned)));
            level = with(level, nearer.plane());
        }
        return Optional.of(Simplex.of(level, envelope));
    }

    /** Returns the simplex across the facet opposite vertex k, or none if that facet bounds the data. */
    Optional<Simplex> neighbour(Simplex simplex, int k) {
        int[] facet = simplex.facet(k);
        int plane = firstToOvertake(facet, simplex.slope(), Vectors.times(-1, simplex.gradients()[k]))
                .plane();
        return plane == Envelope.NONE ? Optional.empty() : Optional.of(Simplex.of(with(facet, plane), envelope));
    }

    /** Returns the same from a bounded memory, since rays cross the same facets again and again. */
    Optional<Simplex> rememberedNeighbour(Simplex simplex, int k) {
        Face crossing = new Face(with(simplex.vertices(), k));
        if (remembered.size() < MOST_REMEMBERED) {
            return remembered.computeIfAbsent(crossing, unknown -> neighbour(simplex, k));
        }
        return Objects.requireNonNullElseGet(remembered.get(crossing), () -> neighbour(simplex, k));
    }

    private Envelope.Crossing firstToOvertake(int[] level, double[] u, double[] direction) {
        double magnitude = 0;
        for (int c = 0; c < scales.length; c++) {
            magnitude += Math.abs(direction[c]) * (scales[c] + Math.abs(envelope.coordinate(level[0], c)));
        }
        return envelope.firstToOvertake(level, u, direction, COPLANAR * magnitude, Double.POSITIVE_INFINITY);
    }

    /** Returns a unit vector at right angles to some orthonormal ones. */
    private double[] perpendicular(List<double[]> orthonormal) {
        double[] best = new double[scales.length];
        for (int c = 0; c < scales.length; c++) {
            double[] axis = new double[scales.length];
            axis[c] = 1;
            double[] rest = residual(axis, orthonormal);
            best = Vectors.norm(rest) > Vectors.norm(best) ? rest : best;
        }
        return Vectors.unit(best);
    }

    private static double[] residual(double[] vector, List<double[]> orthonormal) {
        double[] rest = vector;
        for (double[] unit : orthonormal) {
            rest = Vectors.plus(rest, -Vectors.dot(rest, unit), unit);
        }
        return rest;
    }

    /** Angles are taken with each column in its own unit, or a small column would drown in a large one. */
    double[] perScale(double[] vector) {
        double[] scaled = new double[vector.length];
        Arrays.setAll(scaled, c -> vector[c] / scales[c]);
        return scaled;
    }

    private static int[] with(int[] planes, int another) {
        int[] more = Arrays.copyOf(planes, planes.length + 1);
        more[planes.length] = another;
        return more;
    }
}
