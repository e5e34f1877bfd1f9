package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

class RefusalTest {
    private static final Workers SERIAL = Workers.SERIAL;
    private static final Points DATA = Law.normal().sample(49, 2, 1);
    private static final double[] HALF = {0.5};

    @Test
    void anEmptyTailNamesTheSmallestThatWorks() {
        Quantiles quantiles = on(Grid.auto(1));
        assertRefused(() -> quantiles.measure(Part.tail(0.02)), Reason.EMPTY_TAIL, "smallest usable tail is 0.021;");
        assertThat(quantiles.measure(Part.tail(0.021)).gridpoints()).isOne();
        assertRefused(() -> quantiles.measure(Part.trimmed(0.99)), Reason.EMPTY_TAIL, "leaves none");
    }

    @Test
    void argumentsOutOfRange() {
        assertRefused(() -> Part.tail(5), Reason.BAD_ARGUMENT, "but is 5. Use 0.05");
        assertRefused(() -> Part.trimmed(Double.NaN), Reason.BAD_ARGUMENT, "between 0 and 1");
        assertRefused(() -> Smoothing.xi(0), Reason.BAD_ARGUMENT, "above 0");
        assertRefused(() -> Grid.random(1, 10), Reason.BAD_ARGUMENT, "at least 2 points");
        assertRefused(() -> Grid.auto(0), Reason.BAD_ARGUMENT, "At least 1 grid");
        assertRefused(() -> Law.t(0), Reason.BAD_ARGUMENT, "degrees of freedom");
        assertRefused(() -> Law.hyperbolic(-1), Reason.BAD_ARGUMENT, "tail index");
        assertRefused(() -> TailEstimator.RIDGE.withSecondOrder(1), Reason.BAD_ARGUMENT, "negative");
        assertRefused(() -> Law.normal().volume(1, 2), Reason.BAD_ARGUMENT, "between 0 and 1");
        assertRefused(() -> TailEstimator.RIDGE.withTau(-1), Reason.BAD_ARGUMENT, "0 or more");
        Quantiles quantiles = on(Grid.auto(1));
        assertRefused(() -> quantiles.contour(1, SERIAL), Reason.BAD_ARGUMENT, "between 0 and 1");
        assertRefused(() -> quantiles.at(new double[] {1, 1}, SERIAL), Reason.BAD_ARGUMENT, "unit ball");
        assertRefused(
                () -> quantiles.corrected(Part.ALL, SERIAL).interval(95, Dependence.SERIAL),
                Reason.BAD_ARGUMENT,
                "0.95");
        assertRefused(
                () -> quantiles.fit().score(Points.ofRows(HALF), SERIAL), Reason.BAD_ARGUMENT, "the same columns");
    }

    @Test
    void sizesBeyondTheLimits() {
        assertRefused(() -> Grid.random(2_000_000_000, 2), Reason.LIMIT, "2,000,000,000 points");
        assertRefused(() -> Grid.random(5_000_000, 1000), Reason.LIMIT, "5,000,000,000 in all");
        assertRefused(() -> Law.normal().sample(Integer.MAX_VALUE, 50, 1), Reason.LIMIT, "fewer rows");
        assertRefused(() -> fit(Points.ofRows(new double[101])), Reason.LIMIT, "fewer columns");
        assertRefused(() -> fit(Samples.map(DATA, x -> x * 1e200)), Reason.LIMIT, "larger unit");
        assertRefused(
                () -> fit(DATA).fit().score(Samples.map(DATA, x -> x * 1e200), SERIAL), Reason.LIMIT, "larger unit");
    }

    @Test
    void tooFewRows() {
        assertRefused(() -> fit(Samples.rows(DATA, 0, 1, 2)), Reason.TOO_FEW_ROWS, "at least 4, but has 3");
        assertRefused(() -> fit(Points.ofRowMajor(new double[0], 2)), Reason.TOO_FEW_ROWS, "has 0");
        assertRefused(() -> on(Grid.regular(10, 5)), Reason.TOO_FEW_ROWS, "50 points, more than the 49 rows");
        assertRefused(
                () -> fit(Law.normal().sample(39, 2, 1)).corrected(Part.ALL, SERIAL), Reason.TOO_FEW_ROWS, "40 rows");
        assertRefused(() -> TailIndex.of(new double[] {1, 2, 0, -1}), Reason.TOO_FEW_ROWS, "but has 2");
        assertRefused(
                () -> TailIndex.of(new double[] {1, 2, 3, 4, 0}).estimate(TailEstimator.HILL, 4),
                Reason.K_OUT_OF_RANGE,
                "Choose k from 1 to 3");
    }

