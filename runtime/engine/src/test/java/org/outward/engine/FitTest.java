package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

class FitTest {
    private static final Points FIVE = Points.ofColumns(new double[] {10, 1, 4, 2, 3});

    @Test
    void oneColumnIsMatchedInSortedOrder() {
        Quantiles quantiles = Samples.sharp(FIVE, FitSettings.DEFAULT.withGrid(Grid.regular(2, 2)));
        assertThat(quantiles.fit().ranks().column(0))
                .containsExactly(new double[] {2.0 / 3, -2.0 / 3, 1.0 / 3, -1.0 / 3, 0}, within(1e-15));
        assertThat(quantiles.fit().orders()).containsExactly(4.5 / 6, 4.5 / 6, 2.5 / 6, 2.5 / 6, 1.0 / 6);
        assertThat(quantiles.y()).containsExactly(new double[] {4, 2, 0, 2.0 / 3, 0}, within(1e-14));
        assertThat(quantiles.measure(Part.tail(0.4)).value()).isCloseTo(3, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"MEAN, 4", "MEDIAN, 3", "NONE, 0"})
    void centres(Centre centre, double expected) {
        assertThat(Fit.of(FIVE, Samples.ONE_GRID.withCentre(centre), Workers.SERIAL)
                        .centre())
                .containsExactly(expected);
    }

    @Test
    void aRadiusOfExactlyOneMinusPIsNeverInTheTail() {
        for (int size : new int[] {19, 99, 199, 999, 1000, 9999}) {
            double[] radii = GridLayout.of(Grid.auto(1), size, 2, 1).radii();
            for (int percent = 6; percent < 95; percent++) {
                int strictlyBeyond = (percent * (size + 1) - 1) / 100;
                assertThat(GridWeights.of(Part.tail(percent / 100.0), radii).count())
                        .isEqualTo(strictlyBeyond);
            }
        }
    }

    @Test
    void randomGridsHaveUniformDirectionsAndSurviveAChangeOfSize() {
        Points grid = GridLayout.of(Grid.auto(2), 4000, 3, 7).points().apply(1);
        Points larger = GridLayout.of(Grid.auto(2), 4001, 3, 7).points().apply(1);
        int[] heights = new int[4];
        for (int j = 0; j < grid.size(); j++) {
            assertThat(Vectors.norm(grid.row(j))).isCloseTo((4000 - j) / 4001.0, within(1e-15));
            assertThat(MathArrays.distance(grid.row(j), larger.row(j))).isLessThan(1.0 / 4000);
            heights[(int) (2 + 2 * Vectors.unit(grid.row(j))[2])]++;
        }
        // By Archimedes, height on the sphere is uniform; a count has the standard deviation 27.
        assertThat(Arrays.stream(heights)).allSatisfy(count -> assertThat(count).isBetween(900, 1100));
        assertThat(GridLayout.of(Grid.auto(2), 4000, 3, 7).points().apply(0)).isNotEqualTo(grid);
    }

    @ParameterizedTest
    @CsvSource({"2", "3", "4"})
    void aRegularGridIsBalancedAndTiesItsRings(int dimension) {
        Points data = Law.normal().sample(103, dimension, 1);
        Fit fit = Fit.of(data, FitSettings.DEFAULT.withGrid(Grid.regular(5, 20)), Workers.SERIAL);
        assertThat(Arrays.stream(fit.orders())
                        .distinct()
                        .sorted()
                        .map(order -> order * 104)
                        .toArray())
                .containsExactly(new double[] {2, 13.5, 33.5, 53.5, 73.5, 93.5}, within(1e-12));
        for (int c = 0; c < dimension; c++) {
            assertThat(Arrays.stream(fit.ranks().column(c)).average().orElseThrow())
                    .isCloseTo(0, within(0.01));
        }
    }

    @Test
    void aPositiveGridStaysInItsOrthantAndIsNotCentred() {
        Grid grid = Grid.auto(2).positive();
        Points data = Samples.map(Law.t(3).sample(80, 2, 1), Math::abs);
        Quantiles quantiles = Samples.sharp(data, new FitSettings(grid, 1, grid.defaultCentre()));
        assertThat(quantiles.fit().centre()).containsExactly(0, 0);
        assertThat(Arrays.stream(quantiles.fit().ranks().toRowMajor())).allMatch(value -> value > 0);
        assertThat(quantiles.riskSurface(3, Workers.SERIAL).axis()).containsExactly(0, 0.5, 1);
        Points arc = quantiles.contour(0.5, Workers.SERIAL);
        assertThat(arc.get(0, 0)).isGreaterThan(arc.get(arc.size() - 1, 0));
    }

    @Test
    void equalRowsHaveNoRiskAndNoVolume() {
        for (int dimension = 1; dimension <= 3; dimension++) {
            Points data = Samples.map(Law.normal().sample(50, dimension, 1), x -> 0.1);
            for (Smoothing smoothing : List.of(Smoothing.SHARP, Smoothing.xi(5), Smoothing.INTERPOLATION)) {
                Quantiles quantiles = Samples.smooth(data, Samples.THREE_GRIDS, smoothing);
                assertThat(quantiles.measure(Part.tail(0.1)).value()).isZero();
                assertThat(quantiles
                                .corrected(Part.ALL, Workers.SERIAL)
                                .interval(0.95, Dependence.SERIAL)
                                .high())
                        .isZero();
                assertThat(quantiles
                                .volumes(new double[] {0.5}, Workers.SERIAL)
                                .get(0)
                                .value())
                        .isZero();
                assertThat(quantiles.fit().orders()).containsOnly(0.5);
            }
        }
    }

