package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.SharpMap;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.volume.Estimates;
import org.outward.engine.internal.volume.ImageVolumes;

class ReferenceTest {
    private static final Percentage NINE_DIGITS = withinPercentage(1e-7);

    @ParameterizedTest
    @MethodSource("org.outward.engine.ReferenceCase#all")
    void ranksMeasuresAndTailIndices(ReferenceCase reference) {
        Fit fit = reference.fit();
        assertThat(fit.ranks().toRowMajor())
                .containsExactly(reference.table("ranks").toRowMajor(), within(1e-12));
        Quantiles quantiles = fit.quantiles(Smoothing.SHARP, Workers.SERIAL);
        double p = reference.expected("p");
        assertThat(quantiles.measure(Part.ALL).value()).isCloseTo(reference.expected("rho"), NINE_DIGITS);
        assertThat(quantiles.measure(Part.tail(p)).value()).isCloseTo(reference.expected("tail"), NINE_DIGITS);
        assertThat(quantiles.measure(Part.trimmed(p)).value()).isCloseTo(reference.expected("trimmed"), NINE_DIGITS);
        TailIndex index = TailIndex.of(quantiles.y());
        assertThat(reference.expectedList("evi")).isNotEmpty().allSatisfy(entry -> {
            int k = entry.get("k").getAsInt();
            assertMatches(index.estimate(TailEstimator.HILL, k).value(), entry, "hill");
            assertMatches(index.estimate(TailEstimator.LEAST_SQUARES, k).value(), entry, "ls");
            assertMatches(index.estimate(TailEstimator.RIDGE, k).value(), entry, "ridge");
            assertMatches(index.estimate(TailEstimator.RIDGE, k).tau(), entry, "tau");
            assertMatches(index.path(TailEstimator.RIDGE)[k - 1], entry, "ridge");
        });
    }

    @ParameterizedTest
    @MethodSource("org.outward.engine.ReferenceCase#withLambda")
    void marginAndSmoothQuantiles(ReferenceCase reference) {
        Fit fit = reference.fit();
        assertThat(fit.potential(Workers.SERIAL).delta()).isCloseTo(reference.expected("delta"), NINE_DIGITS);
        double[] once = new double[fit.rows()];
        Arrays.fill(once, 1);
        assertThat(reference.expectedList("smooth")).isNotEmpty().allSatisfy(entry -> {
            SoftmaxMap map =
                    new SoftmaxMap(reference.envelope(), once, entry.get("xi").getAsDouble(), Cancellation.NEVER);
            double[] u = ReferenceCase.vector(entry, "u");
            assertMatches(map.potential(u), entry, "potential");
            assertMatches(map.jacobian(u), entry, "jacobian");
            assertThat(map.at(u)).containsExactly(ReferenceCase.vector(entry, "quantile"), within(1e-11));
        });
    }

    @ParameterizedTest
    @MethodSource("org.outward.engine.ReferenceCase#withLambda")
    void sharpVolumes(ReferenceCase reference) {
        List<JsonObject> entries = reference.expectedList("sharpVolume");
        double[] radii = entries.stream()
                .mapToDouble(entry -> entry.get("radius").getAsDouble())
                .toArray();
        Estimates volumes = ImageVolumes.of(new SharpMap(reference.envelope()), radii, Workers.SERIAL);
        assertThat(volumes.errors()).containsOnly(0);
        for (int at = 0; at < radii.length; at++) {
            assertMatches(volumes.values()[at], entries.get(at), "volume");
        }
    }

    private static void assertMatches(double actual, JsonObject entry, String key) {
        assertThat(actual).as(key).isCloseTo(entry.get(key).getAsDouble(), NINE_DIGITS);
    }
}
