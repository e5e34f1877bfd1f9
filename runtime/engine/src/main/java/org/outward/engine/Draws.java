package org.outward.engine;

import java.util.SplittableRandom;
import org.outward.engine.internal.Vectors;

/** One stream of random numbers. The transforms are spelt out because the JDK's differ between its releases. */
final class Draws {
    private final SplittableRandom random;
    private double spareNormal = Double.NaN;

    Draws(long seed, long... identity) {
        random = new SplittableRandom(Seeds.derive(seed, identity));
    }

    /** Returns a uniform number strictly between 0 and 1. */
    double uniform() {
        return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Marsaglia's polar method. */
    double normal() {
        double spare = spareNormal;
        if (!Double.isNaN(spare)) {
            spareNormal = Double.NaN;
            return spare;
        }
        while (true) {
            double first = 2 * uniform() - 1;
            double second = 2 * uniform() - 1;
            double square = first * first + second * second;
            if (square < 1) {
                double factor = Math.sqrt(-2 * StrictMath.log(square) / square);
                spareNormal = second * factor;
                return first * factor;
            }
        }
    }

    /** Returns a uniform point of the unit sphere. */
    double[] direction(int dimension) {
        double[] normals = new double[dimension];
        for (int c = 0; c < dimension; c++) {
            normals[c] = normal();
        }
        return Vectors.unit(normals);
    }

    double chiSquared(double degrees) {
        return 2 * gamma(degrees / 2);
    }

    /** The method of Marsaglia and Tsang. */
    private double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * StrictMath.pow(uniform(), 1 / shape);
        }
        double mode = shape - 1.0 / 3;
        while (true) {
            double normal = normal();
            double root = 1 + normal / Math.sqrt(9 * mode);
            double cube = root * root * root;
            if (root > 0
                    && StrictMath.log(uniform()) < normal * normal / 2 + mode * (1 - cube + StrictMath.log(cube))) {
                return mode * cube;
            }
        }
    }

    /** The shuffle of Fisher and Yates. */
    void shuffle(int[] values) {
        for (int last = values.length - 1; last > 0; last--) {
            int chosen = (int) (uniform() * (last + 1));
            int kept = values[last];
            values[last] = values[chosen];
            values[chosen] = kept;
        }
    }
}
