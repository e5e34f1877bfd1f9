package org.outward.engine.transport;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.search.Axes;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Sieve;
import org.outward.engine.internal.search.Tolerances;

/**
 * What all levels of one solve share.
 *
 * @param shared whether long passes are cut into parts for the workers. Their number follows from the sizes, so the threads change nothing.
 */
record Search(Axes axes, Workers workers, Headway headway, boolean shared) {
    private static final int LEAST_TO_SHARE = 2000;
    private static final int MOST_PARTS = 8;
    /** Each part of a pass first loads all targets, so it must then have this much work for each of them. */
    private static final int LEAST_WORK_OF_A_PART = 32;

    private static final int QUERIES_PER_REPORT = 256;
    private static final int PASSES_OF_A_LEVEL = 5;
    private static final int SWEEPS_OF_A_LEVEL = 20;
    private static final int SWEEP_COST = 60;

    /** Visits the queries of one part, in order. */
    @FunctionalInterface
    interface Part<T> {
        T of(int first, int end, Consumer<Sieve.Visitor> run);
    }

    Cancellation cancellation() {
        return workers.cancellation();
    }

    Sieve sieve(Cloud queries) {
        return new Sieve(queries, axes, cancellation());
    }

    Tolerances tolerances(Cloud observations) {
        return new Tolerances(observations, axes);
    }

    /** Works on a range of points. */
    @FunctionalInterface
    interface Range {
        void run(int first, int end);
    }

    /** Cuts some points into ranges for any thread to work on, if they stand for enough gridpoints. */
    void inParts(int size, int gridpoints, Range range) {
        parts(size, gridpoints, MOST_PARTS, (first, end) -> {
            range.run(first, end);
            return first;
        });
    }

    private <T> List<T> parts(int size, int gridpoints, int wanted, BiFunction<Integer, Integer, T> task) {
        int parts = shared && gridpoints >= LEAST_TO_SHARE ? wanted : 1;
        return workers.map(
                parts,
                number -> task.apply((int) ((long) size * number / parts), (int) ((long) size * (number + 1) / parts)));
    }

    /** Finds the best targets of all queries, part by part, and returns what each part makes of them. */
    <T> List<T> pass(Sieve sieve, Cloud targets, double[] prices, Sieve.Wanted wanted, Part<T> part) {
        double cost = passCost(QUERIES_PER_REPORT, targets.size());
        double worthwhile = passCost(sieve.size(), targets.size()) / targets.size() / LEAST_WORK_OF_A_PART;
        return parts(
                sieve.size(),
                sieve.size(),
                Integer.highestOneBit((int) Math.max(2, Math.min(worthwhile, MOST_PARTS))),
                (first, end) -> part.of(
                        first,
                        end,
                        visitor -> sieve.run(targets, prices, wanted, first, end, (query, contenders) -> {
                            visitor.visit(query, contenders);
                            if ((query + 1) % QUERIES_PER_REPORT == 0) {
                                headway.add(cost);
                            }
                        })));
    }

    /** The same for a visitor that any thread may call. */
    void visit(Sieve sieve, Cloud targets, double[] prices, Sieve.Wanted wanted, Sieve.Visitor visitor) {
        pass(sieve, targets, prices, wanted, (first, end, run) -> {
            run.accept(visitor);
            return first;
        });
    }

    /** Short axes help the boxes less than their reach suggests, since skewed columns are long in places. */
    double passCost(int queries, int targets) {
        double leastToSplit =
                axes.leastToSplit() * Axes.even(axes.reach().length).leastToSplit();
        return queries * Math.min(targets, 2 * Math.sqrt(leastToSplit));
    }

    static double sweepCost(int points) {
        return (double) SWEEP_COST * points;
    }

    double levelCost(int gridpoints, int observations) {
        return PASSES_OF_A_LEVEL * passCost(gridpoints, observations)
                + SWEEPS_OF_A_LEVEL * sweepCost(Math.min(gridpoints, observations));
    }
}
