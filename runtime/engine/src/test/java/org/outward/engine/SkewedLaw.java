package org.outward.engine;

import java.util.Arrays;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;

/**
 * A skewed, correlated law whose true measures are known, because it is defined by its quantile function: the gradient
 * of a convex function of |u| plus a convex function of the length of u along the diagonal.
 */
final class SkewedLaw {
    private SkewedLaw() {}

    static double[] quantile(double radius, double[] direction) {
        double root = Math.sqrt(direction.length);
        double along = radius * Vectors.sum(direction) / root;
        double common = (0.6 * Math.exp(4 * along) + 3 * along) / root;
        double radial = 0.5 * (Math.pow(1 - radius, -0.2) - 1) + radius;
        return Arrays.stream(direction).map(c -> radial * c + common).toArray();
    }

    static Points sample(int rows, int dimension, long seed) {
        Draws draws = new Draws(seed);
        double[][] values = new double[rows][];
        Arrays.setAll(values, row -> quantile(draws.uniform(), draws.direction(dimension)));
        return Points.ofRows(values);
    }
}
