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

    @Test
    void theScatterIsThatOfMaximumLikelihood() {
        Points data = Points.ofRowMajor(new double[] {1, 2, 3, 1, 4, 7, -2, 0, 0, -3, 12, 5, 1, 2, 2, 2.5}, 2);
        Fit fit = Fit.of(data, Samples.ONE_GRID, Workers.SERIAL);
        double[] half = {0.5};
        // |Sigma|^(1/2) from NumPy's covariance, and from SciPy's multivariate_t maximised by Nelder-Mead.
        assertThat(fit.referenceVolumes(Law.normal(), half, Workers.SERIAL)[0]
                        / Law.normal().volume(0.5, 2))
                .isCloseTo(8.607432289887619, within(1e-10));
        assertThat(fit.referenceVolumes(Law.t(3), half, Workers.SERIAL)[0]
                        / Law.t(3).volume(0.5, 2))
                .isCloseTo(3.534856, within(1e-6));
    }

    @Test
    void aColumnOnATinyScaleIsNotTakenForAConstantOne() {
        Points data = Points.ofRowMajor(new double[] {1, 0, -1, 0, 0, 1e-9, 0, -1e-9}, 2);
        double volume = Fit.of(data, Samples.ONE_GRID, Workers.SERIAL)
                .referenceVolumes(Law.normal(), new double[] {0.5}, Workers.SERIAL)[0];
        assertThat(volume).isCloseTo(0.5e-9 * 2 * Math.PI * Math.log(2), withinPercentage(1e-7));
    }

    @Test
    void lawsAreValuesWithNames() {
        assertThat(Law.t(4))
                .isEqualTo(Law.t(4))
                .hasSameHashCodeAs(Law.t(4))
                .isNotEqualTo(Law.t(5))
                .isNotEqualTo(Law.hyperbolic(0.25))
                .hasToString("t 4.0");
        assertThat(Law.normal()).hasToString("normal");
        assertThat(Law.hyperbolic(0.25)).hasToString("hyperbolic 0.25");
    }
}
