package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outward.engine.core.Workers.SERIAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.engine.internal.Vectors;

/** The correction and its interval, worked out again from the plain fits by the formulas of docs/method.md. */
class CorrectionFormulasTest {
    /** SciPy: norm.ppf(0.975). */
    private static final double Z = 1.959963984540054;

    private static final int ROWS = 200;

    /** With 200 rows, a tenth and a half are whole numbers of points in the grids of the quarters too. */
    @ParameterizedTest
    @CsvSource({"1, 0.1, 2", "2, 1, 2", "2, 0.1, 3", "2, 0.5, 1", "4, 1, 3", "4, 0.1, 3", "4, 0.5, 3"})
    void valueAndInterval(int dimension, double share, int grids) {
        Quantiles whole = fit(dimension, grids);
        Terms terms = extrapolated(whole, share);
        Corrected corrected = whole.corrected(part(share), SERIAL);
        assertMatches(corrected, terms, share == 1 ? 0 : remainingBias(whole, terms, share));
    }

    @Test
    void theTrimmedPartIsWhatTheTailLeaves() {
        Quantiles whole = fit(3, 3);
        Terms tail = extrapolated(whole, 0.1);
        Terms trimmed = extrapolated(whole, 1).mixed(1 / 0.9, -0.1 / 0.9, tail);
        assertMatches(whole.corrected(Part.trimmed(0.1), SERIAL), trimmed, remainingBias(whole, tail, 0.1) / 9);
    }

    @Test
    void theQuartersAreSmoothedLikeTheWhole() {
        Quantiles whole = Samples.smooth(Law.t(5).sample(ROWS, 2, 1), Samples.ONE_GRID, Smoothing.xi(3));
        Terms terms = extrapolated(whole, 1);
        assertThat(whole.corrected(Part.ALL, SERIAL).value()).isCloseTo(terms.value(), within(1e-10));
    }

    @Test
    void theColumnsAddUpToTheValue() {
        Corrected corrected = fit(3, 1).corrected(Part.ALL, SERIAL);
        List<Double> parts = corrected.byColumn();
        assertThat(parts).hasSize(3);
        assertThat(parts.get(0) + parts.get(1) + parts.get(2)).isEqualTo(corrected.value());
    }

    @Test
    void theQuartersShareOutTheRowsAndTheGrid() {
        Fit fit = Fit.of(Law.normal().sample(43, 2, 1), FitSettings.DEFAULT.withGrid(Grid.random(46, 1)), SERIAL);
        List<Quarter> quarters = fit.quarters(SERIAL);
        assertThat(quarters).extracting(quarter -> quarter.fit().rows()).containsExactly(10, 11, 11, 11);
        assertThat(quarters).extracting(quarter -> quarter.fit().gridpoints()).containsOnly(12);
        assertThat(quarters.stream()
                        .flatMapToInt(quarter -> Arrays.stream(quarter.points()))
                        .sorted()
                        .toArray())
                .containsExactly(IntStream.range(0, 43).toArray());
    }

    @Test
    void theInfluenceOfARepeatedRowIsSharedAmongItsCopies() {
        Quantiles whole = Samples.sharp(Samples.tied(ROWS, 2, 1), Samples.ONE_GRID);
        double[] influence = Linearisation.ofQuarters(whole, 1, SERIAL).influence();
        assertThat(Vectors.dot(influence, whole.fit().sample().multiplicities()))
                .isCloseTo(0, within(1e-10));
    }

    @Test
    void aLongRunVarianceIsTheMeanSquareOfTheSlowestWaves() {
        // One wave of amplitude 1 has the sum of squares n/2, and is orthogonal to the other waves.
        for (int[] sizeAndWaves : new int[][] {{40, 8}, {6, 5}}) {
            int n = sizeAndWaves[0];
            int waves = sizeAndWaves[1];
            double[] series = IntStream.range(0, n)
                    .mapToDouble(t -> 7 + Math.cos(Math.PI * waves * (t + 0.5) / n))
                    .toArray();
            Uncertainty uncertainty = Uncertainty.ofMean(series, Dependence.SERIAL);
            assertThat(Math.pow(uncertainty.error(), 2)).isCloseTo(0.5 / waves, within(1e-12));
            assertThat(uncertainty.inflation()).isCloseTo((n - 1.0) / waves, within(1e-12));
            assertThat(uncertainty.degrees()).isEqualTo(waves);
        }
    }

