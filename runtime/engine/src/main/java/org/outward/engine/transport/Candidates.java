package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.core.Cancellation;
import org.outward.engine.internal.search.Contenders;
import org.outward.engine.internal.search.Sieve;

/** The growing set of arcs of one level: the pairs that were among the best at some time. */
final class Candidates {
    private static final int MOST_ARCS_ON_A_LINE = 200;

    /** Hears a gridpoint's best partner among all observations, and says whether the gridpoint needs more arcs. */
    @FunctionalInterface
    interface Judge {
        boolean needsArcs(int gridpoint, int bestPartner, double bestValue);
    }

    private final Side grid;
    private final Side observations;
    private final int arcsPerPoint;
    private final int arcsOnALine;
    private final Cancellation cancellation;
    private final Sieve sieve;
    private final double observationsPerUnit;
    private Arcs arcs;
    /** Whether the last gridpoint's best partners lay on a line. */
    private boolean onALine;

    /** Gives each gridpoint its first arcs, and the potential that the prices imply. */
    Candidates(Flows flows, int arcsPerPoint, Cancellation cancellation) {
        this.arcsPerPoint = arcsPerPoint;
        this.cancellation = cancellation;
        grid = flows.grid;
        observations = flows.observations;
        sieve = new Sieve(grid.cloud, cancellation);
        observationsPerUnit = observations.size()
                / (double) Arrays.stream(grid.cloud.masses()).sum();
        int d = grid.cloud.dimension();
        arcsOnALine = (int) Math.min(4.2 * Math.pow(observations.size(), (d - 1.0) / (2 * d)), MOST_ARCS_ON_A_LINE);
        Arcs.Extension first = new Arcs.Extension(Arcs.none(grid.size()), observations.size());
        sieve.run(observations.cloud, observations.potentials, new Sieve.Wanted(0, arcsPerPoint), (j, contenders) -> {
            grid.potentials[j] = contenders.bestValue();
            first.addListed(j, contenders, firstShortlist(j, contenders));
        });
        arcs = first.build();
    }

    Arcs arcs() {
        return arcs;
    }

    /**
     * Observations on a line take thin slices of the grid. A slice cuts through {@code n^((d - 1) / d)} coarse groups, so
     * the coarse prices are off by the root of that many slices, and the arcs must reach as far.
     */
    private int firstShortlist(int gridpoint, Contenders contenders) {
        boolean expected = onALine;
        int listed = contenders.shortlist(arcsFor(gridpoint) + (expected ? arcsOnALine : 0));
        onALine = contenders.liesOnALine(listed);
        return onALine == expected ? listed : contenders.shortlist(arcsFor(gridpoint) + (onALine ? arcsOnALine : 0));
    }

    /** A heavy gridpoint needs more arcs, as it fills several observations. */
    private int arcsFor(int gridpoint) {
        return arcsPerPoint + (int) Math.max(0, 1.5 * (grid.cloud.masses()[gridpoint] * observationsPerUnit - 1));
    }

    /** Finds each gridpoint's best partner at some prices. {@link #arcs} stays as it was until the judge has heard all. */
    void review(double[] prices, Judge judge) {
        Arcs.Extension more = new Arcs.Extension(arcs, observations.size());
        sieve.run(observations.cloud, prices, Sieve.Wanted.BEST, (j, contenders) -> {
            if (judge.needsArcs(j, contenders.bestTarget(), contenders.bestValue())) {
                more.add(j, contenders, arcsFor(j));
            }
        });
        arcs = more.build();
    }

    /** Gives each gridpoint that a failed search reached arcs to its best observations among those it did not. */
    void addWaysOut(PathSearch deadEnd) {
        double[] prices = observations.potentials.clone();
        for (int i = 0; i < prices.length; i++) {
            prices[i] = deadEnd.reachedFar(i) ? Sieve.EXCLUDED : prices[i];
        }
        Arcs.Extension more = new Arcs.Extension(arcs, observations.size());
        sieve.run(observations.cloud, prices, Sieve.Wanted.BEST, (j, contenders) -> {
            if (deadEnd.reachedNear(j)) {
                more.add(j, contenders, arcsFor(j) / 4);
            }
        });
        arcs = more.build();
    }

    /**
     * Returns for each observation the most that a gridpoint would pay for it without loss. Where that exceeds its price,
     * it gets arcs to its best buyers.
     */
    double[] addBuyers(double[] prices) {
        double[] offers = new double[prices.length];
        Arcs.Extension more = new Arcs.Extension(arcs.transposed(observations.size()), grid.size());
        new Sieve(observations.cloud, cancellation)
                .run(grid.cloud, grid.potentials, Sieve.Wanted.BEST, (i, contenders) -> {
                    offers[i] = contenders.bestValue();
                    if (offers[i] > prices[i]) {
                        more.add(i, contenders, arcsPerPoint);
                    }
                });
        arcs = more.build().transposed(grid.size());
        return offers;
    }
}
