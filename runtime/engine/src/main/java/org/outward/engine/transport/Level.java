package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.core.Cancellation;

/**
 * One level of detail being solved. Each round places all mass along a few arcs per gridpoint, then looks among all pairs
 * for better partners. Gridpoints that have one give up their flows and get more arcs.
 */
final class Level {
    private static final int MOST_IDLE_ROUNDS = 200;

    private final Flows flows;
    private final Side grid;
    private final Side observations;
    private final Sieve sieve;
    private final SparseFlow sparse;
    private final Tolerances tolerances;
    private final int arcsPerPoint;
    private final double observationsPerUnit;

    private Arcs arcs;
    private int violations;
    private int misled;
    private int idleRounds;

    Level(Cloud gridCloud, Cloud observationCloud, double[] prices, int arcsPerPoint, Cancellation cancellation) {
        this.arcsPerPoint = arcsPerPoint;
        flows = new Flows(gridCloud, observationCloud);
        grid = flows.grid;
        observations = flows.observations;
        sieve = new Sieve(gridCloud, cancellation);
        sparse = new SparseFlow(flows, cancellation);
        tolerances = new Tolerances(observationCloud);
        observationsPerUnit =
                observations.size() / (double) Arrays.stream(gridCloud.masses()).sum();
        System.arraycopy(prices, 0, observations.potentials, 0, prices.length);
        Arcs.Extension first = new Arcs.Extension(Arcs.none(grid.size()), observations.size());
        sieve.run(observationCloud, prices, new Sieve.Wanted(0, arcsPerPoint), (j, contenders) -> {
            grid.potentials[j] = contenders.bestValue();
            first.add(j, contenders, arcsFor(j));
        });
        arcs = first.build();
    }

    Flows flows() {
        return flows;
    }

    /** Returns how many gridpoints had a better partner at the end of the last round. */
    int violations() {
        return violations;
    }

    /** Returns how many of those had no arc to that partner. */
    int misled() {
        return misled;
    }

    boolean place() {
        return sparse.placeAll(arcs);
    }

    /** Returns whether the flows are now optimal among all pairs. */
    boolean round() {
        int arcsBefore = arcs.count();
        boolean placed = place();
        if (!placed) {
            addWaysOut(sparse.deadEnd());
        }
        releaseViolations();
        idleRounds = arcs.count() == arcsBefore ? idleRounds + 1 : 0;
        if (idleRounds > MOST_IDLE_ROUNDS) {
            throw new IllegalStateException("rounding errors keep the transport plan from settling");
        }
        return placed && violations == 0;
    }

    /** A heavy gridpoint needs more arcs, as it fills several observations. */
    private int arcsFor(int gridpoint) {
        return arcsPerPoint + (int) Math.max(0, 1.5 * (grid.cloud.masses()[gridpoint] * observationsPerUnit - 1));
    }

    /** Gives each gridpoint of a dead end arcs to its best observations outside it. */
    private void addWaysOut(PathSearch deadEnd) {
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

    private void releaseViolations() {
        tolerances.anchor(observations.potentials);
        double[] raised = tolerances.raise(observations.potentials);
        violations = 0;
        misled = 0;
        Arcs.Extension more = new Arcs.Extension(arcs, observations.size());
        sieve.run(observations.cloud, raised, Sieve.Wanted.BEST, (j, contenders) -> {
            if (release(j, contenders)) {
                violations++;
                misled += arcs.contains(j, contenders.bestTarget()) ? 0 : 1;
                more.add(j, contenders, arcsFor(j));
            }
        });
        arcs = more.build();
    }

    /** Withdraws a gridpoint's flows to all but its best partners, and renews its potential. */
    private boolean release(int j, Contenders contenders) {
        boolean violated = grid.firstFlow(j) == Side.NONE;
        double leastTolerance = Double.POSITIVE_INFINITY;
        for (int flow = grid.firstFlow(j), next; flow != Side.NONE; flow = next) {
            next = grid.nextFlow(flow);
            int i = observations.pointOf(flow);
            double value = value(j, i);
            if (value + tolerances.of(i) < contenders.bestValue()) {
                flows.withdraw(flow, flows.units(flow));
                violated = true;
            } else if (tolerances.of(i) < leastTolerance) {
                leastTolerance = tolerances.of(i);
                grid.potentials[j] = value;
            }
        }
        if (violated) {
            grid.potentials[j] = value(j, contenders.bestTarget());
        }
        return violated;
    }

    private double value(int gridpoint, int observation) {
        return grid.cloud.dot(gridpoint, observations.cloud, observation) - observations.potentials[observation];
    }
}