    @Test
    void gridsThatDoNotSuit() {
        assertRefused(
                () -> Grid.given(Points.ofRows(new double[2], new double[] {0.9, 1.2})),
                Reason.BAD_ARGUMENT,
                "Point 2 of the grid lies outside the unit ball: its distance from the origin is 1.5");
        assertRefused(() -> on(Grid.given(Points.ofRows(HALF, HALF))), Reason.UNSUPPORTED, "the data have 2");
        assertRefused(() -> on(Grid.regular(4, 10)).corrected(Part.ALL, SERIAL), Reason.UNSUPPORTED, "random grids");
        assertRefused(() -> on(Grid.auto(1).positive()).volumes(HALF, SERIAL), Reason.UNSUPPORTED, "positive grid");
        for (Grid tying : new Grid[] {Grid.random(10, 1), Grid.regular(4, 10)}) {
            assertRefused(
                    () -> on(tying).fit().quantiles(Smoothing.INTERPOLATION, SERIAL),
                    Reason.UNSUPPORTED,
                    "tell some rows");
        }
    }

    @Test
    void dimensionsThatDoNotSuit() {
        Quantiles six = fit(Law.normal().sample(30, 6, 1));
        assertRefused(() -> six.volumes(HALF, SERIAL), Reason.UNSUPPORTED, "at most 5 columns");
        assertRefused(() -> six.contour(0.5, SERIAL), Reason.UNSUPPORTED, "exactly 2 columns");
        Fit onALine = fit(Points.ofColumns(DATA.column(0), DATA.column(0))).fit();
        assertRefused(() -> onALine.referenceVolumes(Law.normal(), HALF, SERIAL), Reason.UNSUPPORTED, "follows from");
    }

    @Test
    void theEndsOfEachRangeAreAllowed() {
        assertThat(Law.t(0.2).tailIndex()).isEqualTo(Law.hyperbolic(5).tailIndex());
        assertRefused(() -> Law.hyperbolic(0), Reason.BAD_ARGUMENT, "above 0 and at most 5, not 0.");
        assertThat(Law.normal().sample(1, 1, 1).size()).isOne();
        assertThat(TailEstimator.RIDGE.withSecondOrder(-10)).isNotEqualTo(TailEstimator.RIDGE.withSecondOrder(-0.01));
        Quantiles least = Samples.sharp(Law.normal().sample(40, 2, 1), Samples.ONE_GRID);
        assertThat(least.corrected(Part.ALL, SERIAL).value()).isPositive();
        assertRefused(
                () -> on(Grid.random(39, 1)).corrected(Part.ALL, SERIAL), Reason.UNSUPPORTED, "at least 40 points");
    }

    @Test
    void kIsTooSmallOrTooLarge() {
        TailIndex index = TailIndex.of(new double[] {1, 2, 3, 4});
        assertRefused(() -> index.estimate(TailEstimator.LEAST_SQUARES, 1), Reason.BAD_ARGUMENT, "too small");
        assertRefused(() -> index.estimate(TailEstimator.HILL, 4), Reason.K_OUT_OF_RANGE, "too large");
    }

    private static Quantiles on(Grid grid) {
        return Samples.sharp(DATA, FitSettings.DEFAULT.withGrid(grid));
    }

    private static Quantiles fit(Points data) {
        return Samples.sharp(data, Samples.ONE_GRID);
    }

    private static void assertRefused(ThrowingCallable request, Reason reason, String words) {
        assertThatExceptionOfType(MethodException.class)
                .isThrownBy(request)
                .withMessageContaining(words)
                .extracting(MethodException::reason)
                .isEqualTo(reason);
    }
}
