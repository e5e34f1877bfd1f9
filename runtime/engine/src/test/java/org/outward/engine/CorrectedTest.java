package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;

/** Quick versions of the studies in {@link AccuracyStudy}. */
class CorrectedTest {
    private static final FitSettings FIVE_GRIDS = FitSettings.DEFAULT.withGrid(Grid.auto(5));

    @Test
    void theCorrectionRemovesTheBiasAndTheIntervalCovers() {
        Population population = Population.spherical(Law.t(5), 200, 4);
        List<Quantiles> fits = IntStream.range(0, 40)
                .mapToObj(seed -> Samples.sharp(population.sampler().apply(seed), Samples.THREE_GRIDS.withSeed(seed)))
                .toList();
        for (Part part : List.of(Part.ALL, Part.tail(0.1), Part.trimmed(0.1))) {
            double truth = population.truth(part);
            List<Corrected> results = fits.stream()
                    .map(fit -> fit.corrected(part, Workers.SERIAL))
                    .toList();
            double plainBias = results.stream()
                    .mapToDouble(each -> each.uncorrected().value() - truth)
                    .sum();
            double bias =
                    results.stream().mapToDouble(each -> each.value() - truth).sum();
            assertThat(Math.abs(bias)).as("%s", part).isLessThan(Math.abs(plainBias) / 2);
            assertThat(results.stream()
                            .map(each -> each.interval(0.95, Dependence.INDEPENDENT))
                            .filter(interval -> interval.low() < truth && truth < interval.high()))
                    .hasSizeGreaterThanOrEqualTo(34);
        }
    }

    @Test
    void theStudiesKnowTheTrueMeasures() {
        // For the bivariate normal, rho = sqrt(pi/2) - sqrt(pi)/4.
        assertThat(Population.spherical(Law.normal(), 1, 2).truth(Part.ALL))
                .isCloseTo(Math.sqrt(Math.PI / 2) - Math.sqrt(Math.PI) / 4, withinPercentage(0.01));
        assertThat(Population.spherical(Law.t(5), 1, 5).truth(Part.tail(0.05))).isCloseTo(6.44, within(0.01));
    }

