package org.outward.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.outward.engine.Extrapolation.TailShape;
import org.outward.engine.core.Workers;

/** Fits the constants of the tail's correction for a grid: those with the least sum of squared relative biases. */
final class CorrectionStudy {
    private static final long SEED = 77;
    private static final double[] SHARES = {1, 0.1, 0.05, 0.025};
    private static final int[][] ROWS_AND_SAMPLES = {{250, 160}, {1000, 50}, {3000, 12}};

    /** One sample's measure and its quarters', relative to the true value. */
    private record Draw(Extrapolation extrapolation, double whole, double quarters) {}

    private record Setting(String name, double share, List<Draw> draws) {
        double bias(TailShape shape) {
            return draws.stream()
                    .mapToDouble(draw -> {
                        Extrapolation own = draw.extrapolation();
                        double factor = new Extrapolation(own.rhoFactor(), own.relativeBias(), own.dimension(), shape)
                                .factor(share);
                        return draw.whole() + factor * (draw.whole() - draw.quarters()) - 1;
                    })
                    .average()
                    .orElseThrow();
        }
    }

    private CorrectionStudy() {}

    static void run(Grid grid, Workers workers) {
        List<Setting> settings = new ArrayList<>();
        for (int[] size : ROWS_AND_SAMPLES) {
            for (Law law : List.of(Law.normal(), Law.t(5))) {
                for (int dimension = 2; dimension <= 5; dimension++) {
                    settings.addAll(simulate(Population.spherical(law, size[0], dimension), size[1], grid, workers));
                }
            }
        }
        double[] best = new BOBYQAOptimizer(7, 0.1, 1e-6)
                .optimize(
                        new MaxEval(100_000),
                        new ObjectiveFunction(x -> settings.stream()
                                .mapToDouble(each -> Math.pow(each.bias(new TailShape(x[0], x[1], x[2])), 2))
                                .sum()),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {0.09, 1.35, 5}),
                        new SimpleBounds(new double[] {0, 0, 0.5}, new double[] {1, 5, 50}))
                .getPoint();
        TailShape fitted = new TailShape(best[0], best[1], best[2]);
        for (Setting each : settings) {
            AccuracyStudy.print(
                    "%s | %s | %+.1f%% | %+.1f%%",
                    each.name(), each.share(), 100 * each.bias(TailShape.RANDOM), 100 * each.bias(fitted));
        }
        AccuracyStudy.print("%s", fitted);
    }

    private static List<Setting> simulate(Population population, int samples, Grid grid, Workers workers) {
        double[] truths = Arrays.stream(SHARES).map(population.tail()).toArray();
        List<List<Draw>> runs = workers.map(samples, run -> {
            long seed = Seeds.derive(SEED, population.name().hashCode(), run);
            Quantiles quantiles =
                    Samples.sharp(population.sampler().apply(seed), new FitSettings(grid, seed, Centre.MEAN));
            Extrapolation extrapolation = Extrapolation.of(quantiles.fit(), Workers.SERIAL);
            return IntStream.range(0, SHARES.length)
                    .mapToObj(at -> new Draw(
                            extrapolation,
                            Linearisation.of(quantiles, SHARES[at], Workers.SERIAL)
                                            .value()
                                    / truths[at],
                            Linearisation.ofQuarters(quantiles, SHARES[at], Workers.SERIAL)
                                            .value()
                                    / truths[at]))
                    .toList();
        });
        return IntStream.range(0, SHARES.length)
                .mapToObj(at -> new Setting(
                        population.name(),
                        SHARES[at],
                        runs.stream().map(run -> run.get(at)).toList()))
                .toList();
    }
}
