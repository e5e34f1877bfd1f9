package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

/** Properties that hold for all data, tried on seeded cases. */
class InvarianceTest {
    private static final List<Part> PARTS = List.of(Part.ALL, Part.tail(0.1), Part.trimmed(0.1));
    private static final int[] DIMENSIONS = {1, 2, 3, 5, 20};

    record Case(int seed) {
        Points data() {
            int dimension = DIMENSIONS[seed % DIMENSIONS.length];
            // On a binary lattice, so that a shift by 1e9 is exact.
            Points fine = Samples.map(Law.t(3).sample(90 + seed, dimension, seed), x -> Math.rint(x * 0x1p20) / 0x1p20);
            return seed % 3 == 0
                    ? Samples.rows(
                            fine, IntStream.range(0, 100).map(row -> row % 70).toArray())
                    : fine;
        }

        FitSettings settings() {
            Grid grid = seed % 2 == 0 ? Grid.auto(2) : Grid.random(48 + 8 * seed, 2);
            return new FitSettings(grid, seed, seed % 4 == 1 ? Centre.MEDIAN : Centre.MEAN);
        }

        Quantiles on(Points data) {
            return Samples.sharp(data, settings());
        }
    }

    static Stream<Case> cases() {
        return IntStream.range(0, 10).mapToObj(Case::new);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOrderOfRowsChangesNoDigit(Case given) {
        int[] order = Samples.permutation(given.data().size(), given.seed());
        Quantiles original = given.on(given.data());
        Quantiles permuted = given.on(Samples.rows(given.data(), order));
        assertThat(permuted.fit().ranks()).isEqualTo(Samples.rows(original.fit().ranks(), order));
        double[] y = original.y();
        assertThat(permuted.y())
                .containsExactly(Arrays.stream(order).mapToDouble(row -> y[row]).toArray());
        for (Part part : PARTS) {
            assertThat(permuted.measure(part)).isEqualTo(original.measure(part));
            assertThat(interval(permuted, part)).isEqualTo(interval(original, part));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aShiftChangesNothingAndAScaleOnlyTheScale(Case given) {
        Quantiles original = given.on(given.data());
        assertScaled(given.on(Samples.map(given.data(), x -> x + 1e9)), original, 1);
        assertScaled(given.on(Samples.map(given.data(), x -> x * 1e9)), original, 1e9);
        assertScaled(given.on(Samples.map(given.data(), x -> x * 1e-9)), original, 1e-9);
    }

    private static void assertScaled(Quantiles changed, Quantiles original, double scale) {
        assertThat(changed.fit().orders()).containsExactly(original.fit().orders());
        for (Part part : PARTS) {
            assertThat(changed.measure(part).value() / scale)
                    .isCloseTo(original.measure(part).value(), withinPercentage(1e-7));
            assertThat(changed.corrected(part, Workers.SERIAL).value() / scale)
                    .isCloseTo(original.corrected(part, Workers.SERIAL).value(), withinPercentage(1e-7));
        }
        assertThat(TailIndex.of(changed.y()).path(TailEstimator.RIDGE)[10])
                .isCloseTo(TailIndex.of(original.y()).path(TailEstimator.RIDGE)[10], within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void tailAndTrimmedAndColumnsAddUp(Case given) {
        Quantiles quantiles = Samples.smooth(given.data(), given.settings(), Smoothing.logXi(given.seed()));
        Measure tail = quantiles.measure(Part.tail(0.1));
        Measure trimmed = quantiles.measure(Part.trimmed(0.1));
        double rho = quantiles.measure(Part.ALL).value();
        assertThat(tail.gridpoints() + trimmed.gridpoints())
                .isEqualTo(quantiles.fit().gridpoints());
        assertThat(tail.share() * tail.value() + trimmed.share() * trimmed.value())
                .isCloseTo(rho, within(1e-12));
        assertThat(Arrays.stream(quantiles.y()).average().orElseThrow()).isCloseTo(rho, within(1e-12));
        assertThat(tail.byColumn().stream().reduce(0.0, Double::sum)).isEqualTo(tail.value());

        List<Corrected> corrected = PARTS.stream()
                .map(part -> quantiles.corrected(part, Workers.SERIAL))
                .toList();
        assertThat(tail.share() * corrected.get(1).value()
                        + trimmed.share() * corrected.get(2).value())
                .isCloseTo(corrected.get(0).value(), within(1e-12));
        assertThat(corrected)
                .allSatisfy(each -> assertThat(each.byColumn().stream().reduce(0.0, Double::sum))
                        .isEqualTo(each.value()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void rhoIsTheBestOfAllMatchings(Case given) {
        int dimension = 1 + given.seed() % 3;
        Points data = given.seed() % 2 == 0
                ? Samples.tied(6, dimension, given.seed())
                : Law.t(2).sample(6, dimension, given.seed());
        Points grid =
                GridLayout.of(Grid.auto(1), 6, dimension, given.seed()).points().apply(0);
        Quantiles quantiles = Samples.sharp(data, new FitSettings(Grid.given(grid), 1, Centre.NONE));
        assertThat(quantiles.measure(Part.ALL).value()).isCloseTo(bestMatching(data, grid, 0, 0) / 6, within(1e-12));
    }

    private static double bestMatching(Points data, Points grid, int row, int taken) {
        return IntStream.range(0, grid.size())
                .filter(j -> (taken >> j & 1) == 0)
                .mapToDouble(j ->
                        Vectors.dot(data.row(row), grid.row(j)) + bestMatching(data, grid, row + 1, taken | 1 << j))
                .max()
                .orElse(0);
    }

    @Test
    void threadsChangeNoDigit() {
        Points data = Law.t(3).sample(120, 3, 1);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            Workers workers = Workers.on(pool, 4, Cancellation.NEVER);
            Quantiles parallel = Fit.of(data, Samples.THREE_GRIDS, workers).quantiles(Smoothing.INTERPOLATION, workers);
            Quantiles serial = Samples.smooth(data, Samples.THREE_GRIDS, Smoothing.INTERPOLATION);
            double[] half = {0.5};
            assertThat(parallel.volumes(half, workers)).isEqualTo(serial.volumes(half, Workers.SERIAL));
            assertThat(parallel.corrected(Part.ALL, workers).interval(0.9, Dependence.INDEPENDENT))
                    .isEqualTo(interval(serial, Part.ALL));
        } finally {
            pool.shutdown();
        }
    }

    private static Interval interval(Quantiles quantiles, Part part) {
        return quantiles.corrected(part, Workers.SERIAL).interval(0.9, Dependence.INDEPENDENT);
    }
}
