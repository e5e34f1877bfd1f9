package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;

class TailIndexTest {
    static List<TailEstimator> estimators() {
        return List.of(TailEstimator.HILL, TailEstimator.LEAST_SQUARES, TailEstimator.RIDGE, TailEstimator.LOCAL_RIDGE);
    }

    /** Returns values whose spacings are exactly Z_j = 0.4 + slope (j/200)^power. */
    private static double[] withSpacings(double slope, double power) {
        double[] y = new double[200];
        y[199] = 1;
        for (int j = 199; j >= 1; j--) {
            y[j - 1] = y[j] * Math.exp((0.4 + slope * Math.pow(j / 200.0, power)) / j);
        }
        return y;
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void constantSpacingsAreTheIndexAtEveryK(TailEstimator estimator) {
        double[] path = TailIndex.of(withSpacings(0, 1)).path(estimator);
        assertThat(Arrays.stream(path, 1, 199))
                .allSatisfy(value -> assertThat(value).isCloseTo(0.4, within(1e-10)));
    }

    @Test
    void leastSquaresRemovesABiasOfItsOwnOrderAndAPenaltyLeadsBackToHill() {
        TailIndex index = TailIndex.of(withSpacings(0.7, 0.5));
        TailEstimator ridge = TailEstimator.RIDGE.withSecondOrder(-0.5);
        assertThat(index.estimate(ridge.withTau(0), 80).value()).isCloseTo(0.4, within(1e-10));
        assertThat(index.estimate(ridge.withTau(1e12), 80).value())
                .isCloseTo(index.estimate(TailEstimator.HILL, 80).value(), within(1e-10));
        // The optimal tau is gamma^2 / (k b^2), where b is the slope at k.
        assertThat(index.estimate(TailEstimator.LOCAL_RIDGE.withSecondOrder(-0.5), 100)
                        .tau())
                .isCloseTo(0.16 / (100 * 0.49 * 101 / 200), within(1e-10));
        assertThat(index.path(TailEstimator.LEAST_SQUARES)[0]).isNaN();
    }

    @Test
    void tiesAtTheThresholdAreCountedAndNotChosen() {
        double[] capped =
                Arrays.stream(withSpacings(0, 1)).map(y -> Math.min(y, 2)).toArray();
        TailIndex index = TailIndex.of(capped);
        assertThat(index.estimate(TailEstimator.HILL, 20).tiesAtThreshold()).isEqualTo(20);
        assertThat(index.interval(TailEstimator.HILL, 20, 0.95, Dependence.INDEPENDENT)
                        .rough())
                .isTrue();
        assertThat(index.estimate(TailEstimator.HILL, index.automaticK(TailEstimator.HILL))
                        .tiesAtThreshold())
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void theAutomaticKIsUsableOnAnyValues(TailEstimator estimator) {
        for (double[] y :
                List.of(new double[] {1, 2, 3}, new double[] {5, 5, 5, 5, 5}, new double[] {1e-320, 1, 1e300, -1})) {
            TailIndex index = TailIndex.of(y);
            assertThat(index.estimate(estimator, index.automaticK(estimator)).value())
                    .isFinite();
        }
    }

    @Test
    void theQqPlotCountsAllRowsAndItsLineStartsAtTheThreshold() {
        TailIndex index = TailIndex.of(new double[] {2, -1, 8, 0, 4});
        assertThat(index.paretoQq().column(0))
                .containsExactly(DoubleStream.of(6, 3, 2).map(Math::log).toArray(), within(1e-15));
        Points line = index.fittedLine(index.estimate(TailEstimator.HILL, 2));
        assertThat(line.row(0)).isEqualTo(index.paretoQq().row(2));
        assertThat(line.get(1, 1)).isCloseTo(Math.log(2) * (1 + 1.5 * Math.log(3)), within(1e-14));
    }

    /** In a spherical law Y tends to the radius times its own order, so no transport is needed here. */
    @ParameterizedTest
    @CsvSource({"3, 0.10", "1, 0.22"})
    void withTheAutomaticKTheRidgeIsAccurateAndItsIntervalCovers(double degrees, double mostError) {
        double squares = 0;
        int covered = 0;
        for (int seed = 0; seed < 100; seed++) {
            Points sample = Law.t(degrees).sample(1000, 2, seed);
            double[] radii = IntStream.range(0, 1000)
                    .mapToDouble(row -> Vectors.norm(sample.row(row)))
                    .sorted()
                    .toArray();
            TailIndex index = TailIndex.of(IntStream.range(0, 1000)
                    .mapToDouble(j -> radii[j] * (j + 1) / 1001)
                    .toArray());
            int k = index.automaticK(TailEstimator.RIDGE);
            squares += Math.pow(index.estimate(TailEstimator.RIDGE, k).value() - 1 / degrees, 2);
            Interval interval = index.interval(TailEstimator.RIDGE, k, 0.95, Dependence.INDEPENDENT);
            covered += interval.low() < 1 / degrees && 1 / degrees < interval.high() ? 1 : 0;
        }
        assertThat(Math.sqrt(squares / 100)).isLessThan(mostError);
        assertThat(covered).isGreaterThanOrEqualTo(90);
    }

    @Test
    void estimatorsAreValues() {
        assertThat(TailEstimator.RIDGE.withTau(0))
                .isEqualTo(TailEstimator.LEAST_SQUARES)
                .hasSameHashCodeAs(TailEstimator.LEAST_SQUARES)
                .isNotEqualTo(TailEstimator.HILL);
        assertThat(TailEstimator.RIDGE)
                .isNotEqualTo(TailEstimator.LOCAL_RIDGE)
                .isNotEqualTo(TailEstimator.RIDGE.withSecondOrder(-2));
    }
}
