package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from NumPy and SciPy 1.17: regressions by their normal equations, waves by {@code dct}. */
class TailIndexRulesTest {
    private static final double GOLDEN = 0.6180339887498949;
    private static final Map<String, TailEstimator> ESTIMATORS =
            Map.of("hill", TailEstimator.HILL, "ls", TailEstimator.LEAST_SQUARES, "ridge", TailEstimator.RIDGE);

    /** Pareto quantiles at the fractions of j times a step, on a slow wave, and shifted so that Hill's is biased. */
    private static double[] values(double step, double shift) {
        return IntStream.rangeClosed(1, 400)
                .mapToDouble(j -> Math.pow(j * step % 1, -0.5) * (1 + 0.5 * Math.cos(j / 40.0)) - shift)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "0.6180339887498949, 1.1, 55, 131, 130",
        "0.41421356237309515, -2, 90, 200, 200",
        "0.7320508075688772, 1.1, 28, 16, 121"
    })
    void theAutomaticKIsWhereThePathIsSteadiest(double step, double shift, int hill, int leastSquares, int local) {
        TailIndex index = TailIndex.of(values(step, shift));
        assertThat(index.automaticK(TailEstimator.HILL)).isEqualTo(hill);
        assertThat(index.automaticK(TailEstimator.RIDGE)).isEqualTo(hill);
        assertThat(index.automaticK(TailEstimator.LEAST_SQUARES)).isEqualTo(leastSquares);
        assertThat(index.automaticK(TailEstimator.LOCAL_RIDGE)).isEqualTo(local);
    }

    @ParameterizedTest
    @CsvSource({
        "hill, 20, INDEPENDENT, 0.659439775569039, 0.40347774445113077",
        "hill, 20, SERIAL, 0.659439775569039, 0.43513555524960335",
        "ls, 60, INDEPENDENT, 0.5433183606419741, 0.2966004147325819",
        "ridge, 40, INDEPENDENT, 0.6612056591813698, 0.29791877326717975"
    })
    void theIntervalAllowsForVarianceAndBias(String name, int k, Dependence dependence, double value, double reach) {
        Interval interval = TailIndex.of(values(GOLDEN, 1.1)).interval(ESTIMATORS.get(name), k, 0.9, dependence);
        assertThat(interval.low()).isCloseTo(value - reach, within(1e-8));
        assertThat(interval.high()).isCloseTo(value + reach, within(1e-8));
    }

    @Test
    void extremesThatComeTogetherWidenTheInterval() {
        double[] rising = Arrays.stream(values(GOLDEN, 1.1)).sorted().toArray();
        double[] sevenLargestFirst = IntStream.range(0, 400)
                .mapToDouble(t -> rising[(t + 393) % 400])
                .toArray();
        Interval interval = TailIndex.of(sevenLargestFirst).interval(TailEstimator.HILL, 20, 0.9, Dependence.SERIAL);
        assertThat((interval.high() - interval.low()) / 2).isCloseTo(1.0379270373486817, within(1e-8));
    }

    @Test
    void thePenaltyFollowsTheSecondOrder() {
        assertThat(TailIndex.of(values(GOLDEN, 1.1))
                        .estimate(TailEstimator.RIDGE.withSecondOrder(-0.5), 40)
                        .tau())
                .isCloseTo(0.16840187821736893, within(1e-10));
    }

    @Test
    void onlyTheValuesNextToTheThresholdTieWithIt() {
        TailIndex index = TailIndex.of(new double[] {9, 9, 5, 5, 5, 5, 2, 1});
        assertThat(index.estimate(TailEstimator.HILL, 4).tiesAtThreshold()).isEqualTo(2);
        assertThat(index.estimate(TailEstimator.HILL, 6).tiesAtThreshold()).isZero();
    }
}
