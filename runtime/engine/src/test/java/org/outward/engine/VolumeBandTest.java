package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.outward.engine.core.Workers.SERIAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

class VolumeBandTest {
    private static final double[] ORDERS = {0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98};

    /** Whichever of B + 1 curves plays the data, exactly the share 1 - level of them must be rejected. */
    @ParameterizedTest
    @CsvSource({"0.95, 3", "0.9, 6", "0.8, 12"})
    void theTestIsExactAndAgreesWithTheBand(double level, int expected) {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(40, 4, 1), Samples.ONE_GRID);
        List<VolumeCurve> curves = VolumeBand.simulate(quantiles, Law.normal(), ORDERS, 60, SERIAL);
        assertThat(curves).as("some volumes are 0").anyMatch(curve -> curve.volumes()[0] == 0);
        int rejected = 0;
        for (int chosen = 0; chosen < curves.size(); chosen++) {
            List<VolumeCurve> others = new ArrayList<>(curves);
            VolumeCurve data = others.remove(chosen);
            VolumeBand band = VolumeBand.around(data, others, level);
            boolean leaves = IntStream.range(0, ORDERS.length)
                    .anyMatch(at -> data.volumes()[at] < band.low()[at] || data.volumes()[at] > band.high()[at]);
            assertThat(band.pValue() <= 1 - level).isEqualTo(leaves);
            rejected += leaves ? 1 : 0;
        }
        assertThat(rejected).isEqualTo(expected);
    }

    @Test
    void aHeavyTailIsRejectedAsNormalAndPassesAsWhatItIs() {
        Quantiles quantiles = Samples.sharp(Law.hyperbolic(1.0 / 3).sample(200, 3, 1), Samples.ONE_GRID);
        assertThat(band(quantiles, Law.normal()).pValue()).isEqualTo(1.0 / 60);
        VolumeBand own = band(quantiles, Law.t(3));
        assertThat(own.pValue()).isGreaterThan(0.05);
        assertThat(band(quantiles, Law.hyperbolic(1.0 / 3)).high()).isEqualTo(own.high());
    }

    /** A thin cloud's volumes fall far below those of a round one with the same determinant. */
    @Test
    void theSamplesHaveTheShapeOfTheData() {
        Points round = Law.normal().sample(100, 3, 1);
        double[] thin = Arrays.stream(round.column(2)).map(x -> x / 1000).toArray();
        Quantiles quantiles = Samples.sharp(Points.ofColumns(round.column(0), round.column(1), thin), Samples.ONE_GRID);
        VolumeBand band = band(quantiles, Law.normal());
        assertThat(band.pValue()).isGreaterThan(0.05);
        assertThat(band.typical()[3] * 1000)
                .isLessThan(band(Samples.sharp(round, Samples.ONE_GRID), Law.normal())
                                .typical()[3]
                        / 2);
    }

    @Test
    void theFittedLawHasTheMomentsOfTheData() {
        Points data = Samples.map(SkewedLaw.sample(50, 2, 1), x -> 7 + 3 * x);
        Scatter scatter = Scatter.of(
                Fit.of(data, Samples.ONE_GRID, SERIAL).sample(), Double.POSITIVE_INFINITY, Cancellation.NEVER);
        // These four points have the mean 0 and the covariance I.
        Points shaped = scatter.shape(Points.ofColumns(new double[] {1, 1, -1, -1}, new double[] {1, -1, 1, -1}));
        for (int r = 0; r < 2; r++) {
            assertThat(Arrays.stream(shaped.column(r)).sum() / 4)
                    .isCloseTo(Arrays.stream(data.column(r)).sum() / 50, within(1e-9));
            for (int c = 0; c < 2; c++) {
                assertThat(new Covariance().covariance(shaped.column(r), shaped.column(c), false))
                        .isCloseTo(new Covariance().covariance(data.column(r), data.column(c), false), within(1e-9));
            }
        }
    }

    /** In one column a large normal sample's region of order 1/2 runs between the quartiles, 0.6745 sd to each side. */
    @Test
    void theBandIsInTheUnitOfTheData() {
        Points data = Samples.map(Law.normal().sample(2000, 1, 1), x -> 500 + 100 * x);
        VolumeBand band = band(Samples.sharp(data, FitSettings.DEFAULT.withGrid(Grid.regular(1000, 2))), Law.normal());
        assertThat(band.typical()[3]).isCloseTo(134.9, withinPercentage(4));
        assertThat(band.typical()[3]).isStrictlyBetween(band.low()[3], band.high()[3]);
    }

    @Test
    void theSamplesAreSmoothedLikeTheData() {
        Points data = Law.normal().sample(100, 1, 1);
        VolumeBand smooth = band(Samples.smooth(data, Samples.ONE_GRID, Smoothing.xi(1)), Law.normal());
        assertThat(smooth.pValue()).isGreaterThan(0.05);
        assertThat(smooth.high()[5])
                .isLessThan(band(Samples.sharp(data, Samples.ONE_GRID), Law.normal())
                        .low()[5]);
    }

    @Test
    void volumesThatAreAlwaysZeroAreNoEvidence() {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(20, 4, 1), Samples.ONE_GRID);
        VolumeBand band = VolumeBand.of(quantiles, Law.normal(), new double[] {0.001}, 0.95, SERIAL);
        assertThat(band.pValue()).isEqualTo(1);
        assertThat(band.low()).containsExactly(0);
        assertThat(band.typical()).containsExactly(0);
    }

    @Test
    void theSeedDecidesAndTheThreadsDoNot() {
        Points data = Law.t(5).sample(50, 3, 1);
        FitSettings fixedGrid = FitSettings.DEFAULT.withGrid(Grid.regular(5, 10));
        Quantiles quantiles = Samples.sharp(data, fixedGrid);
        Workers parallel = Workers.on(ForkJoinPool.commonPool(), 3, Cancellation.NEVER);
        VolumeBand band = band(quantiles, Law.normal());
        assertThat(VolumeBand.of(quantiles, Law.normal(), ORDERS, 0.95, parallel))
                .usingRecursiveComparison()
                .isEqualTo(band);
        assertThat(band(Samples.sharp(data, fixedGrid.withSeed(2)), Law.normal())
                        .high())
                .isNotEqualTo(band.high());
    }

    @ParameterizedTest
    @CsvSource({"0.5, 59", "0.9, 59", "0.95, 59", "0.96, 74", "0.975, 79", "0.99, 199", "0.995, 399", "0.937, 59"})
    void theLevelDecidesTheNumberOfSamples(double level, int samples) {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(10, 1, 1), Samples.ONE_GRID);
        assertThat(VolumeBand.of(quantiles, Law.normal(), ORDERS, level, SERIAL).samples())
                .isEqualTo(samples);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.999, 95, 0, Double.NaN})
    void aLevelThatCannotBeServedIsRefused(double level) {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(10, 1, 1), Samples.ONE_GRID);
        assertThatThrownBy(() -> VolumeBand.of(quantiles, Law.normal(), ORDERS, level, SERIAL))
                .isInstanceOf(MethodException.class)
                .hasMessageContaining("0.95");
    }

    private static VolumeBand band(Quantiles quantiles, Law law) {
        return VolumeBand.of(quantiles, law, ORDERS, 0.95, SERIAL);
    }
}