    /** A measure on each grid, and the influence on it of each row of the whole fit. */
    private record Terms(double[] perGrid, double[] influence) {
        Terms mixed(double own, double factor, Terms other) {
            return new Terms(
                    Vectors.plus(Vectors.times(own, perGrid), factor, other.perGrid),
                    Vectors.plus(Vectors.times(own, influence), factor, other.influence));
        }

        double value() {
            return StatUtils.mean(perGrid);
        }
    }

    private static Quantiles fit(int dimension, int grids) {
        return Samples.sharp(Law.t(5).sample(ROWS, dimension, 1), FitSettings.DEFAULT.withGrid(Grid.auto(grids)));
    }

    private static Part part(double share) {
        return share == 1 ? Part.ALL : Part.tail(share);
    }

    private static void assertMatches(Corrected corrected, Terms terms, double bias) {
        double variance = StatUtils.variance(terms.influence()) / ROWS
                + StatUtils.variance(terms.perGrid()) / terms.perGrid().length
                + bias * bias;
        Interval interval = corrected.interval(0.95, Dependence.INDEPENDENT);
        assertThat(corrected.value()).isCloseTo(terms.value(), within(1e-10));
        assertThat(interval.low()).isCloseTo(terms.value() - Z * Math.sqrt(variance), within(1e-10));
        assertThat(interval.high()).isCloseTo(terms.value() + Z * Math.sqrt(variance), within(1e-10));
    }

    private static double remainingBias(Quantiles whole, Terms tail, double share) {
        return Math.min(Math.abs(tail.value() - whole.measure(part(share)).value()) / 2, 0.04 * tail.value());
    }

    private static Terms extrapolated(Quantiles whole, double share) {
        int d = whole.fit().dimension();
        double c = 1 / (Math.pow(4, Math.min(1, 2.0 / d)) - 1);
        if (share < 1 && d > 1) {
            double rho = plain(whole, 1).value();
            double bias = c * (rho - ofQuarters(whole, 1).value());
            double x = Math.max(0, bias / (rho + bias) / share - 0.09 * (d - 2));
            c += 1.35 * x / (1 + x / 5);
        }
        return plain(whole, share).mixed(1 + c, -c, ofQuarters(whole, share));
    }

    private static Terms ofQuarters(Quantiles whole, double share) {
        double[] perGrid = new double[whole.fit().grids()];
        double[] influence = new double[ROWS];
        for (Quarter quarter : whole.fit().quarters(SERIAL)) {
            Terms own = plain(quarter.fit().quantiles(whole.smoothing(), SERIAL), share);
            perGrid = Vectors.plus(perGrid, 0.25, own.perGrid());
            double[] byRow = quarter.fit().sample().byRow(point -> own.influence()[point]);
            for (int row = 0; row < byRow.length; row++) {
                influence[quarter.points()[row]] = byRow[row];
            }
        }
        return new Terms(perGrid, influence);
    }

    /** The influence is (lambda - its quantile)+ / share, less what the row does through the mean that is subtracted. */
    private static Terms plain(Quantiles quantiles, double share) {
        Fit fit = quantiles.fit();
        GridWeights weights = GridWeights.of(part(share), fit.layout().radii());
        double[] prices = fit.meanPrices(SERIAL);
        double quantile = Arrays.stream(prices).sorted().toArray()[Math.max(0, fit.rows() - weights.count() - 1)];
        double[] influence = new double[fit.rows()];
        for (int i = 0; i < influence.length; i++) {
            influence[i] = Math.max(0, prices[i] - quantile) / share;
            for (Matching matching : fit.matchings()) {
                influence[i] -= Vectors.dot(
                                Vectors.mean(matching.grid(), weights.weights()),
                                fit.sample().points().row(i))
                        / fit.grids();
            }
        }
        double mean = StatUtils.mean(influence);
        return new Terms(
                quantiles.perGrid(weights).stream().mapToDouble(Vectors::sum).toArray(),
                Arrays.stream(influence).map(value -> value - mean).toArray());
    }
}
