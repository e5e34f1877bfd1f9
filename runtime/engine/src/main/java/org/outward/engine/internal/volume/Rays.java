package org.outward.engine.internal.volume;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.jspecify.annotations.Nullable;
import org.outward.engine.core.Cancellation;
import org.outward.engine.internal.Ball;
import org.outward.engine.internal.Elimination;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.MoreauMap;
import org.outward.engine.internal.QuantileMap;
import org.outward.engine.internal.SharpMap;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.Vectors;

/**
 * Volumes in polar coordinates of the data's space. A ray from the centre is followed from simplex to simplex, and each
 * stretch counts towards the balls that hold its rank u, where Q(u) = x. The mean over directions is unbiased for every
 * smoothing, and heavy tails cost nothing since the radius is integrated out.
 */
final class Rays {
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    private final QuantileMap map;
    private final LowerHull hull;
    private final Simplex start;
    private final double[] radii;
    private final Cancellation cancellation;
    private final double[] origin;

    /** Maps the sphere to an ellipsoid shaped like the data, so that all rays contribute about alike. */
    private final double[][] shape;

    private final double shapeVolume;

    Rays(QuantileMap map, LowerHull hull, Simplex start, double[] radii, Cancellation cancellation) {
        this.map = map;
        this.hull = hull;
        this.start = start;
        this.radii = radii;
        this.cancellation = cancellation;
        origin = Vectors.mean(
                Arrays.stream(start.vertices()).mapToObj(hull.envelope()::point).toList());
        shape = shape(hull, origin);
        shapeVolume = Ball.volume(1, origin.length) * Elimination.of(shape).determinant();
    }

    /** Returns the Cholesky factor of a covariance in which far points count as little as near ones. */
    private static double[][] shape(LowerHull hull, double[] origin) {
        int dimension = origin.length;
        int size = hull.envelope().points().size();
        double[][] moments = new double[dimension][dimension];
        for (int i = 0; i < size; i++) {
            double[] offset = hull.perScale(Vectors.plus(hull.envelope().point(i), -1, origin));
            double weight = 1 / (size * (4 * dimension + Vectors.dot(offset, offset)));
            for (int r = 0; r < dimension; r++) {
                for (int c = 0; c < dimension; c++) {
                    moments[r][c] += offset[r] * offset[c] * weight;
                }
            }
        }
        for (int c = 0; c < dimension; c++) {
            moments[c][c] = moments[c][c] * (1 + 1e-10) + 1e-30;
        }
        double[][] factor = new CholeskyDecomposition(new Array2DRowRealMatrix(moments), 1e-10, 0)
                .getL()
                .getData();
        Arrays.setAll(factor, r -> Vectors.times(hull.envelope().columnScales()[r], factor[r]));
        return factor;
    }

    /** Returns the volumes that the regions would have if every ray met what this one does. */
    double[] volumes(double[] direction, double uniform) {
        int dimension = origin.length;
        double[] heading = new double[dimension];
        Arrays.setAll(heading, r -> Vectors.dot(shape[r], direction));
        double beyondAll = radii[radii.length - 1] * Vectors.norm(heading);
        Shells shells = new Shells(radii);
        Optional<Simplex> current = Optional.of(start);
        double[] rank = start.slope();
        SoftmaxInverse inverse = map instanceof SoftmaxMap softmax ? new SoftmaxInverse(softmax, rank) : null;
        double entered = 0;
        for (int stretch = 0; current.isPresent(); stretch++) {
            cancellation.check();
            if (stretch > 100L * hull.envelope().points().size()) {
                throw new IllegalStateException("a ray runs in a circle");
            }
            Simplex simplex = current.get();
            Envelope.Crossing exit = exit(simplex, heading);
            double left = Math.max(entered, power(Math.max(0, exit.step()), dimension));
            if (left > entered) {
                double within = entered + (uniform + stretch * GOLDEN_RATIO) % 1 * (left - entered);
                rank = rank(simplex, heading, within, inverse);
                shells.add(Vectors.norm(rank), shapeVolume * (left - entered));
            }
            // Q is monotone, so <u, heading> only grows along the ray.
            if (Vectors.dot(rank, heading) > beyondAll) {
                break;
            }
            entered = left;
            current = hull.rememberedNeighbour(simplex, exit.plane());
        }
        return shells.cumulative();
    }

    /** Returns the position of the vertex whose opposite facet the ray leaves by, and the step at which it does. */
    private Envelope.Crossing exit(Simplex simplex, double[] heading) {
        double[] weights = simplex.barycentric(origin, hull.envelope());
        Envelope.Crossing first = new Envelope.Crossing(Envelope.NONE, Double.POSITIVE_INFINITY);
        for (int k = 0; k < weights.length; k++) {
            double fall = -Vectors.dot(simplex.gradients()[k], heading);
            if (fall > 0 && weights[k] / fall < first.step()) {
                first = new Envelope.Crossing(k, weights[k] / fall);
            }
        }
        return first;
    }

    /** Returns the rank of the point of the ray whose step, raised to the power d, is given. */
    private double[] rank(Simplex simplex, double[] heading, double stepPower, @Nullable SoftmaxInverse inverse) {
        if (map instanceof SharpMap) {
            return simplex.slope();
        }
        double[] x = Vectors.plus(origin, StrictMath.pow(stepPower, 1.0 / origin.length), heading);
        return map instanceof MoreauMap moreau
                ? Vectors.plus(simplex.slope(), moreau.epsilon(), Vectors.plus(x, -1, moreau.centre()))
                : Objects.requireNonNull(inverse).rank(x, simplex);
    }

    private static double power(double base, int exponent) {
        return exponent == 0 ? 1 : base * power(base, exponent - 1);
    }
}
