package org.outward.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.outward.engine.core.Workers;

/** The coverage of the intervals for dated rows, on series with lasting calm and wild periods and on one without. */
final class SeriesStudy {
    private static final List<Part> PARTS = List.of(Part.ALL, Part.tail(0.05), Part.trimmed(0.05));
    private static final long SEED = 2026;
    private static final double LEVEL = 0.95;

    /** For each part, the interval for dated rows and that for undated ones. */
    private record Outcome(List<Interval> dated, List<Interval> undated, TailIndex index) {}

    private SeriesStudy() {}

    static void run(Grid grid, Workers workers) {
        study(garch(0.10, 0.87, 1000), garchIndex(0.10, 0.87), grid, workers);
        study(garch(0.10, 0.87, 500), garchIndex(0.10, 0.87), grid, workers);
        study(garch(0.06, 0.93, 1000), garchIndex(0.06, 0.93), grid, workers);
        study(garch(0.06, 0.93, 500), garchIndex(0.06, 0.93), grid, workers);
        study(garch(0.25, 0.70, 1000), garchIndex(0.25, 0.70), grid, workers);
        // A lognormal scale leaves the shocks' index as it is.
        study(
                Population.series("drifting scale", 1000, (rows, seed) -> Samples.driftingScale(Law.t(4), rows, seed)),
                0.25,
                grid,
                workers);
        study(Population.series("regimes", 1000, Samples::regimes), 0, grid, workers);
        study(
                Population.series(
                        "independent t5", 1000, (rows, seed) -> Law.t(5).sample(rows, 2, seed)),
                0.2,
                grid,
                workers);
    }

    private static Population garch(double reaction, double memory, int length) {
        return Population.series(
                AccuracyStudy.format("GARCH %.2f, %.2f", reaction, memory),
                length,
                (rows, seed) -> Samples.garch(reaction, memory, rows, 2, seed));
    }

    /** By Kesten's theorem it is 1 / (2 k), where E (memory + reaction X)^k = 1. For two columns X is exponential. */
    private static double garchIndex(double reaction, double memory) {
        UnivariateFunction excess = k -> new SimpsonIntegrator()
                        .integrate(1 << 22, x -> Math.pow(memory + reaction * x, k) * Math.exp(-x), 0, 100)
                - 1;
        return 0.5 / new BrentSolver().solve(100, excess, 1, 20);
    }

    private static void study(Population population, double index, Grid grid, Workers workers) {
        List<Outcome> outcomes = workers.map(400, run -> {
            long seed = Seeds.derive(SEED, population.name().hashCode(), run);
            Quantiles quantiles =
                    Samples.sharp(population.sampler().apply(seed), new FitSettings(grid, seed, Centre.MEAN));
            List<Corrected> measures = PARTS.stream()
                    .map(part -> quantiles.corrected(part, Workers.SERIAL))
                    .toList();
            return new Outcome(
                    intervals(measures, population.dependence()),
                    intervals(measures, Dependence.INDEPENDENT),
                    TailIndex.of(quantiles.y()));
        });
        IntStream.range(0, PARTS.size()).forEach(at -> {
            List<Interval> dated =
                    outcomes.stream().map(each -> each.dated().get(at)).toList();
            AccuracyStudy.print(
                    "%s | %s | %s | %.2f",
                    PARTS.get(at).kind(),
                    population.name(),
                    AccuracyStudy.coverage(dated, population.truth(PARTS.get(at))),
                    AccuracyStudy.mean(
                            outcomes,
                            each -> width(each.dated().get(at))
                                    / width(each.undated().get(at))));
        });
        AccuracyStudy.indexCoverage(
                AccuracyStudy.format("%s | %.2f", population.name(), index),
                outcomes.stream().map(Outcome::index).toList(),
                index,
                population.dependence());
    }

    private static List<Interval> intervals(List<Corrected> measures, Dependence dependence) {
        return measures.stream().map(each -> each.interval(LEVEL, dependence)).toList();
    }

    private static double width(Interval interval) {
        return interval.high() - interval.low();
    }
}
