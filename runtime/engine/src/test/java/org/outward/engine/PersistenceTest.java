package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from SciPy 1.17: {@code rankdata}, {@code dct}, {@code skew} and {@code t.ppf}. */
class PersistenceTest {
    /** Exponential quantiles, evenly mixed, whose scale swings. */
    private static double[] series(double swing, double slowness) {
        return IntStream.rangeClosed(1, 400)
                .mapToDouble(j -> -Math.log(j * 0.6180339887498949 % 1) * Math.exp(swing * Math.cos(j / slowness)))
                .toArray();
    }

    /** The first swings too fast for the slowest waves, so that its ranks set the inflation. */
    @ParameterizedTest
    @CsvSource({
        "5, 3.383901399963088, false, 0.14693198467845417, 0.05912239514149673",
        "40, 3.7102460044409025, true, 0.4013350224839795, 0.5361038452170025"
    })
    void theErrorAndTheFurtherReach(double slowness, double inflation, boolean slow, double error, double further) {
        double[] series = series(1, slowness);
        Persistence persistence = Persistence.of(series, Dependence.SERIAL);
        assertThat(persistence.inflation()).isCloseTo(inflation, within(1e-9));
        assertThat(persistence.slow()).isEqualTo(slow);
        Uncertainty uncertainty = persistence.ofMean(series);
        assertThat(uncertainty.error()).isCloseTo(error, within(1e-9));
        assertThat(uncertainty.skewedReach(series, 0.9)).isCloseTo(further, within(1e-8));
        assertThat(uncertainty.skewedReach(
                        Arrays.stream(series).map(x -> -1e-200 * x).toArray(), 0.9))
                .isCloseTo(-further, within(1e-8));
    }

    /** About 10 of 1000, with an sd of 3, however heavy the tail. */
    @Test
    void itIsFoundInOnePercentOfIndependentSeries() {
        assertThat(IntStream.range(0, 1000)
                        .mapToObj(seed -> Law.t(1).sample(400, 1, seed).column(0))
                        .filter(series ->
                                Persistence.of(series, Dependence.SERIAL).found())
                        .count())
                .isBetween(2L, 19L);
    }

    @Test
    void undatedRowsAndEqualRowsHaveNone() {
        assertThat(Persistence.of(series(1, 40), Dependence.INDEPENDENT).found())
                .isFalse();
        assertThat(Persistence.of(new double[40], Dependence.SERIAL).found()).isFalse();
    }
}
