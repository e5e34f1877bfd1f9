package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.MoreauMap;
import org.outward.engine.internal.Vectors;

class SmoothingTest {
    private static final Workers SERIAL = Workers.SERIAL;
    private static final Points DATA = Samples.map(Law.t(3).sample(150, 2, 4), x -> 100 + x);

    static List<Smoothing> smoothings() {
        return List.of(Smoothing.SHARP, Smoothing.xi(20), Smoothing.INTERPOLATION);
    }

    @Test
    void theInterpolationAndTheSharpMapPassThroughEveryRow() {
        for (Smoothing smoothing : List.of(Smoothing.SHARP, Smoothing.logXi(25), Smoothing.INTERPOLATION)) {
            Quantiles quantiles = Samples.smooth(DATA, Samples.THREE_GRIDS, smoothing);
            Points ranks = quantiles.fit().ranks();
            for (int row = 0; row < DATA.size(); row++) {
                assertThat(quantiles.at(ranks.row(row), SERIAL)).containsExactly(DATA.row(row), within(1e-8));
            }
        }
    }

    @Test
    void theInterpolationUsesTheLargestEpsilonAndIsContinuous() {
        Quantiles quantiles = Samples.smooth(Law.t(3).sample(9, 2, 1), Samples.ONE_GRID, Smoothing.INTERPOLATION);
        MoreauMap map = (MoreauMap) quantiles.map(SERIAL);
        Envelope planes = map.envelope();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 9; i++) {
            double[] rank = quantiles.fit().distinctRanks().points().row(i);
            for (int j = 0; j < 9; j++) {
                double[] centred = Vectors.plus(planes.point(i), -1, map.centre());
                double pull = Vectors.dot(centred, Vectors.plus(planes.point(i), -1, planes.point(j)));
                least = pull > 0 ? Math.min(least, (planes.height(i, rank) - planes.height(j, rank)) / pull) : least;
            }
        }
        assertThat(map.epsilon()).isCloseTo(least, withinPercentage(1e-7));
        double step = least / 50;
        for (double t = 0; t < 1; t += step) {
            assertThat(MathArrays.distance(map.at(Vectors.polar(t, 1)), map.at(Vectors.polar(t + step, 1))))
                    .isLessThanOrEqualTo(1.000001 * step / least);
        }
    }

    @ParameterizedTest
    @MethodSource("smoothings")
    void theQuantileFunctionIsThePotentialsGradient(Smoothing smoothing) {
        Quantiles quantiles = Samples.smooth(Samples.rows(DATA, 0, 1, 2, 3, 4, 5, 6, 6), Samples.ONE_GRID, smoothing);
        double[] heading = {0.6, 0.8};
        Draws draws = new Draws(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] u = Vectors.times(0.99 * draws.uniform(), draws.direction(2));
            double rise = quantiles.potential(Vectors.plus(u, 1e-7, heading), SERIAL)
                    - quantiles.potential(Vectors.plus(u, -1e-7, heading), SERIAL);
            double[] centred =
                    Vectors.plus(quantiles.at(u, SERIAL), -1, quantiles.fit().centre());
            assertThat(rise / 2e-7).isCloseTo(Vectors.dot(centred, heading), within(1e-6));
        }
    }

    @Test
    void aTinyXiShrinksEveryRowToTheMeanAndSaysSo() {
        Points data = Samples.tied(80, 2, 1);
        Quantiles flat = Samples.smooth(data, Samples.ONE_GRID, Smoothing.logXi(-200));
        assertThat(flat.at(new double[] {0.5, 0.5}, SERIAL))
                .containsExactly(flat.fit().centre(), within(1e-12));
        assertThat(flat.shrinkage()).isCloseTo(1, within(1e-9));
        assertThat(flat.fit().quantiles(Smoothing.xi(3), SERIAL).shrinksVisibly())
                .isTrue();
        assertThat(flat.fit().quantiles(Smoothing.xi(300), SERIAL).shrinksVisibly())
                .isFalse();
        assertThat(flat.fit().quantiles(Smoothing.SHARP, SERIAL).shrinkage()).isZero();
    }

    @Test
    void aHugeXiIsSharpEvenWhereRanksTie() {
        FitSettings coarse = FitSettings.DEFAULT.withGrid(Grid.random(15, 1));
        double[] sharp = Samples.sharp(DATA, coarse).y();
        for (double logXi : new double[] {50, 299, 300, 5000}) {
            assertThat(Samples.smooth(DATA, coarse, Smoothing.logXi(logXi)).y()).containsExactly(sharp);
        }
    }

    @Test
    void theSearchFindsTheHighestOfAllPlanes() {
        Fit fit = Fit.of(Law.t(1).sample(300, 4, 1), Samples.ONE_GRID, SERIAL);
        Envelope planes = fit.potential(SERIAL).envelope();
        Draws draws = new Draws(2);
        for (int trial = 0; trial < 300; trial++) {
            double[] u = Vectors.times(1.2 * draws.uniform(), draws.direction(4));
            assertThat(planes.height(planes.highest(u), u))
                    .isEqualTo(IntStream.range(0, 300)
                            .mapToDouble(i -> planes.height(i, u))
                            .max()
                            .orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("smoothings")
    void aContourClosesAroundItsShareOfTheRows(Smoothing smoothing) {
        Points contour = Samples.smooth(DATA, Samples.THREE_GRIDS, smoothing).contour(0.5, SERIAL);
        assertThat(contour.row(contour.size() - 1)).isEqualTo(contour.row(0));
        Path2D outline = new Path2D.Double();
        outline.moveTo(contour.get(0, 0), contour.get(0, 1));
        IntStream.range(1, contour.size()).forEach(at -> outline.lineTo(contour.get(at, 0), contour.get(at, 1)));
        assertThat(IntStream.range(0, 150)
                        .filter(row -> outline.contains(DATA.get(row, 0), DATA.get(row, 1)))
                        .count())
                .isBetween(60L, 90L);
    }

    @ParameterizedTest
    @MethodSource("smoothings")
    void aSignCurveAdvancesInItsDirection(Smoothing smoothing) {
        Quantiles quantiles = Samples.smooth(DATA, Samples.THREE_GRIDS, smoothing);
        Points upwards = quantiles.signCurves(4, SERIAL).get(1);
        assertThat(upwards.row(0)).isEqualTo(quantiles.at(new double[2], SERIAL));
        assertThat(upwards.column(1)).isSorted();
        assertThat(upwards.get(upwards.size() - 1, 1)).isGreaterThan(102);
    }

    @Test
    void surfacesAreZeroAtTheCentreAndMissingOutsideTheDisc() {
        Quantiles quantiles = Samples.sharp(DATA, Samples.THREE_GRIDS);
        double[][] potential = quantiles.potentialSurface(5, SERIAL).heights();
        double[][] risk = quantiles.riskSurface(5, SERIAL).heights();
        assertThat(potential[2][2]).isCloseTo(0, within(0.0));
        assertThat(Arrays.stream(risk).flatMapToDouble(Arrays::stream).filter(Double::isNaN))
                .hasSize(12);
        double rightwards =
                quantiles.at(new double[] {0.5, 0}, SERIAL)[0] - quantiles.fit().centre()[0];
        assertThat(risk[3][2]).isCloseTo(0.5 * rightwards, within(1e-12)).isGreaterThan(potential[3][2]);
    }
}
