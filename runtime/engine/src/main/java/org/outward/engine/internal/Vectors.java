package org.outward.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.core.Points;

/** Arithmetic on small vectors. No method changes its arguments. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int c = 0; c < first.length; c++) {
            sum += first[c] * second[c];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Adds from first to last, as a reader who checks a total would. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double[] times(double factor, double[] vector) {
        double[] result = new double[vector.length];
        for (int c = 0; c < result.length; c++) {
            result[c] = factor * vector[c];
        }
        return result;
    }

    /** Returns {@code start + factor * step}. */
    public static double[] plus(double[] start, double factor, double[] step) {
        double[] result = new double[start.length];
        for (int c = 0; c < result.length; c++) {
            result[c] = start[c] + factor * step[c];
        }
        return result;
    }

    public static double[] unit(double[] vector) {
        return times(1 / norm(vector), vector);
    }

    public static double[] polar(double radius, double angle) {
        return new double[] {radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)};
    }

    public static double[] mean(List<double[]> vectors) {
        double[] sum = new double[vectors.get(0).length];
        for (double[] vector : vectors) {
            sum = plus(sum, 1, vector);
        }
        return times(1.0 / vectors.size(), sum);
    }

    public static double[] mean(Points points, double[] weights) {
        double[] sum = new double[points.dimension()];
        for (int i = 0; i < weights.length; i++) {
            for (int c = 0; c < sum.length; c++) {
                sum[c] += weights[i] * points.get(i, c);
            }
        }
        return times(1 / sum(weights), sum);
    }

    /** Returns the points as seen from another origin. */
    public static Points minus(Points points, double[] origin) {
        double[] values = points.toRowMajor();
        // Adding 0 turns -0 into 0, so that equal coordinates have equal bits.
        Arrays.setAll(values, at -> values[at] - origin[at % origin.length] + 0.0);
        return Points.ofRowMajor(values, origin.length);
    }

    /** Returns a unit in which the squares of these values neither vanish nor overflow. Dividing by it is exact. */
    public static double powerOfTwoNear(double[] values) {
        return Math.scalb(
                1.0, Math.getExponent(Arrays.stream(values).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max)));
    }

    /** Returns the median distance of the points from the origin: a scale that outliers do not move. */
    public static double typicalNorm(Points points) {
        double[] norms = IntStream.range(0, points.size())
                .mapToObj(points::row)
                .mapToDouble(row -> powerOfTwoNear(row) * norm(times(1 / powerOfTwoNear(row), row)))
                .sorted()
                .toArray();
        return norms[norms.length / 2];
    }
}