    @Test
    void onlyASerialIntervalWidensWhenWildRowsComeTogether() {
        Points data = Law.normal().sample(300, 2, 1);
        int[] calmFirst = IntStream.range(0, 300)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> Vectors.norm(data.row(row))))
                .mapToInt(row -> row)
                .toArray();
        Corrected clustered = corrected(Samples.rows(data, calmFirst), FIVE_GRIDS, Part.ALL);
        Interval independent = clustered.interval(0.95, Dependence.INDEPENDENT);
        Interval serial = clustered.interval(0.95, Dependence.SERIAL);
        assertThat(independent.rough()).isFalse();
        assertThat(serial.high() - serial.low()).isGreaterThan(4 * (independent.high() - independent.low()));
        assertThat(serial.caveats()).singleElement().asString().contains("periods");
    }

    @Test
    void independentRowsAreNotRoughForBeingDatedOrTrimmed() {
        Quantiles quantiles = Samples.sharp(Law.normal().sample(300, 2, 1), FIVE_GRIDS);
        for (Part part : List.of(Part.ALL, Part.tail(0.1), Part.trimmed(0.1))) {
            Corrected corrected = quantiles.corrected(part, Workers.SERIAL);
            Interval dated = corrected.interval(0.95, Dependence.SERIAL);
            assertThat(dated.caveats()).isEmpty();
            assertThat(dated.high() + dated.low()).isCloseTo(2 * corrected.value(), within(1e-12));
        }
    }

    @Test
    void theDatedDanishClaimsAreNotRough() {
        Corrected tail = corrected(Points.ofRows(SeedStudy.danishLogs()), FitSettings.DEFAULT, Part.tail(0.05));
        assertThat(tail.interval(0.95, Dependence.SERIAL).caveats()).isEmpty();
    }

    @Test
    void theIntervalsOfAPersistentSeriesCoverAndReachFurtherUp() {
        Population population = Population.series("GARCH", 1000, (rows, seed) -> Samples.garch(rows, 2, seed));
        List<Quantiles> fits = IntStream.range(0, 60)
                .mapToObj(seed -> Samples.sharp(population.sampler().apply(seed), Samples.THREE_GRIDS.withSeed(seed)))
                .toList();
        for (Part part : List.of(Part.ALL, Part.tail(0.05))) {
            double truth = population.truth(part);
            int covered = 0;
            for (Quantiles fit : fits) {
                Corrected corrected = fit.corrected(part, Workers.SERIAL);
                Interval interval = corrected.interval(0.95, Dependence.SERIAL);
                assertThat(interval.high() - corrected.value()).isGreaterThan(corrected.value() - interval.low());
                covered += interval.low() < truth && truth < interval.high() ? 1 : 0;
            }
            assertThat(covered).as("%s", part).isGreaterThanOrEqualTo(54);
        }
    }

    @Test
    void theTrimmedIntervalCoversOnASkewedLaw() {
        Population population = Population.skewed(400, 3);
        double truth = population.truth(Part.trimmed(0.05));
        assertThat(IntStream.range(0, 60)
                        .mapToObj(seed -> corrected(
                                        population.sampler().apply(seed), FIVE_GRIDS.withSeed(seed), Part.trimmed(0.05))
                                .interval(0.95, Dependence.INDEPENDENT))
                        .filter(interval -> interval.low() < truth && truth < interval.high()))
                .hasSizeGreaterThanOrEqualTo(53);
    }

    @Test
    void theLongRunVarianceOfAnAutoregressionIsFound() {
        double sum = 0;
        for (int seed = 0; seed < 200; seed++) {
            double[] series = Law.normal().sample(1000, 1, seed).column(0);
            for (int t = 1; t < series.length; t++) {
                series[t] += 0.8 * series[t - 1];
            }
            sum += Math.pow(Uncertainty.ofMean(series, Dependence.SERIAL).error(), 2) * 1000;
        }
        assertThat(sum / 200).isCloseTo(1 / (0.2 * 0.2), withinPercentage(12));
    }

    @Test
    void anIntervalSaysWhyItIsRough() {
        assertRough(corrected(Law.t(1).sample(300, 2, 1), FIVE_GRIDS, Part.ALL), "above 0.5");
        assertRough(corrected(Law.normal().sample(60, 2, 1), FIVE_GRIDS, Part.ALL), "fewer than 200 rows");
        assertRough(corrected(Law.normal().sample(60, 2, 1), Samples.ONE_GRID, Part.ALL), "grids");
        assertRough(corrected(Law.normal().sample(60, 7, 1), FIVE_GRIDS, Part.ALL), "columns");
        assertRough(corrected(Law.normal().sample(100, 5, 1), FIVE_GRIDS, Part.tail(0.02)), "so small a tail");
    }

    @Test
    void oneMoreGridpointMovesTheMeasureFarLessThanAnotherSeed() {
        Points data = Law.t(5).sample(200, 2, 1);
        double sameSeed = 0;
        double otherSeed = 0;
        for (int seed = 0; seed < 10; seed++) {
            sameSeed += Math.abs(rho(data, 201, seed) - rho(data, 200, seed));
            otherSeed += Math.abs(rho(data, 201, 100 + seed) - rho(data, 200, seed));
        }
        assertThat(sameSeed).isLessThan(otherSeed / 10);
    }

    private static double rho(Points data, int gridpoints, long seed) {
        return Samples.sharp(data, new FitSettings(Grid.random(gridpoints, 1), seed, Centre.MEAN))
                .measure(Part.ALL)
                .value();
    }

    private static Corrected corrected(Points data, FitSettings settings, Part part) {
        return Samples.sharp(data, settings).corrected(part, Workers.SERIAL);
    }

    private static void assertRough(Corrected corrected, String words) {
        assertThat(corrected.interval(0.95, Dependence.INDEPENDENT).caveats())
                .anyMatch(caveat -> caveat.contains(words));
    }
}
