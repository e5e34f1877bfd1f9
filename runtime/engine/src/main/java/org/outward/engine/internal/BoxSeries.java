package org.outward.engine.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.outward.engine.core.Cancellation;

/**
 * The softmax Q on a box of the ball, by one Taylor series for nearly all planes together.
 *
 * <p>Let g be the box's centre, h its half widths, w_j the weights at g, W their sum and p = Q(g). Then
 *
 * <pre>{@code Q(g + v) - p = sum w_j (x_j - p) exp(y_j) / Z,   Z = sum w_j exp(y_j),   y_j = xi <v, x_j - p>.}</pre>
 *
 * <p><b>Truncation.</b> In the box |y_j| is at most t_j = xi sum_c h_c |x_jc - p_c|, and Z is at least W by Jensen's inequality.
 * The first n terms of exp(y_j) miss it by at most exp(t_j) t_j^n / n!. With s_c the columns' scales and r_j = max(1, max_c
 * |x_jc - p_c| / s_c), each of the N planes gets the least n for which
 *
 * <pre>{@code r_j w_j exp(t_j) t_j^n / n! <= TOLERANCE W / N.}</pre>
 *
 * <p>Z is then off by at most TOLERANCE Z, and the numerator by s_c times that. So Q_c is off by at most TOLERANCE (s_c + |Q_c -
 * p_c|) / (1 - TOLERANCE). A plane with n = 0 is left out here and in any box within this one; there p in the bound is the
 * furthest from Q among those of the enclosing boxes. A plane that needs more than 40 terms is a <i>stray</i>, and is left
 * to {@link BatchSums}.
 *
 * <p><b>Rounding.</b> The magnitudes of a plane's terms add up to at most w_j exp(t_j). That is below 1809 w_j for t_j up to 7.5,
 * and otherwise below W / N, because 40 terms suffice. So cancellation enlarges the rounding errors of Z at most 1810 times.
 */
final class BoxSeries {
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_TERMS = 40;
    private static final int STRAY = MOST_TERMS + 1;

    /** The most by which rounding the top height may change an exponent. */
    private static final double MOST_BLUR = 1e-11;

    /** About how many moments are updated in the time of one term of {@link BatchSums}. */
    private static final double MOMENTS_PER_TERM = 4;

    private static final int PLANES_PER_CHECK = 4096;

    private final SoftmaxMap map;
    private final Envelope envelope;
    private final Box box;
    private final double highest;
    private final double[] pivot;
    private final int[] planes;

    /** The n of each of the planes. */
    private final byte[] terms;

    /** How many planes have each n. */
    private final int[] counts = new int[STRAY + 1];

    /** Decides what each plane needs. Takes the direct sum at the centre, and the planes that enclosing boxes have left. */
    BoxSeries(SoftmaxMap map, Box box, SoftmaxSum atCentre, int[] planes, Cancellation cancellation) {
        this.map = map;
        this.box = box;
        this.planes = planes;
        envelope = map.envelope();
        highest = atCentre.highest();
        pivot = atCentre.mean();
        terms = new byte[planes.length];
        // The series and the strays meet at the top height, which must therefore be sharp.
        boolean blurred = map.xi() * envelope.rounding(atCentre.top()) > MOST_BLUR;
        double allowed = TOLERANCE * atCentre.total() / envelope.points().size();
        for (int k = 0; k < planes.length; k++) {
            if (k % PLANES_PER_CHECK == 0) {
                cancellation.check();
            }
            terms[k] = (byte) (blurred ? STRAY : termsNeeded(planes[k], allowed));
            counts[terms[k]]++;
        }
    }

    private int termsNeeded(int plane, double allowed) {
        double reach = 0;
        double remoteness = 1;
        for (int c = 0; c < pivot.length; c++) {
            double distance = Math.abs(envelope.coordinate(plane, c) - pivot[c]);
            reach += box.halfWidths()[c] * distance;
            remoteness = Math.max(remoteness, distance / envelope.columnScales()[c]);
        }
        double t = map.xi() * reach;
        double exponent = t + map.xi() * (envelope.height(plane, box.centre()) - highest + envelope.rounding(plane));
        double error = remoteness
                * map.multiplicities()[plane]
                * Exponential.of(Math.max(-Exponential.RANGE, Math.min(exponent, Exponential.RANGE)));
        // Multiplying the other side by n! spares the divisions.
        double limit = allowed;
        int n = 0;
        while (n < STRAY && !(error <= limit)) {
            n++;
            error *= t;
            limit *= n;
        }
        return n;
    }

    /** Returns the planes that have weight somewhere in the box. */
    int[] planesLeft() {
        return planesNeeding(n -> n > 0);
    }

    int[] strays() {
        return planesNeeding(n -> n == STRAY);
    }

    private int[] planesNeeding(IntPredicate wanted) {
        return IntStream.range(0, planes.length)
                .filter(k -> wanted.test(terms[k]))
                .map(k -> planes[k])
                .toArray();
    }

    /** Returns the work of forming the series and summing it at some points, counted in terms that {@link BatchSums} would add. */
    double work(int points) {
        double moments = 2.0 * points * PowerSums.count(pivot.length, degree());
        for (int n = 1; n <= MOST_TERMS; n++) {
            moments += (double) counts[n] * PowerSums.count(pivot.length, n);
        }
        return moments / MOMENTS_PER_TERM;
    }

    private int degree() {
        int degree = MOST_TERMS;
        while (degree > 0 && counts[degree] == 0) {
            degree--;
        }
        return degree;
    }

    /** Forms the series, and returns the share of all planes but the strays as a function on the box, for one thread. */
    Function<double[], BatchSums.Share> form(Cancellation cancellation) {
        int[] expanded = IntStream.range(0, planes.length)
                .filter(k -> terms[k] > 0 && terms[k] < STRAY)
                .toArray();
        // In these units no power overflows, whatever the unit of the data.
        double[] units = new double[pivot.length];
        Arrays.fill(units, Double.MIN_NORMAL);
        for (int k : expanded) {
            for (int c = 0; c < units.length; c++) {
                units[c] = Math.max(units[c], Math.abs(envelope.coordinate(planes[k], c) - pivot[c]));
            }
        }
        PowerSums sums = new PowerSums(pivot.length, degree());
        double[] z = new double[pivot.length];
        for (int at = 0; at < expanded.length; at++) {
            if (at % PLANES_PER_CHECK == 0) {
                cancellation.check();
            }
            int plane = planes[expanded[at]];
            for (int c = 0; c < z.length; c++) {
                z[c] = (envelope.coordinate(plane, c) - pivot[c]) / units[c];
            }
            double exponent = map.xi() * (envelope.height(plane, box.centre()) - highest);
            double weight = exponent < -Exponential.RANGE ? 0 : map.multiplicities()[plane] * Exponential.of(exponent);
            // The numerator's first n terms take the moments up to degree n.
            sums.add(weight, z, terms[expanded[at]]);
        }
        return u -> at(u, sums, units);
    }

    private BatchSums.Share at(double[] u, PowerSums sums, double[] units) {
        double[] v = Vectors.plus(u, -1, box.centre());
        double[] a = new double[v.length];
        Arrays.setAll(a, c -> map.xi() * v[c] * units[c]);
        double[] series = sums.series(a);
        double[] firstMoment = new double[v.length];
        Arrays.setAll(firstMoment, c -> series[0] * pivot[c] + series[1 + c] * units[c]);
        return new BatchSums.Share(highest + Vectors.dot(v, pivot), series[0], firstMoment);
    }
}
