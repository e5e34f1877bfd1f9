package org.outward.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** How far the figures of four data sets move with the seed, on the default grids and on the even one. */
final class SeedStudy {
    private static final int SEEDS = 40;
    private static final List<Part> PARTS = List.of(Part.ALL, Part.tail(0.05), Part.tail(0.01));

    private SeedStudy() {}

    static void run(Workers workers) {
        compare("Danish, logs", Points.ofRows(danishLogs()), workers);
        compare("Danish, as they are", Points.ofRows(danishClaims()), workers);
        for (int dimension : new int[] {2, 5}) {
            compare("t4, correlation 0.5", Law.hyperbolic(0.25).sample(750, dimension, 2024), workers);
        }
    }

    private static void compare(String name, Points data, Workers workers) {
        double[] random = spreads(data, FitSettings.DEFAULT, workers);
        double[] even = spreads(data, FitSettings.DEFAULT.withGrid(Grid.even()), workers);
        AccuracyStudy.print(
                "%s | %d, %d | %.2f%%, %.3f%% | %.1f%%, %.1f%% | %.1f%%, %.1f%%",
                name, data.size(), data.dimension(), random[0], even[0], random[1], even[1], random[2], even[2]);
    }

    /** For each part, its sd over the seeds in percent of its mean. */
    private static double[] spreads(Points data, FitSettings settings, Workers workers) {
        List<double[]> runs = workers.map(SEEDS, seed -> {
            Quantiles quantiles = Samples.sharp(data, settings.withSeed(seed));
            return PARTS.stream()
                    .mapToDouble(part -> quantiles.measure(part).value())
                    .toArray();
        });
        return IntStream.range(0, PARTS.size())
                .mapToObj(at -> runs.stream().mapToDouble(run -> run[at]).toArray())
                .mapToDouble(values -> 100 * Math.sqrt(StatUtils.variance(values)) / StatUtils.mean(values))
                .toArray();
    }

    /** The logs of the claims with three positive amounts, in time order. */
    static double[][] danishLogs() {
        return Arrays.stream(danishClaims())
                .map(row -> Arrays.stream(row).map(Math::log).toArray())
                .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
                .toArray(double[][]::new);
    }

    private static double[][] danishClaims() {
        try (Stream<String> lines =
                Files.lines(Path.of(System.getProperty("outward.root"), "samples/data/danish-fire.csv"))) {
            return lines.skip(1)
                    .map(line -> Arrays.stream(line.split(","), 1, 4)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