    @Test
    void scoringTheFittedRowsGivesTheirOwnOrdersEvenWithoutAMargin() {
        for (Grid grid : List.of(Grid.auto(3), Grid.random(12, 1), Grid.regular(3, 8))) {
            Points data = Samples.map(Samples.tied(60, 2, 3), x -> 0.1 * x + 7);
            Quantiles quantiles = Samples.sharp(data, FitSettings.DEFAULT.withGrid(grid));
            List<Score> scores = quantiles.fit().score(data, Workers.SERIAL);
            assertThat(scores.stream().mapToDouble(Score::order).toArray())
                    .containsExactly(quantiles.fit().orders());
            assertThat(scores.stream().mapToDouble(Score::y).toArray()).containsExactly(quantiles.y());
            assertThat(scores).noneMatch(Score::beyondData);
        }
    }

    @Test
    void aNewRowScoresLikeItsNeighbourOrIsBeyondTheData() {
        Points data = Law.t(3).sample(150, 3, 2);
        Fit fit = Fit.of(data, Samples.THREE_GRIDS, Workers.SERIAL);
        List<Score> nudged = fit.score(Samples.map(data, x -> x + 1e-10), Workers.SERIAL);
        assertThat(nudged.stream().mapToDouble(Score::order).toArray()).containsExactly(fit.orders());
        List<Score> scores =
                fit.score(Points.ofRows(new double[] {0, 0, 0}, new double[] {-90, 0, 50}), Workers.SERIAL);
        assertThat(scores.get(0).order()).isLessThan(0.2);
        assertThat(scores.get(1).order()).isGreaterThan(0.8);
        assertThat(scores).extracting(Score::beyondData).containsExactly(false, true);
    }

    @Test
    void aCancelledCallLeavesTheFitUsable() {
        Points data = Law.normal().sample(60, 2, 1);
        Fit fit = Fit.of(data, Samples.ONE_GRID, Workers.SERIAL);
        Workers cancelled = Workers.on(Runnable::run, 1, () -> true);
        Quantiles sharp = fit.quantiles(Smoothing.SHARP, Workers.SERIAL);
        assertThatThrownBy(() -> fit.quantiles(Smoothing.xi(9), cancelled)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> fit.referenceVolumes(Law.t(3), new double[] {0.5}, cancelled))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> sharp.corrected(Part.ALL, cancelled)).isInstanceOf(CancellationException.class);
        assertThat(fit.quantiles(Smoothing.xi(9), Workers.SERIAL).y())
                .containsExactly(
                        Samples.smooth(data, Samples.ONE_GRID, Smoothing.xi(9)).y());
        assertThat(sharp.corrected(Part.ALL, Workers.SERIAL).value())
                .isEqualTo(Samples.sharp(data, Samples.ONE_GRID)
                        .corrected(Part.ALL, Workers.SERIAL)
                        .value());
    }

    @Test
    void settingsAreKeysAndDerivedSeedsDiffer() {
        assertThat(new FitSettings(Grid.given(Samples.map(FIVE, x -> x / 10)), 1, Centre.MEAN))
                .isEqualTo(FitSettings.DEFAULT.withGrid(Grid.given(Samples.map(FIVE, x -> x / 10))))
                .isNotEqualTo(FitSettings.DEFAULT);
        assertThat(IntStream.range(0, 8000)
                        .mapToLong(at -> Seeds.derive(at / 400, at / 20 % 20, at % 20))
                        .distinct())
                .hasSize(8000);
    }

    @Test
    void theRadiusOfAnOrderInterpolatesBetweenTheRows() {
        Ranks ranks = new Ranks(FIVE, new double[0], new double[] {0.2, 0.3, 0.7});
        assertThat(DoubleStream.of(0.125, 0.25, 0.625, 0.75, 0.99)
                        .map(ranks::radiusBelow)
                        .toArray())
                .containsExactly(new double[] {0.1, 0.2, 0.5, 0.7, 0.7}, within(1e-15));
    }

    @Test
    void aRowIsBeyondTheDataPastEitherEndEvenWithASmallY() {
        Fit fit = Fit.of(FIVE, FitSettings.DEFAULT.withGrid(Grid.regular(2, 2)), Workers.SERIAL);
        List<Score> scores = fit.score(Points.ofColumns(new double[] {0.7, 1.3, 9.7, 10.3}), Workers.SERIAL);
        // The ranks are -2/3 and 2/3, and the centre is 4.
        assertThat(scores.stream().mapToDouble(Score::y).toArray())
                .containsExactly(new double[] {2.2, 1.8, 3.8, 4.2}, within(1e-14));
        assertThat(scores).extracting(Score::beyondData).containsExactly(true, false, false, true);
    }
}
