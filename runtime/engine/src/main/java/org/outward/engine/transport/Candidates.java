package org.outward.engine.transport;

import java.util.Arrays;
import java.util.function.Function;
import org.outward.engine.internal.search.Contenders;
import org.outward.engine.internal.search.Sieve;

/** The growing set of arcs of one level: the pairs that were among the best at some time. */
final class Candidates {
    private static final int MOST_ARCS_ON_A_LINE = 200;

    /** Hears, from any thread, a gridpoint's best partner among all observations, and says whether the gridpoint needs more arcs. */
    @FunctionalInterface
    interface Judge {
        boolean needsArcs(int gridpoint, int bestPartner, double bestValue);
    }

    private final Side grid;
    private final Side observations;
    private final int arcsPerPoint;
    private final int arcsOnALine;
    private final Search search;
    private final Sieve sieve;
    private final double observationsPerUnit;
    private Arcs arcs;

    /** Gives each gridpoint its first arcs, and the potential that the prices imply. */
    Candidates(Flows flows, int arcsPerPoint, Search search) {
        this.arcsPerPoint = arcsPerPoint;
        this.search = search;
        grid = flows.grid;
        observations = flows.observations;
        sieve = search.sieve(grid.cloud);
        observationsPerUnit = observations.size()
                / (double) Arrays.stream(grid.cloud.masses()).sum();
        int d = grid.cloud.dimension();
        arcsOnALine = (int) Math.min(4.2 * Math.pow(observations.size(), (d - 1.0) / (2 * d)), MOST_ARCS_ON_A_LINE);
        arcs = extended(
                Arcs.none(grid.size()),
                sieve,
                observations,
                observations.potentials,
                new Sieve.Wanted(0, arcsPerPoint),
                FirstArcs::new);
    }

    Arcs arcs() {
        return arcs;
    }

    /** Returns some arcs, with those that visitors add in a pass over all targets. */
    private Arcs extended(
            Arcs old,
            Sieve queries,
            Side targets,
            double[] prices,
            Sieve.Wanted wanted,
            Function<Arcs.Extension, Sieve.Visitor> adding) {
        return Arcs.joined(search.pass(queries, targets.cloud, prices, wanted, (first, end, run) -> {
            Arcs.Extension more = new Arcs.Extension(old, targets.size(), first, end);
            run.accept(adding.apply(more));
            return more.build();
        }));
    }

    /**
     * Observations on a line take thin slices of the grid. A slice cuts through {@code n^((d - 1) / d)} coarse groups, so
     * the coarse prices are off by the root of that many slices, and the arcs must reach as far.
     */
    private final class FirstArcs implements Sieve.Visitor {
        private final Arcs.Extension first;

        /** Whether the last gridpoint's best partners lay on a line. */
        private boolean onALine;

        FirstArcs(Arcs.Extension first) {
            this.first = first;
        }

        @Override
        public void visit(int gridpoint, Contenders contenders) {
            grid.potentials[gridpoint] = contenders.bestValue();
            boolean expected = onALine;
            int listed = contenders.shortlist(arcsFor(gridpoint) + (expected ? arcsOnALine : 0));
            onALine = contenders.liesOnALine(listed);
            first.addListed(
                    gridpoint,
                    contenders,
                    onALine == expected
                            ? listed
                            : contenders.shortlist(arcsFor(gridpoint) + (onALine ? arcsOnALine : 0)));
        }
    }

    /** A heavy gridpoint needs more arcs, as it fills several observations. */
    private int arcsFor(int gridpoint) {
        return arcsPerPoint + (int) Math.max(0, 1.5 * (grid.cloud.masses()[gridpoint] * observationsPerUnit - 1));
    }

    /** Finds each gridpoint's best partner at some prices. {@link #arcs} stays as it was until the judge has heard all. */
    void review(double[] prices, Judge judge) {
        arcs = extended(arcs, sieve, observations, prices, Sieve.Wanted.BEST, more -> (j, contenders) -> {
            if (judge.needsArcs(j, contenders.bestTarget(), contenders.bestValue())) {
                more.add(j, contenders, arcsFor(j));
            }
        });
    }

    /** Gives each gridpoint that a failed search reached arcs to its best observations among those it did not. */
    void addWaysOut(PathSearch deadEnd) {
        double[] prices = observations.potentials.clone();
        for (int i = 0; i < prices.length; i++) {
            prices[i] = deadEnd.reachedFar(i) ? Sieve.EXCLUDED : prices[i];
        }
        arcs = extended(arcs, sieve, observations, prices, Sieve.Wanted.BEST, more -> (j, contenders) -> {
            if (deadEnd.reachedNear(j)) {
                more.add(j, contenders, arcsFor(j) / 4);
            }
        });
    }

    /**
     * Returns for each observation the most that a gridpoint would pay for it without loss. Where that exceeds its price,
     * it gets arcs to its best buyers.
     */
    double[] addBuyers(double[] prices) {
        double[] offers = new double[prices.length];
        arcs = extended(
                        arcs.transposed(observations.size()),
                        search.sieve(observations.cloud),
                        grid,
                        grid.potentials,
                        Sieve.Wanted.BEST,
                        more -> (i, contenders) -> {
                            offers[i] = contenders.bestValue();
                            if (offers[i] > prices[i]) {
                                more.add(i, contenders, arcsPerPoint);
                            }
                        })
                .transposed(grid.size());
        return offers;
    }
}
