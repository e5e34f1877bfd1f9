package org.outward.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.outward.engine.Law;
import org.outward.engine.core.Points;
import org.outward.engine.transport.Margin;
import org.outward.engine.transport.Plan;

/** One solve, and one search for lambda, on one thread. The calls cycle through several samples. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public class TransportBenchmark {
    private static final int SAMPLES = 4;

    @Param({"200", "1000", "10000"})
    public int rows;

    @Param({"2", "5"})
    public int dimension;

    @Param({"normal", "t3"})
    public String law = "normal";

    private final Instance[] instances = new Instance[SAMPLES];
    private final MarginInstance[] solved = new MarginInstance[SAMPLES];
    private int calls;

    @Setup
    public void draw() {
        Law distribution = switch (law) {
            case "normal" -> Law.normal();
            case "t3" -> Law.t(3);
            default -> throw new IllegalArgumentException("the law is normal or t3, not " + law);
        };
        for (int sample = 0; sample < SAMPLES; sample++) {
            instances[sample] = new Instance(distribution.sample(rows, dimension, sample), grid(SAMPLES + sample));
            solved[sample] = MarginInstance.of(instances[sample]);
        }
    }

    /** Radii j/(n + 1), in uniform directions. */
    private Points grid(long seed) {
        double[] values = Law.normal().sample(rows, dimension, seed).toRowMajor();
        for (int j = 0; j < rows; j++) {
            double norm = 0;
            for (int c = 0; c < dimension; c++) {
                norm = Math.hypot(norm, values[j * dimension + c]);
            }
            for (int c = 0; c < dimension; c++) {
                values[j * dimension + c] *= (j + 1.0) / (rows + 1) / norm;
            }
        }
        return Points.ofRowMajor(values, dimension);
    }

    @Benchmark
    public Plan solve() {
        return instances[calls++ % SAMPLES].solve();
    }

    @Benchmark
    public Margin lambda() {
        return solved[calls++ % SAMPLES].margin();
    }
}
