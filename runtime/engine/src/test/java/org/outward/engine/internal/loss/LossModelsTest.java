package org.outward.engine.internal.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.engine.Interval;
import org.outward.engine.Law;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;

class LossModelsTest {
    @ParameterizedTest
    @CsvSource({
        "100, 0.99, 99",
        "100, 0.07, 7",
        "100, 0.55, 55",
        "1000, 0.995, 995",
        "201, 0.995, 200",
        "3, 0.6666666666666666, 2",
        "3, 0.6666666666666667, 2"
    })
    void theRankIsNotMovedByRounding(int rows, double p, int rank) {
        assertThat(new Level(p).rank(rows)).isEqualTo(rank);
    }

    @Test
    void theLeastRowsLeaveOneBeyondTheLevel() {
        for (double p : new double[] {0.9, 0.95, 0.975, 0.99, 0.995, 0.997, 0.9999}) {
            Level level = new Level(p);
            assertThat(level.beyond((int) level.leastRows())).isGreaterThanOrEqualTo(1);
            assertThat(level.beyond((int) level.leastRows() - 1)).isLessThan(1);
        }
        assertThat(new Level(0.9).isPassedBy(0.1)).isTrue();
        assertThat(new Level(0.9).isPassedBy(0.1000001)).isFalse();
    }

    /** The worst 2.5 of ten rows: the one of 9, and 0.5 of each of the three that tie at 5. */
    @Test
    void tiedRowsShareTheirWeight() {
        double[][] columns = {{5, 1, 0, 0, 3, 0, 1, 1, 0, 2}, {0, 8, 5, 1, 2, 0, 1, 0, 0, 2}};
        LossModel model = new ObservedLosses(Vectors.plus(columns[0], 1, columns[1]));
        Level level = new Level(0.75);
        assertThat(model.value(LossMeasure.VAR, level)).isEqualTo(5);
        assertThat(model.value(LossMeasure.SHORTFALL, level)).isCloseTo((9 + 1.5 * 5) / 2.5, within(1e-14));
        assertThat(model.parts(columns, level))
                .containsExactly(new double[] {(1 + 0.5 * 8) / 2.5, (8 + 0.5 * 7) / 2.5}, within(1e-14));
    }

    /** A law's own quantiles give it back, whatever its shape and the unit. */
    @ParameterizedTest
    @CsvSource({"-0.4, 1e-9", "0, 1", "0.5, 1e12", "2, 3"})
    void theFitFindsTheLaw(double shape, double scale) {
        double[] losses = IntStream.range(0, 5000)
                .mapToDouble(i -> (i + 0.5) / 5000)
                .map(u -> shape == 0 ? -scale * Math.log(u) : scale * (Math.pow(u, -shape) - 1) / shape)
                .toArray();
        ParetoTail tail = new ParetoTail(losses, 0);
        assertThat(tail.law().shape()).isCloseTo(shape, within(0.003));
        assertThat(tail.law().scale()).isCloseTo(scale, withinPercentage(0.3));
        assertThat(tail.misfit()).isLessThan(0.01);
        Interval interval = tail.interval(LossMeasure.VAR, new Level(0.999), 0.95, 1);
        assertThat(tail.value(LossMeasure.VAR, new Level(0.999))).isStrictlyBetween(interval.low(), interval.high());
    }

    @Test
    void aShortfallHasNoUpperEndWhereTheShapeMayReachOne() {
        double[] losses = IntStream.range(0, 300)
                .mapToDouble(i -> Math.pow((i + 0.5) / 300, -0.8))
                .toArray();
        Interval interval = ParetoTail.tryLargest(losses, 40)
                .orElseThrow()
                .interval(LossMeasure.SHORTFALL, new Level(0.99), 0.95, 1);
        assertThat(interval.high()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(interval.low()).isFinite();
    }

    @Test
    void paretoPartsAddUpAndMoveWithAShiftOfAColumn() {
        Points rows = Law.t(4).sample(500, 2, 1);
        double[][] columns = {rows.column(0), rows.column(1)};
        double[][] shifted = {
            columns[0], Arrays.stream(columns[1]).map(x -> x + 100).toArray()
        };
        Level level = new Level(0.999);
        ParetoTail tail = ParetoTail.tryLargest(Vectors.plus(columns[0], 1, columns[1]), 60)
                .orElseThrow();
        double[] parts = tail.parts(columns, level);
        assertThat(parts[0] + parts[1]).isCloseTo(tail.value(LossMeasure.SHORTFALL, level), within(1e-12));
        assertThat(ParetoTail.tryLargest(Vectors.plus(shifted[0], 1, shifted[1]), 60)
                        .orElseThrow()
                        .parts(shifted, level))
                .containsExactly(new double[] {parts[0], parts[1] + 100}, within(1e-4));
    }

    @Test
    void anIntervalThatTheRowsCannotBoundSaysSo() {
        LossModel model =
                new ObservedLosses(IntStream.range(0, 250).asDoubleStream().toArray());
        assertThat(model.interval(LossMeasure.VAR, new Level(0.99), 0.95, 1).caveats())
                .singleElement()
                .asString()
                .contains("above the largest loss");
        assertThat(model.interval(LossMeasure.VAR, new Level(0.95), 0.95, 1).caveats())
                .isEmpty();
    }

    /** SciPy 1.10.1: power_divergence and chi2_contingency, both with lambda_=0. */
    @Test
    void theBacktestsTestsAgreeWithScipy() {
        boolean[] exceptions = new boolean[250];
        IntStream.of(10, 11, 50, 120, 121, 122, 200).forEach(row -> exceptions[row] = true);
        ExceptionTests tests = ExceptionTests.of(exceptions, new Level(0.99));
        assertThat(tests.kupiec()).isCloseTo(0.019049230890526417, within(1e-12));
        assertThat(tests.christoffersen()).isCloseTo(0.00024014982189789804, within(1e-12));
        assertThat(tests.repeats()).isEqualTo(3);
    }

    /** Kupiec's statistic is then -2 T log p, which is 5.0252 here. */
    @Test
    void noExceptionAtAllCanBeTooFew() {
        ExceptionTests tests = ExceptionTests.of(new boolean[250], new Level(0.99));
        assertThat(tests.kupiec()).isCloseTo(0.024982, within(1e-6));
        assertThat(tests.christoffersen()).isEqualTo(1);
    }
}
