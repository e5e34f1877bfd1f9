package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsTest {
    private static final int DRAWS = 50_000;

    /** A sample of the right law is this far from it, by Kolmogorov's distance, once in a thousand times. */
    private static final double TOO_FAR = 1.95 / Math.sqrt(DRAWS);

    private final Draws draws = new Draws(1);

    @Test
    void normalsAreNormal() {
        double[] sample = DoubleStream.generate(draws::normal).limit(DRAWS).toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), sample))
                .isLessThan(TOO_FAR);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 7})
    void chiSquaresFollowTheirLaw(double degrees) {
        double[] sample = DoubleStream.generate(() -> draws.chiSquared(degrees))
                .limit(DRAWS)
                .toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new ChiSquaredDistribution(degrees), sample))
                .isLessThan(TOO_FAR);
    }

    @Test
    void everyOrderIsAsLikelyAsAnother() {
        Map<String, Integer> counts = new HashMap<>();
        for (int round = 0; round < 6000; round++) {
            int[] values = {0, 1, 2};
            draws.shuffle(values);
            counts.merge(Arrays.toString(values), 1, Integer::sum);
        }
        // A count has the standard deviation 29.
        assertThat(counts.values())
                .hasSize(6)
                .allSatisfy(count -> assertThat(count).isBetween(900, 1100));
    }
}
