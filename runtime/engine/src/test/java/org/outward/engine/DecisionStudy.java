package org.outward.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Estimate;
import org.outward.engine.internal.Vectors;
import org.outward.engine.internal.loss.Level;
import org.outward.engine.internal.loss.LossMeasure;
import org.outward.engine.internal.loss.LossModel;
import org.outward.engine.internal.loss.ObservedLosses;
import org.outward.engine.internal.loss.ParetoTail;

/** Prints the error rates of chances, of intervals for money, and of differences, for docs/validation.md. */
public final class DecisionStudy {
    private static final Workers WORKERS =
            Workers.on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), Cancellation.NEVER);
    private static final long SEED = 4711;
    private static final int FITTED_ROWS = 45_000;
    private static final double CONFIDENCE = 0.95;

    /** Draws rows of so many columns. */
    interface Source {
        Points sample(int rows, int dimension, long seed);
    }

    static final Map<String, Source> SOURCES = new TreeMap<>(Map.of(
            "normal", Law.normal()::sample,
            "t4", Law.hyperbolic(0.25)::sample,
            "lognormal", DecisionStudy::lognormal,
            "claims", DecisionStudy::claims));

    private DecisionStudy() {}

    public static void main(String[] studies) {
        Grid grid = FitSettings.DEFAULT.grid();
        for (String study : studies) {
            switch (study) {
                case "even" -> grid = Grid.even();
                case "chances" -> chances(grid);
                case "money" -> money();
                case "differences" -> differences(grid);
                default -> throw new IllegalArgumentException("choose from even chances money differences");
            }
        }
    }

    /** The exponentials of normals with all correlations 0.5. */
    private static Points lognormal(int rows, int dimension, long seed) {
        return Points.ofRowMajor(
                Arrays.stream(Law.hyperbolic(1e-9).sample(rows, dimension, seed).toRowMajor())
                        .map(Math::exp)
                        .toArray(),
                dimension);
    }

    /** The same, with about 40% of the cells 0. */
    private static Points claims(int rows, int dimension, long seed) {
        return Points.ofRowMajor(
                Arrays.stream(lognormal(rows, dimension, seed).toRowMajor())
                        .map(x -> Math.max(0, x - 0.78))
                        .toArray(),
                dimension);
    }

    /** Returns the shares of new rows with a chance of at most 5% and at most 1%. */
    static double[] alarmRates(Source source, int rows, int dimension, Grid grid, int fits) {
        return Vectors.mean(WORKERS.map(fits, run -> {
            long seed = Seeds.derive(SEED, rows, dimension, run);
            List<Score> scores = Fit.of(
                            source.sample(rows, dimension, seed),
                            new FitSettings(grid, seed, Centre.MEAN),
                            Workers.SERIAL)
                    .score(source.sample(1000, dimension, seed + 1), Workers.SERIAL);
            return DoubleStream.of(0.05, 0.01)
                    .map(rate -> share(scores, score -> score.chance() <= rate))
                    .toArray();
        }));
    }

    private static void chances(Grid grid) {
        for (int dimension : new int[] {2, 5, 9}) {
            for (int rows : new int[] {250, 750}) {
                print(
                        "%d | %d | %s",
                        dimension,
                        rows,
                        SOURCES.entrySet().stream()
                                .map(source -> {
                                    double[] rates =
                                            alarmRates(source.getValue(), rows, dimension, grid, FITTED_ROWS / rows);
                                    return String.format(
                                            Locale.ROOT,
                                            "%s %.1f%%, %.2f%%",
                                            source.getKey(),
                                            100 * rates[0],
                                            100 * rates[1]);
                                })
                                .collect(Collectors.joining(" | ")));
            }
        }
    }

    private static void money() {
        Map<String, Source> laws = new TreeMap<>(SOURCES);
        laws.remove("claims");
        laws.put("GARCH", Samples::garch);
        laws.put(
                "Pareto 0.6",
                (rows, dimension, seed) -> Points.ofColumns(new SplittableRandom(seed)
                        .doubles(rows)
                        .map(u -> Math.pow(1 - u, -0.6))
                        .toArray()));
        laws.forEach((name, law) -> {
            ObservedLosses truth =
                    new ObservedLosses(law.sample(4_000_000, 1, 0).column(0));
            List<String> cells = new ArrayList<>();
            for (boolean pareto : new boolean[] {false, true}) {
                Level level = new Level(pareto ? 0.999 : 0.99);
                for (LossMeasure measure : LossMeasure.values()) {
                    double target = truth.value(measure, level);
                    List<Interval> intervals = WORKERS.map(400, run -> {
                        double[] losses =
                                law.sample(2000, 1, Seeds.derive(SEED, run)).column(0);
                        LossModel model = pareto
                                ? ParetoTail.tryLargest(losses, ParetoTail.usualCount(losses.length, level))
                                        .orElseThrow()
                                : new ObservedLosses(losses);
                        return LossIntervals.of(model, measure, level, CONFIDENCE, Dependence.SERIAL);
                    });
                    cells.add(String.format(
                            Locale.ROOT,
                            "%.1f%% (%.0f%%)",
                            100 * share(intervals, each -> each.low() <= target && target <= each.high()),
                            100 * share(intervals, Interval::rough)));
                }
            }
            print("%s | %s", name, String.join(" | ", cells));
        });
    }

    /** Each of 100 small samples meets each of 100 others, which costs far fewer fits than as many separate pairs. */
    private static void differences(Grid grid) {
        for (String name : List.of("normal", "t4", "lognormal")) {
            for (int dimension : new int[] {2, 5}) {
                List<List<List<Estimate>>> cases = IntStream.range(0, 3)
                        .mapToObj(at -> WORKERS.map(
                                100,
                                run -> estimates(
                                        SOURCES.get(name),
                                        at == 2 ? 600 : 200,
                                        dimension,
                                        grid,
                                        Seeds.derive(SEED, at, run))))
                        .toList();
                List<String> cells = new ArrayList<>();
                for (int figure = 0; figure < cases.get(0).get(0).size(); figure++) {
                    cells.add(String.format(
                            Locale.ROOT,
                            "%.1f%%, %.1f%%",
                            100 * falseChanges(cases.get(0), cases.get(1), figure),
                            100 * falseChanges(cases.get(0), cases.get(2), figure)));
                }
                print("%s | %d | %s", name, dimension, String.join(" | ", cells));
            }
        }
    }

    private static double falseChanges(List<List<Estimate>> first, List<List<Estimate>> second, int figure) {
        return share(
                first.stream()
                        .flatMap(one ->
                                second.stream().map(other -> other.get(figure).minus(one.get(figure))))
                        .toList(),
                Estimate::excludesZero);
    }

    /** Rho, its tail of 10%, the ridge index, and the value at risk and shortfall of the sum at 95%. */
    private static List<Estimate> estimates(Source source, int rows, int dimension, Grid grid, long seed) {
        Points sample = source.sample(rows, dimension, seed);
        Quantiles quantiles = Samples.sharp(sample, new FitSettings(grid, seed, Centre.MEAN));
        List<Estimate> estimates = new ArrayList<>();
        for (Part part : List.of(Part.ALL, Part.tail(0.1))) {
            Corrected corrected = quantiles.corrected(part, Workers.SERIAL);
            estimates.add(estimate(corrected.value(), corrected.interval(CONFIDENCE, Dependence.INDEPENDENT)));
        }
        TailIndex index = TailIndex.of(quantiles.y());
        int k = index.automaticK(TailEstimator.RIDGE);
        estimates.add(estimate(
                index.estimate(TailEstimator.RIDGE, k).value(),
                index.interval(TailEstimator.RIDGE, k, CONFIDENCE, Dependence.INDEPENDENT)));
        LossModel sums = new ObservedLosses(IntStream.range(0, rows)
                .mapToDouble(row -> Vectors.sum(sample.row(row)))
                .toArray());
        Level level = new Level(0.95);
        for (LossMeasure measure : LossMeasure.values()) {
            estimates.add(estimate(
                    sums.value(measure, level),
                    LossIntervals.of(sums, measure, level, CONFIDENCE, Dependence.INDEPENDENT)));
        }
        return estimates;
    }

    private static Estimate estimate(double value, Interval interval) {
        return new Estimate(value, interval.low(), interval.high());
    }

    private static <T> double share(List<T> items, Predicate<T> test) {
        return (double) items.stream().filter(test).count() / items.size();
    }

    private static void print(String template, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, template, values) + " |");
    }
}
