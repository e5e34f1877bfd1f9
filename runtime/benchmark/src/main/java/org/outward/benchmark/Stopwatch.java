package org.outward.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outward.engine.Fit;
import org.outward.engine.FitSettings;
import org.outward.engine.Grid;
import org.outward.engine.Quantiles;
import org.outward.engine.Smoothing;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/**
 * Times the engine for compare.py, in one warm process. A request is a line of tab-separated fields: the task, the least
 * seconds to repeat it for, the dimension, and files of big-endian doubles. The answer is the seconds per run and a result.
 */
public final class Stopwatch {
    private Stopwatch() {}

    public static void main(String[] arguments) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            System.out.println(answer(line.split("\t")));
        }
    }

    private static String answer(String[] request) throws IOException {
        double seconds = Double.parseDouble(request[1]);
        int dimension = Integer.parseInt(request[2]);
        Points rows = read(request[3], dimension);
        Instance[] instances = new Instance[request.length - 4];
        for (int k = 0; k < instances.length; k++) {
            instances[k] = new Instance(rows, read(request[4 + k], dimension));
        }
        return switch (request[0]) {
            case "solve" ->
                time(
                        seconds,
                        Stopwatch::processorTime,
                        () -> instances[0].solve().value());
            case "cancellation" -> time(seconds, Stopwatch::processorTime, () -> CancellationLag.of(instances[0]));
            case "lambda" -> {
                MarginInstance solved = MarginInstance.of(instances);
                yield time(
                        seconds, Stopwatch::processorTime, () -> solved.margin().delta());
            }
            case "ten grids on 1" -> timeFit(seconds, rows, Grid.auto(10), 1);
            case "ten grids on 2" -> timeFit(seconds, rows, Grid.auto(10), 2);
            case "one grid on 1" -> timeFit(seconds, rows, Grid.auto(1), 1);
            case "one grid on 2" -> timeFit(seconds, rows, Grid.auto(1), 2);
            case "even on 1" -> timeFit(seconds, rows, Grid.even(), 1);
            case "even on 2" -> timeFit(seconds, rows, Grid.even(), 2);
            case "smoothing" -> timeAfterFit(rows, smoothed -> smoothed.y()[0]);
            case "volumes" ->
                timeAfterFit(
                        rows,
                        smoothed -> smoothed.volumes(
                                        IntStream.range(1, 50)
                                                .mapToDouble(i -> i / 50.0)
                                                .toArray(),
                                        Workers.SERIAL)
                                .get(0)
                                .value());
            default -> throw new IllegalArgumentException("unknown task " + request[0]);
        };
    }

    /** Runs once, since a fit keeps its margin and its latest smoothing. */
    private static String timeAfterFit(Points rows, ToDoubleFunction<Quantiles> task) {
        Fit fit = Fit.of(rows, FitSettings.DEFAULT, Workers.SERIAL);
        return time(
                0,
                () -> System.nanoTime() / 1e9,
                () -> task.applyAsDouble(fit.quantiles(Smoothing.xi(300), Workers.SERIAL)));
    }

    /** Times a fit by the wall clock. The result is a checksum of every bit of the ranks. */
    private static String timeFit(double seconds, Points rows, Grid grid, int threads) {
        ExecutorService executor = Executors.newCachedThreadPool();
        try {
            Workers workers = Workers.on(executor, threads, Cancellation.NEVER);
            return time(
                    seconds,
                    () -> System.nanoTime() / 1e9,
                    () -> Arrays.hashCode(Fit.of(rows, FitSettings.DEFAULT.withGrid(grid), workers)
                            .ranks()
                            .toRowMajor()));
        } finally {
            executor.shutdown();
        }
    }

    private static String time(double seconds, DoubleSupplier clock, DoubleSupplier task) {
        double start = clock.getAsDouble();
        for (int runs = 1; ; runs++) {
            double result = task.getAsDouble();
            double elapsed = clock.getAsDouble() - start;
            if (elapsed >= seconds) {
                return elapsed / runs + "\t" + result;
            }
        }
    }

    /** Counts the whole process, so the garbage collector and the compiler too. */
    private static double processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    private static Points read(String file, int dimension) throws IOException {
        DoubleBuffer buffer = ByteBuffer.wrap(Files.readAllBytes(Path.of(file))).asDoubleBuffer();
        double[] values = new double[buffer.remaining()];
        buffer.get(values);
        return Points.ofRowMajor(values, dimension);
    }
}
