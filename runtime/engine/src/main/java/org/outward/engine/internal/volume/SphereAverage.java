package org.outward.engine.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Erf;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

/**
 * Averages over directions by quasi-Monte Carlo. Independently shifted copies of one Sobol sequence give the standard
 * error, and the number of points doubles until that is small. The shifts are fixed, so equal calls give equal results.
 */
final class SphereAverage {
    private static final int REPLICATES = 16;
    private static final int FIRST_POINTS = 32;

    /** Takes a unit vector and an independent uniform number. */
    @FunctionalInterface
    interface Integrand {
        double[] at(double[] direction, double uniform);
    }

    private SphereAverage() {}

    /** Returns the relative standard error to reach; in three dimensions, 1% is four of them. */
    static double targetError(int dimension) {
        return dimension <= 3 ? 0.0025 : 0.01;
    }

    static Estimates of(Integrand integrand, int dimension, int mostDirections, Workers workers) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimension + 1);
        List<double[]> points = new ArrayList<>();
        List<double[]> means = List.of();
        for (int count = FIRST_POINTS; ; count *= 2) {
            int done = points.size();
            while (points.size() < count) {
                points.add(sobol.nextVector());
            }
            List<double[]> fresh = points.subList(done, count);
            List<double[]> earlier = means;
            means = workers.map(REPLICATES, replicate -> {
                double[] mean = shiftedMean(integrand, fresh, replicate, workers);
                return earlier.isEmpty() ? mean : Vectors.mean(List.of(earlier.get(replicate), mean));
            });
            Estimates estimates = Estimates.of(means);
            if (estimates.worstError() <= targetError(dimension) || count * REPLICATES >= mostDirections) {
                return estimates;
            }
        }
    }

    private static double[] shiftedMean(Integrand integrand, List<double[]> points, int replicate, Workers workers) {
        int dimension = points.get(0).length - 1;
        double[] shift = new SplittableRandom(replicate).doubles(dimension + 1).toArray();
        List<double[]> values = new ArrayList<>();
        for (double[] point : points) {
            workers.cancellation().check();
            double[] normals = new double[dimension];
            for (int c = 0; c < dimension; c++) {
                normals[c] = Erf.erfInv(2 * ((point[c] + shift[c]) % 1) - 1);
            }
            values.add(integrand.at(Vectors.unit(normals), (point[dimension] + shift[dimension]) % 1));
        }
        return Vectors.mean(values);
    }
}
