package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

class ChancesTest {
    @ParameterizedTest
    @CsvSource({"normal, 9", "t4, 2", "claims, 5"})
    void ordinaryRowsRaiseAlarmsAtTheStatedRate(String law, int dimension) {
        double[] rates = DecisionStudy.alarmRates(
                DecisionStudy.SOURCES.get(law), 250, dimension, FitSettings.DEFAULT.grid(), 30);
        assertThat(rates[0]).isBetween(0.04, 0.065);
        assertThat(rates[1]).isBetween(0.006, 0.015);
    }

    @Test
    void theChanceKeepsFallingBeyondTheData() {
        for (int seed = 0; seed < 10; seed++) {
            Fit fit = Fit.of(Law.t(4).sample(200, 5, seed), Samples.THREE_GRIDS, Workers.SERIAL);
            double[] direction = new Draws(seed).direction(5);
            Points ray = Points.ofRows(IntStream.range(0, 200)
                    .mapToObj(at -> Vectors.plus(fit.centre(), Math.pow(1.05, at), direction))
                    .toArray(double[][]::new));
            double[] chances = fit.score(ray, Workers.SERIAL).stream()
                    .mapToDouble(Score::chance)
                    .toArray();
            for (int at = 1; at < chances.length; at++) {
                assertThat(chances[at])
                        .isPositive()
                        .isLessThanOrEqualTo(
                                chances[at - 1] <= 1.0 / 201 ? Math.nextDown(chances[at - 1]) : chances[at - 1]);
            }
            assertThat(chances[199]).isLessThan(1e-6);
        }
    }

    @Test
    void insideTheDataItIsARankAndTiesCountAgainstAnAlarm() {
        Chances chances = new Chances(new double[] {4, 1, 2, 2, 8, 0, -1, 3, 5});
        assertThat(DoubleStream.of(-2, 2, 2.5, 8).map(chances::of).toArray()).containsExactly(1, 0.7, 0.5, 0.2);
    }

    /** Twice as far out, a Pareto tail of index 1/2 is four times as rare. */
    @Test
    void farOutItFollowsTheParetoTail() {
        Chances chances = new Chances(IntStream.rangeClosed(1, 10_000)
                .mapToDouble(j -> Math.sqrt(10_001.0 / j))
                .toArray());
        assertThat(chances.of(1000)).isCloseTo(1e-6, withinPercentage(10));
        assertThat(chances.of(1000) / chances.of(2000)).isCloseTo(4, withinPercentage(1));
    }

    @Test
    void amongEqualRowsAnEqualOneIsOrdinary() {
        Fit fit = Fit.of(Points.ofColumns(new double[20], new double[20]), FitSettings.DEFAULT, Workers.SERIAL);
        assertThat(fit.score(Points.ofRows(new double[2]), Workers.SERIAL)
                        .get(0)
                        .chance())
                .isEqualTo(1);
    }
}
