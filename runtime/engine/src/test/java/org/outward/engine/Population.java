package org.outward.engine;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;

/**
 * A source of samples whose true measures are known.
 *
 * @param tail the true tail measure for a depth p; at 1 it is rho
 */
record Population(String name, LongFunction<Points> sampler, DoubleUnaryOperator tail, Dependence dependence) {
    /** For a spherical law the measures are integrals of u Q_R(u). */
    static Population spherical(Law law, int rows, int dimension) {
        return new Population(
                law.toString().replace(".0", "").replace(" ", "") + " | " + dimension + " | " + rows,
                seed -> law.sample(rows, dimension, seed),
                p -> outerMean(p, 400, radius -> radius * law.radius(radius, dimension)),
                Dependence.INDEPENDENT);
    }

    static Population skewed(int rows, int dimension) {
        DoubleUnaryOperator tail = p -> {
            Draws draws = new Draws(0);
            return outerMean(p, 4_000_000, radius -> {
                double[] direction = draws.direction(dimension);
                return radius * Vectors.dot(direction, SkewedLaw.quantile(radius, direction));
            });
        };
        return new Population(
                "skewed | " + dimension + " | " + rows,
                seed -> SkewedLaw.sample(rows, dimension, seed),
                tail,
                Dependence.INDEPENDENT);
    }

    /** A spherical series of two columns, drawn for a number of rows and a seed. Its Q_R is read from one very long run. */
    static Population series(String name, int rows, BiFunction<Integer, Long, Points> process) {
        DoubleUnaryOperator tail = p -> {
            Points run = process.apply(4_000_000, 0L);
            double[] radii = IntStream.range(0, run.size())
                    .mapToDouble(t -> Vectors.norm(run.row(t)))
                    .toArray();
            Arrays.sort(radii);
            return outerMean(p, 100_000, u -> u * radii[Math.min(radii.length - 1, (int) (u * radii.length))]);
        };
        return new Population(name + " | " + rows, seed -> process.apply(rows, seed), tail, Dependence.SERIAL);
    }

    /** Averages over radii above 1 - p by the midpoint rule in v, where radius = 1 - p v^2 tames the pole at 1. */
    private static double outerMean(double p, int nodes, DoubleUnaryOperator height) {
        double sum = 0;
        for (int node = 0; node < nodes; node++) {
            double v = (node + 0.5) / nodes;
            sum += 2 * v * height.applyAsDouble(1 - p * v * v);
        }
        return sum / nodes;
    }

    double truth(Part part) {
        return switch (part.kind()) {
            case ALL -> tail.applyAsDouble(1);
            case TAIL -> tail.applyAsDouble(part.p());
            case TRIMMED -> (tail.applyAsDouble(1) - part.p() * tail.applyAsDouble(part.p())) / (1 - part.p());
        };
    }
}
