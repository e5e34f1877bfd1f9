package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeavinessTest {
    /** The excesses 9, 2 and 1 differ by 16/3 on average and have the mean 4, so Gini's coefficient is 2/3. */
    @Test
    void theScoreIsGinisCoefficientStandardised() {
        double[] values = {14, 7, 6, 5, 4, 4, 4, 3, 3, 3, 2, 2, 2, 1, 1};
        assertThat(Heaviness.score(values)).isCloseTo(Math.sqrt(24) / 6, within(1e-12));
    }

    @Test
    void valuesThatTieWithTheThresholdAreLeftOut() {
        double[] values = {14, 7, 6, 5, 5, 5, 4, 4, 4, 4, 3, 3, 3, 3, 2, 2, 2, 1, 1, 1};
        assertThat(Heaviness.score(values)).isCloseTo(Math.sqrt(24) / 6, within(1e-12));
        assertThat(Heaviness.score(new double[] {2, 2, 2, 2, 2, 2, 2, 2, 2, 2})).isZero();
    }

    /** At the level 95% an interval may lie above the truth in 2.5% of samples: 10 of 400, with an sd of 3. */
    @Test
    void anExponentialTailIsSeldomCalledHeavyWithoutAWarning() {
        for (TailEstimator estimator : List.of(TailEstimator.HILL, TailEstimator.RIDGE)) {
            assertThat(plainlyHeavy(u -> -Math.log(u), estimator)).isLessThan(20);
        }
    }

    @Test
    void aParetoTailIsCalledHeavyWithoutAWarning() {
        assertThat(plainlyHeavy(u -> Math.pow(u, -0.5), TailEstimator.RIDGE)).isGreaterThan(380);
    }

    private static long plainlyHeavy(DoubleUnaryOperator quantile, TailEstimator estimator) {
        return IntStream.range(0, 400)
                .mapToObj(Draws::new)
                .map(draws -> TailIndex.of(IntStream.range(0, 1000)
                        .mapToDouble(row -> quantile.applyAsDouble(draws.uniform()))
                        .toArray()))
                .map(index -> index.interval(estimator, index.automaticK(estimator), 0.95, Dependence.INDEPENDENT))
                .filter(interval -> interval.low() > 0 && !interval.rough())
                .count();
    }
}
