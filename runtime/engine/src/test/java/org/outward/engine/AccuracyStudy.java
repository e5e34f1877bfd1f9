package org.outward.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** Prints the rows of the tables in docs/validation.md. Each argument names a study; those after "even" use that grid. */
public final class AccuracyStudy {
    private static final Workers WORKERS =
            Workers.on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), Cancellation.NEVER);
    private static final List<Part> PARTS = List.of(Part.ALL, Part.tail(0.05), Part.trimmed(0.05));
    private static final List<TailEstimator> ESTIMATORS =
            List.of(TailEstimator.HILL, TailEstimator.LEAST_SQUARES, TailEstimator.RIDGE, TailEstimator.LOCAL_RIDGE);
    private static final long SEED = 2024;
    private static final double LEVEL = 0.95;

    private record Outcome(double plain, double corrected, Interval interval) {}

    private AccuracyStudy() {}

    public static void main(String[] studies) {
        Grid grid = FitSettings.DEFAULT.grid();
        for (String study : studies) {
            Grid chosen = grid;
            switch (study) {
                case "even" -> grid = Grid.even();
                case "constants" -> CorrectionStudy.run(grid, WORKERS);
                case "t5" ->
                    IntStream.of(2, 5, 3, 4).forEach(d -> measures(Population.spherical(Law.t(5), 1000, d), chosen));
                case "normal" ->
                    IntStream.of(2, 5, 3).forEach(d -> measures(Population.spherical(Law.normal(), 1000, d), chosen));
                case "harder" -> harderPopulations().forEach(population -> measures(population, chosen));
                case "index" ->
                    List.of(Law.t(3), Law.t(1), Law.t(5), Law.hyperbolic(1.0 / 3), Law.normal())
                            .forEach(AccuracyStudy::index);
                case "band" -> BandStudy.run(WORKERS);
                case "series" -> SeriesStudy.run(grid, WORKERS);
                case "light" -> lightTails();
                case "jitter" -> jitter();
                case "seeds" -> SeedStudy.run(WORKERS);
                case "volumes" -> IntStream.rangeClosed(2, 5).forEach(AccuracyStudy::volumes);
                default ->
                    throw new IllegalArgumentException(
                            "choose from even constants t5 normal harder index jitter seeds volumes band series light");
            }
        }
    }

    private static List<Population> harderPopulations() {
        return List.of(
                Population.spherical(Law.t(5), 200, 3),
                Population.spherical(Law.t(3), 500, 2),
                Population.skewed(500, 3));
    }

    private static void measures(Population population, Grid grid) {
        List<List<Outcome>> runs = WORKERS.map(200, run -> {
            long seed = Seeds.derive(SEED, population.name().hashCode(), run);
            Quantiles quantiles =
                    Samples.sharp(population.sampler().apply(seed), new FitSettings(grid, seed, Centre.MEAN));
            return PARTS.stream()
                    .map(part -> quantiles.corrected(part, Workers.SERIAL))
                    .map(each -> new Outcome(
                            each.uncorrected().value(), each.value(), each.interval(LEVEL, population.dependence())))
                    .toList();
        });
        for (int at = 0; at < PARTS.size(); at++) {
            int position = at;
            double truth = population.truth(PARTS.get(at));
            List<Outcome> outcomes = runs.stream().map(run -> run.get(position)).toList();
            print(
                    "%s | %s | %.3f | %+.1f%% | %+.1f%% | %.1f%% | %.1f%% | %s",
                    PARTS.get(at).kind(),
                    population.name(),
                    truth,
                    100 * (mean(outcomes, Outcome::plain) / truth - 1),
                    100 * (mean(outcomes, Outcome::corrected) / truth - 1),
                    100 * rootMeanSquare(outcomes, each -> each.plain() / truth - 1),
                    100 * rootMeanSquare(outcomes, each -> each.corrected() / truth - 1),
                    coverage(outcomes.stream().map(Outcome::interval).toList(), truth));
        }
    }

    private static void index(Law law) {
        FitSettings settings = FitSettings.DEFAULT.withCentre(law.tailIndex() < 1 ? Centre.MEAN : Centre.NONE);
        List<TailIndex> indices = WORKERS.map(100, run -> {
            long seed = Seeds.derive(SEED, run);
            return TailIndex.of(Samples.sharp(law.sample(1000, 2, seed), settings.withSeed(seed))
                    .y());
        });
        for (int k : new int[] {0, 25, 100, 200, 400}) {
            print(
                    "RMSE | %s | %s | %s",
                    law,
                    k == 0 ? "automatic" : k,
                    perEstimator(estimator -> format(
                            "%.3f",
                            rootMeanSquare(
                                    indices,
                                    index -> index.estimate(estimator, k == 0 ? index.automaticK(estimator) : k)
                                                    .value()
                                            - law.tailIndex()))));
        }
        indexCoverage(law.toString(), indices, law.tailIndex(), Dependence.INDEPENDENT);
    }

    static void indexCoverage(String name, List<TailIndex> indices, double truth, Dependence dependence) {
        print(
                "INDEX | %s | %s",
                name,
                perEstimator(estimator -> coverage(
                        indices.stream()
                                .map(index -> index.interval(estimator, index.automaticK(estimator), LEVEL, dependence))
                                .toList(),
                        truth)));
    }

    /** Prints how often an interval excludes the true index 0 and has no caveat. */
    private static void lightTails() {
        lightTail(
                "Y of normal rows",
                200,
                seed -> Samples.sharp(Law.normal().sample(1000, 2, seed), FitSettings.DEFAULT.withSeed(seed))
                        .y());
        lightTail("normal", 1000, seed -> Law.normal().sample(1000, 1, seed).column(0));
        for (int degrees : new int[] {4, 2, 1}) {
            lightTail("gamma, shape " + degrees / 2.0, 1000, seed -> {
                Draws draws = new Draws(seed);
                return DoubleStream.generate(() -> draws.chiSquared(degrees))
                        .limit(1000)
                        .toArray();
            });
        }
        lightTail(
                "lognormal",
                1000,
                seed -> Samples.map(Law.normal().sample(1000, 1, seed), Math::exp)
                        .column(0));
    }

    private static void lightTail(String name, int samples, LongFunction<double[]> sampler) {
        List<TailIndex> indices = WORKERS.map(samples, run -> TailIndex.of(sampler.apply(Seeds.derive(SEED, run))));
        print(
                "LIGHT | %s | %s",
                name,
                perEstimator(estimator -> format(
                        "%.1f%%",
                        percent(indices, index -> {
                            Interval interval = index.interval(
                                    estimator, index.automaticK(estimator), LEVEL, Dependence.INDEPENDENT);
                            return interval.low() > 0 && !interval.rough();
                        }))));
    }

    /** Adds one row to 750 and compares the change in the measures under one seed with that under a fresh one. */
    private static void jitter() {
        List<List<Quantiles>> runs = WORKERS.map(30, run -> {
            FitSettings settings = FitSettings.DEFAULT.withSeed(run);
            Points longer = Law.t(5).sample(751, 2, run);
            return List.of(
                    Samples.sharp(Law.t(5).sample(750, 2, run), settings),
                    Samples.sharp(longer, settings),
                    Samples.sharp(longer, settings.withSeed(1000 + run)));
        });
        for (Part part : List.of(Part.ALL, Part.tail(0.1))) {
            printJitter(part.kind().toString(), runs, each -> each.measure(part).value());
            printJitter(
                    part.kind() + " corrected",
                    runs,
                    each -> each.corrected(part, WORKERS).value());
        }
    }

    private static void printJitter(String name, List<List<Quantiles>> runs, ToDoubleFunction<Quantiles> figure) {
        List<double[]> figures = runs.stream()
                .map(run -> run.stream().mapToDouble(figure).toArray())
                .toList();
        print(
                "JITTER | %s | %.2f%% | %.2f%%",
                name,
                100 * rootMeanSquare(figures, run -> run[1] / run[0] - 1),
                100 * rootMeanSquare(figures, run -> run[2] / run[0] - 1));
    }

    private static void volumes(int dimension) {
        double[] orders = IntStream.range(1, 50).mapToDouble(i -> i / 50.0).toArray();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        for (int rows : dimension == 3 ? new int[] {1000, 25_000} : new int[] {dimension == 5 ? 2000 : 1000}) {
            FitSettings settings = rows > 10_000 ? Samples.ONE_GRID : FitSettings.DEFAULT;
            Fit fit = Fit.of(Law.normal().sample(rows, dimension, SEED), settings, WORKERS);
            for (double logXi :
                    rows == 1000 && dimension <= 3 ? new double[] {300, Math.log(300)} : new double[] {300}) {
                long start = clock.getCurrentThreadCpuTime();
                List<Volume> volumes =
                        fit.quantiles(Smoothing.logXi(logXi), Workers.SERIAL).volumes(orders, Workers.SERIAL);
                double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
                List<String> cells = Arrays.stream(new int[] {4, 24, 44})
                        .mapToObj(volumes::get)
                        .map(each -> format(
                                "%.3f | %.2f%%",
                                each.value() / Law.normal().volume(each.order(), dimension),
                                100 * each.standardError() / each.value()))
                        .toList();
                print(
                        "VOLUME | %d | %d | %.1f | %s | %.1f s",
                        dimension, rows, logXi, String.join(" | ", cells), seconds);
            }
        }
    }

    /** Returns the share of intervals that hold the truth, their mean half-width, and the share called rough. */
    static String coverage(List<Interval> intervals, double truth) {
        return format(
                "%.1f%% | %.3f | %.0f%%",
                percent(intervals, each -> each.low() <= truth && truth <= each.high()),
                mean(intervals, each -> (each.high() - each.low()) / 2),
                percent(intervals, Interval::rough));
    }

    private static String perEstimator(Function<TailEstimator, String> cell) {
        return String.join(" | ", ESTIMATORS.stream().map(cell).toList());
    }

    static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }

    private static <T> double rootMeanSquare(List<T> items, ToDoubleFunction<T> value) {
        return Math.sqrt(mean(items, item -> Math.pow(value.applyAsDouble(item), 2)));
    }

    static <T> double percent(List<T> items, Predicate<T> test) {
        return 100 * mean(items, item -> test.test(item) ? 1 : 0);
    }

    static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    static void print(String template, Object... values) {
        System.out.println("| " + format(template, values) + " |");
    }
}
