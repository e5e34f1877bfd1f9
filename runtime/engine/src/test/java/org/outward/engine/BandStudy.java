package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

/**
 * How often the band of the normal law rejects normal and t5 samples whose correlations are 0.5.
 *
 * <p>The simulated samples depend on the data only through their mean and covariance, of which the rest of a normal
 * sample is independent. So many samples are moved to the moments of one, and share its simulation without changing what
 * the test does to any of them.
 */
final class BandStudy {
    private static final double[] ORDERS =
            IntStream.range(1, 50).mapToDouble(i -> i / 50.0).toArray();
    private static final Law CORRELATED_NORMAL = Law.hyperbolic(1e-9);
    private static final double LEVEL = 0.95;
    private static final long SEED = 2025;

    private BandStudy() {}

    static void run(Workers workers) {
        IntStream.rangeClosed(2, 5).forEach(dimension -> study(200, dimension, 20, workers));
        study(1000, 3, 10, workers);
    }

    private static void study(int rows, int dimension, int groups, Workers workers) {
        List<double[]> rates = workers.map(groups, group -> {
            long seed = Seeds.derive(SEED, rows, dimension, group);
            Quantiles first =
                    Samples.sharp(CORRELATED_NORMAL.sample(rows, dimension, seed), FitSettings.DEFAULT.withSeed(seed));
            List<VolumeCurve> simulated =
                    VolumeBand.simulate(first, Law.normal(), ORDERS, VolumeBand.curves(LEVEL) - 1, Workers.SERIAL);
            return new double[] {
                rejected(Law.normal(), 30, first.fit(), simulated), rejected(Law.t(5), 5, first.fit(), simulated)
            };
        });
        double[] size = rates.stream().mapToDouble(rate -> rate[0]).toArray();
        double[] power = rates.stream().mapToDouble(rate -> rate[1]).toArray();
        AccuracyStudy.print(
                "BAND | %d | %d | %.1f%% ± %.1f | %.0f%% ± %.0f",
                dimension,
                rows,
                StatUtils.mean(size),
                Math.sqrt(StatUtils.variance(size) / groups),
                StatUtils.mean(power),
                Math.sqrt(StatUtils.variance(power) / groups));
    }

    /** Returns the percentage of so many samples that are rejected. */
    private static double rejected(Law law, int samples, Fit first, List<VolumeCurve> simulated) {
        Scatter moments = Scatter.of(first.sample(), Double.POSITIVE_INFINITY, Cancellation.NEVER);
        long count = IntStream.range(0, samples)
                .mapToLong(number -> Seeds.derive(first.settings().seed(), samples, number))
                .mapToObj(seed -> moments.shape(whitened(law.sample(first.rows(), first.dimension(), seed))))
                .map(data ->
                        VolumeCurve.of(Samples.sharp(data, first.settings()), Law.normal(), ORDERS, Workers.SERIAL))
                .filter(curve -> VolumeBand.around(curve, simulated, LEVEL).pValue() <= 1 - LEVEL)
                .count();
        return 100.0 * count / samples;
    }

    /** Gives a sample the mean 0 and the covariance I exactly. */
    private static Points whitened(Points data) {
        double[][] rows = IntStream.range(0, data.size()).mapToObj(data::row).toArray(double[][]::new);
        double[] mean = Vectors.mean(List.of(rows));
        RealMatrix root = new CholeskyDecomposition(new Covariance(rows, false).getCovarianceMatrix()).getL();
        RealMatrix inverse = MatrixUtils.inverse(root);
        return Points.ofRows(Arrays.stream(rows)
                .map(row -> inverse.operate(Vectors.plus(row, -1, mean)))
                .toArray(double[][]::new));
    }
}
