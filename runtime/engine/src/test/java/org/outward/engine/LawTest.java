package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

class LawTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 3, Double.POSITIVE_INFINITY})
    void radiiFollowTheirQuantiles(double degrees) {
        Law law = Law.t(degrees);
        Points sample = law.sample(20_000, 3, 1);
        for (double p : new double[] {0.1, 0.5, 0.95}) {
            double radius = law.radius(p, 3);
            long inside = IntStream.range(0, 20_000)
                    .filter(row -> Vectors.norm(sample.row(row)) < radius)
                    .count();
            assertThat(inside / 20_000.0).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / 20_000)));
        }
    }

    @Test
    void theHyperbolicLawHasCorrelationOneHalf() {
        Points sample = Law.hyperbolic(0.1).sample(20_000, 3, 1);
        assertThat(new PearsonsCorrelation().correlation(sample.column(0), sample.column(2)))
                .isCloseTo(0.5, within(0.02));
        assertThat(Law.hyperbolic(0.25).tailIndex())
                .isEqualTo(Law.t(4).tailIndex())
                .isEqualTo(0.25);
        assertThat(Law.normal().tailIndex()).isZero();
    }

    @Test
    void volumesMatchTheirClosedForms() {
        double t3 = Math.PI * 3 * (Math.pow(0.1, -2.0 / 3) - 1);
        assertThat(Law.normal().volume(0.5, 2)).isCloseTo(2 * Math.PI * Math.log(2), withinPercentage(1e-8));
        assertThat(Law.t(1).volume(0.5, 1)).isCloseTo(2, withinPercentage(1e-8));
        assertThat(Law.t(3).volume(0.9, 2)).isCloseTo(t3, withinPercentage(1e-8));
        assertThat(Law.hyperbolic(1.0 / 3).volume(0.9, 2)).isCloseTo(Math.sqrt(0.75) * t3, withinPercentage(1e-8));
        // SciPy: 4/3 pi chi2.ppf(0.5, 3)^1.5.
        assertThat(Law.normal().volume(0.5, 3)).isCloseTo(15.244161079810505, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3, Double.POSITIVE_INFINITY})
    void referenceVolumesFindTheScatterOfTheData(double degrees) {
        Law law = Law.t(degrees);
        Points data = Samples.map(law.sample(5000, 2, 1), x -> 5 + 100 * x);
        Fit fit = Fit.of(data, FitSettings.DEFAULT.withGrid(Grid.random(2, 1)), Workers.SERIAL);
        assertThat(fit.referenceVolumes(law, new double[] {0.7}, Workers.SERIAL)[0])
                .isCloseTo(1e4 * law.volume(0.7, 2), withinPercentage(8));
    }
}
