package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.outward.engine.core.Workers.SERIAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;

class EvenGridTest {
    private static final FitSettings EVEN = FitSettings.DEFAULT.withGrid(Grid.even());

    private static Points points(Grid grid, int dimension) {
        return GridLayout.of(grid, 100, dimension, 3).points().apply(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9})
    void pointsComeInOppositePairsFromTheRimInwards(int dimension) {
        Points grid = points(Grid.even(), dimension);
        assertThat(grid.size()).isEqualTo(2000);
        for (int pair = 0; pair < 1000; pair++) {
            assertThat(Vectors.norm(grid.row(2 * pair))).isCloseTo((1000 - pair) / 1001.0, within(1e-12));
            assertThat(Vectors.norm(Vectors.plus(grid.row(2 * pair), 1, grid.row(2 * pair + 1))))
                    .isZero();
        }
    }

    /** On the sphere E s^2 = 1/d and E s^4 = 3/(d (d+2)), and a positive grid has the same even moments. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 8})
    void directionsAreUniform(int d) {
        for (Grid grid : List.of(Grid.even(65_536), Grid.even(32_768).positive())) {
            Points points = points(grid, d);
            for (int c = 0; c < d; c++) {
                int column = c;
                double[] s = IntStream.range(0, points.size())
                        .mapToDouble(j -> Vectors.unit(points.row(j))[column])
                        .toArray();
                assertThat(Arrays.stream(s).map(x -> x * x).average().orElseThrow())
                        .isCloseTo(1.0 / d, withinPercentage(0.5));
                assertThat(Arrays.stream(s).map(x -> x * x * x * x).average().orElseThrow())
                        .isCloseTo(3.0 / (d * (d + 2)), withinPercentage(1.5));
                assertThat(Arrays.stream(s).allMatch(x -> x > 0)).isEqualTo(grid.positiveOnly());
            }
        }
    }

    @Test
    void anOddPointIsTheOriginAndTheLimitsThinTheGrid() {
        assertThat(Vectors.norm(points(Grid.even(7), 2).row(6))).isZero();
        assertThat(GridLayout.of(Grid.even(), 1_200_000, 2, 1).radii()).hasSize(4_800_000);
    }

    @Test
    void theSeedHardlyMatters() {
        Points data = Law.hyperbolic(0.25).sample(400, 3, 1);
        assertThat(noise(data, EVEN, Part.ALL)).isLessThan(0.0006);
        assertThat(noise(data, EVEN, Part.tail(0.05)))
                .isLessThan(noise(data, FitSettings.DEFAULT, Part.tail(0.05)) / 2);
    }

    @Test
    void theGridErrorIsTheSpreadOverSeeds() {
        Points data = Law.t(4).sample(150, 2, 1);
        Part tail = Part.tail(0.1);
        List<Measure> measures = IntStream.range(0, 100)
                .mapToObj(seed ->
                        Samples.sharp(data, FitSettings.DEFAULT.withSeed(seed)).measure(tail))
                .toList();
        double spread = Math.sqrt(
                StatUtils.variance(measures.stream().mapToDouble(Measure::value).toArray()));
        double stated = Math.sqrt(measures.stream()
                .mapToDouble(each -> Math.pow(each.gridError().orElseThrow(), 2))
                .average()
                .orElseThrow());
        // An sd of 100 values has a standard error of 7%.
        assertThat(stated).isCloseTo(spread, withinPercentage(20));
        assertThat(Samples.sharp(data, EVEN).measure(tail).gridError()).isEmpty();
        assertThat(Samples.sharp(data, Samples.ONE_GRID).measure(tail).gridError())
                .isEmpty();
    }

    @Test
    void anIntervalHoldsTheTruthAndIsNotRough() {
        Population normal = Population.spherical(Law.normal(), 600, 3);
        for (Part part : List.of(Part.ALL, Part.tail(0.05))) {
            Interval interval = Samples.sharp(normal.sampler().apply(1), EVEN)
                    .corrected(part, SERIAL)
                    .interval(0.95, Dependence.INDEPENDENT);
            assertThat(normal.truth(part)).isBetween(interval.low(), interval.high());
            assertThat(interval.caveats()).isEmpty();
        }
    }

    @Test
    void theRegionsOfANormalSampleHaveTheLawsArea() {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(2000, 2, 1), EVEN);
        assertThat(quantiles.volumes(new double[] {0.5}, SERIAL).get(0).value())
                .isCloseTo(2 * Math.PI * Math.log(2), withinPercentage(7));
    }

    @Test
    void withoutACentreTheMeasuresAreThoseFromTheMean() {
        Points far = Samples.map(Law.normal().sample(300, 3, 1), x -> x + 1000);
        for (Grid grid : List.of(Grid.auto(10), Grid.even(1001), Grid.regular(15, 19))) {
            Quantiles centred = Samples.sharp(far, new FitSettings(grid, 2, Centre.MEAN));
            Quantiles uncentred = Samples.sharp(far, new FitSettings(grid, 2, Centre.NONE));
            for (Part part : List.of(Part.ALL, Part.tail(0.1), Part.trimmed(0.1))) {
                assertThat(uncentred.measure(part).value())
                        .isCloseTo(centred.measure(part).value(), within(1e-9));
                if (!(grid instanceof Grid.Regular)) {
                    assertThat(uncentred
                                    .corrected(part, SERIAL)
                                    .interval(0.95, Dependence.INDEPENDENT)
                                    .high())
                            .isCloseTo(
                                    centred.corrected(part, SERIAL)
                                            .interval(0.95, Dependence.INDEPENDENT)
                                            .high(),
                                    within(1e-8));
                }
            }
        }
    }

    private static double noise(Points data, FitSettings settings, Part part) {
        double[] values = IntStream.range(0, 12)
                .mapToDouble(seed -> Samples.sharp(data, settings.withSeed(seed))
                        .measure(part)
                        .value())
                .toArray();
        return Math.sqrt(StatUtils.variance(values)) / StatUtils.mean(values);
    }
}
