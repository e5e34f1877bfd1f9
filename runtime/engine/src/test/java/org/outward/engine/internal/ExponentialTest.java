package org.outward.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 0.01, 1, 40, Exponential.RANGE})
    void itAgreesWithTheLibrary(double range) {
        double worst = new SplittableRandom(1)
                .doubles(100_000, -range, range)
                .map(x -> Math.abs(Exponential.of(x) / StrictMath.exp(x) - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(5e-16);
    }

    @Test
    void theTopPlaneHasExactlyTheWeightOne() {
        assertThat(Exponential.of(0)).isEqualTo(1);
        assertThat(Exponential.of(-0.0)).isEqualTo(1);
    }
}
