package org.outward.engine.transport;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Indices;
import org.outward.engine.internal.search.Sieve;
import org.outward.engine.internal.search.Tolerances;

/**
 * A level whose grid is several times finer than its observations. Every gridpoint goes to its best observation, and {@link
 * Exchanges} evens that out among neighbours: those that some gridpoint nearly preferred.
 */
final class FineLevel {
    /** Ordinary data need a tenth of this many sweeps, and heavy tails in many columns half. */
    private static final int LEAST_PATIENCE = 700;

    private final Flows flows;
    private final Side grid;
    private final Side observations;
    private final Search search;
    private final Sieve sieve;
    private final Tolerances tolerances;
    private final int runnersUp;
    private Arcs neighbours;

    FineLevel(Cloud grid, Cloud observations, double[] prices, Search search) {
        flows = new Flows(grid, observations);
        this.grid = flows.grid;
        this.observations = flows.observations;
        this.search = search;
        System.arraycopy(prices, 0, this.observations.potentials, 0, prices.length);
        sieve = search.sieve(grid);
        tolerances = search.tolerances(observations);
        runnersUp = grid.dimension() + 1;
        // A chain through all observations keeps them connected.
        int size = observations.size();
        neighbours = new Arcs(
                IntStream.rangeClosed(0, size).map(i -> Math.min(i, size - 1)).toArray(),
                IntStream.range(1, size).toArray());
    }

    Flows flows() {
        return flows;
    }

    /**
     * Works until a round has moved no more than this many gridpoints. Returns false if it gave up, as it does where mass must
     * pass between far clusters or along a line: there the neighbours are a poor guide, and the rounds need not end.
     */
    boolean settle(double tolerated) {
        int patience = LEAST_PATIENCE + (int) Math.sqrt(grid.size());
        for (int round = 0; patience > 0; round++) {
            int[] best = Indices.filled(grid.size(), Side.NONE);
            Arcs close = review(best);
            int moved = move(best);
            if (moved == 0) {
                return true;
            }
            if (round > 0 && 2 * moved > grid.size()) {
                return false;
            }
            neighbours = mutual(withBuyers(withNeighbours(close)));
            patience -= 1 + new Exchanges(flows, neighbours, search).balance(patience);
            if (moved <= tolerated) {
                return observations.unplacedPoints() == 0;
            }
        }
        return false;
    }

    /** Notes the best partner of each gridpoint that has a better one than its own, and returns their runners-up. */
    private Arcs review(int[] best) {
        tolerances.anchor(observations.potentials, i -> true);
        Arcs none = Arcs.none(grid.size());
        Sieve.Wanted wanted = flows.count() == 0 ? new Sieve.Wanted(0, runnersUp) : Sieve.Wanted.BEST;
        return Arcs.joined(search.pass(
                sieve, observations.cloud, tolerances.raise(observations.potentials), wanted, (first, end, run) -> {
                    Arcs.Extension listed = new Arcs.Extension(none, observations.size(), first, end);
                    run.accept((j, contenders) -> {
                        if (isBeaten(j, contenders.bestValue())) {
                            best[j] = contenders.bestTarget();
                            listed.add(j, contenders, runnersUp);
                        }
                    });
                    return listed.build();
                }));
    }

    private int move(int[] best) {
        int moved = 0;
        for (int j = 0; j < best.length; j++) {
            if (best[j] != Side.NONE) {
                flows.withdrawAll(grid, j);
                flows.place(grid, j, best[j], grid.unplaced[j]);
                moved++;
            }
        }
        return moved;
    }

    private boolean isBeaten(int gridpoint, double bestValue) {
        for (int flow = grid.firstFlow(gridpoint); flow != Side.NONE; flow = grid.nextFlow(flow)) {
            int i = observations.pointOf(flow);
            if (value(gridpoint, i) + tolerances.of(i) < bestValue) {
                return true;
            }
        }
        return grid.unplaced[gridpoint] > 0;
    }

    /** Returns each observation's neighbours, with those that are close for any of its gridpoints. */
    private Arcs withNeighbours(Arcs close) {
        Arcs.Extension more = new Arcs.Extension(neighbours, observations.size());
        for (int i = 0; i < observations.size(); i++) {
            more.begin(i);
            for (int flow = observations.firstFlow(i); flow != Side.NONE; flow = observations.nextFlow(flow)) {
                more.addOthers(i, close, grid.pointOf(flow));
            }
        }
        return more.build();
    }

    /** An observation that holds nothing is close for few gridpoints, so it also gets the holders of its best buyers. */
    private Arcs withBuyers(Arcs known) {
        int[] empty = IntStream.range(0, observations.size())
                .filter(i -> observations.firstFlow(i) == Side.NONE)
                .toArray();
        if (empty.length == 0) {
            return known;
        }
        Arcs holders = new Arcs(
                Indices.identity(grid.size() + 1),
                IntStream.range(0, grid.size())
                        .map(j -> observations.pointOf(grid.firstFlow(j)))
                        .toArray());
        Arrays.setAll(grid.potentials, j -> value(j, holders.partners()[j]));
        Arcs.Extension more = new Arcs.Extension(known, observations.size());
        search.sieve(observations.cloud.select(empty))
                .run(grid.cloud, grid.potentials, new Sieve.Wanted(0, 2 * runnersUp), (at, contenders) -> {
                    more.begin(empty[at]);
                    IntStream.range(0, contenders.shortlist(2 * runnersUp))
                            .forEach(place -> more.addOthers(empty[at], holders, contenders.listed(place)));
                });
        return more.build();
    }

    private double value(int gridpoint, int observation) {
        return grid.cloud.dot(gridpoint, observations.cloud, observation) - observations.potentials[observation];
    }

    private Arcs mutual(Arcs oneWay) {
        Arcs back = oneWay.transposed(observations.size());
        Arcs.Extension both = new Arcs.Extension(oneWay, observations.size());
        for (int i = 0; i < observations.size(); i++) {
            both.begin(i);
            both.addOthers(i, back, i);
        }
        // Transposing sorts each list.
        return both.build().transposed(observations.size());
    }
}
