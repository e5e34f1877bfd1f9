package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.engine.core.Workers.SERIAL;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.engine.core.Points;

/** Each warning sets in exactly where docs/method.md says that it does. */
class EstimateWarningsTest {
    private static final Uncertainty INDEPENDENT = new Uncertainty(1, Double.POSITIVE_INFINITY, 1);

    /** A name for each warning, by words that only its sentence has. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("so small a tail", "small-tail-correction"),
            Map.entry("can overshoot", "correction-overshoots"),
            Map.entry("The smoothing lowers", "smoothing-not-corrected"),
            Map.entry("fewer than 200 rows", "few-rows"),
            Map.entry("The tail holds fewer", "few-tail-rows"),
            Map.entry("fewer than 5 grids", "few-grids"),
            Map.entry("variance is infinite", "infinite-variance"),
            Map.entry("uncertainty of the median", "uncertain-median"),
            Map.entry("may not be heavy", "light-tail"),
            Map.entry("fewer than 20 values", "small-k"),
            Map.entry("far beyond the tail", "large-k"),
            Map.entry("tie at the threshold", "tied-threshold"),
            Map.entry("periods last long", "long-periods"));

    private static String kinds(List<String> warnings) {
        return String.join(
                " ", warnings.stream().map(EstimateWarningsTest::name).toList());
    }

    private static String name(String sentence) {
        return NAMES.keySet().stream()
                .filter(sentence::contains)
                .findFirst()
                .map(NAMES::get)
                .orElse(sentence);
    }

    @ParameterizedTest
    @CsvSource({
        "20, 40, 0.1, 0, 3, ''",
        "19, 40, 0.1, 0, 3, small-k",
        "21, 40, 0.1, 0, 3, large-k",
        "20, 40, 0.099, 0, 3, light-tail",
        "20, 40, 0.1, 1, 3, tied-threshold",
        "20, 40, 0.1, 0, 3.01, long-periods"
    })
    void ofAnIndex(int k, int positives, double unbiased, int ties, double inflation, String expected) {
        TailEstimate estimate = new TailEstimate(0.3, k, 0, 1, ties);
        assertThat(kinds(EstimateWarnings.ofIndex(
                        estimate, unbiased, false, positives, new Uncertainty(1, 8, inflation))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"200, 0.125, 5, ''", "199, 0.2, 5, few-rows", "200, 0.12, 5, few-tail-rows", "200, 0.125, 4, few-grids"
    })
    void ofAnInterval(int rows, double tail, int grids, String expected) {
        Quantiles quantiles =
                Samples.sharp(Law.normal().sample(rows, 1, 1), FitSettings.DEFAULT.withGrid(Grid.auto(grids)));
        assertThat(kinds(EstimateWarnings.ofInterval(quantiles, Part.tail(tail), INDEPENDENT, Persistence.NONE)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1000, true, false, 20, ''",
        "999, true, false, 2, long-periods",
        "1000, true, true, 2, long-periods",
        "999, false, false, 3, ''",
        "1000, false, false, 3.01, long-periods"
    })
    void ofASeries(int rows, boolean found, boolean slow, double inflation, String expected) {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(rows, 1, 1), FitSettings.DEFAULT);
        assertThat(kinds(EstimateWarnings.ofInterval(
                        quantiles, Part.tail(0.1), new Uncertainty(1, 4, inflation), new Persistence(2, found, slow))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"MEDIAN, uncertain-median", "NONE, ''"})
    void ofAPositiveGrid(Centre centre, String expected) {
        Points data = Samples.map(Law.normal().sample(200, 1, 1), x -> Math.abs(x) % 1);
        Quantiles quantiles = Samples.sharp(data, new FitSettings(Grid.auto(5).positive(), 1, centre));
        assertThat(kinds(EstimateWarnings.ofInterval(quantiles, Part.ALL, INDEPENDENT, Persistence.NONE)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"5, 0.3125, ''", "5, 0.32, small-tail-correction", "6, 0.3125, correction-overshoots"})
    void ofACorrection(int dimension, double relativeBias, String expected) {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(20, dimension, 1), Samples.ONE_GRID);
        Extrapolation extrapolation = new Extrapolation(1, relativeBias, dimension, Extrapolation.TailShape.RANDOM);
        assertThat(kinds(EstimateWarnings.ofCorrection(quantiles, Part.tail(0.125), extrapolation)))
                .isEqualTo(expected);
    }

    /** Pareto quantiles of index 2, with alternating signs. The row that is matched to the centre has Y = 0. */
    @ParameterizedTest
    @CsvSource({"19, false", "21, true"})
    void theVarianceIsJudgedOnlyFromTwentyValuesOn(int rows, boolean warned) {
        double[] column = IntStream.range(0, rows)
                .mapToDouble(j -> j == 0 ? 0 : Math.pow(-1, j) * Math.pow((double) rows / j, 2))
                .toArray();
        Quantiles quantiles =
                Samples.sharp(Points.ofColumns(column), new FitSettings(Grid.regular(rows / 2, 2), 1, Centre.NONE));
        assertThat(kinds(EstimateWarnings.ofInterval(quantiles, Part.ALL, INDEPENDENT, Persistence.NONE))
                        .contains("infinite-variance"))
                .isEqualTo(warned);
    }

    @Test
    void theKindsReachTheCallerAndAnIntervalRepeatsThoseOfItsValue() {
        Corrected corrected = Samples.smooth(Law.normal().sample(60, 2, 1), Samples.ONE_GRID, Smoothing.xi(1))
                .corrected(Part.ALL, SERIAL);
        assertThat(kinds(corrected.caveats())).isEqualTo("smoothing-not-corrected");
        assertThat(kinds(corrected.interval(0.95, Dependence.INDEPENDENT).caveats()))
                .isEqualTo("smoothing-not-corrected few-rows few-grids");
    }
}
