package org.outward.engine.transport;

import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Tolerances;

/**
 * One level of detail being solved. Each round places all mass along a few arcs per gridpoint, then looks among all pairs
 * for better partners. Points that have one give up their flows and get more arcs. Arcs are never dropped, so this ends.
 */
final class Level {
    /** Rounds that add no arc only clear up rounding, which takes two or three. */
    private static final int MOST_IDLE_ROUNDS = 200;
    /** When more than this share of the gridpoints have a better partner, a few cheap observations may be the cause. */
    private static final double SUSPICIOUS_SHARE = 0.1;

    private final Flows flows;
    private final Candidates candidates;
    private final SparseFlow sparse;
    private final Tolerances tolerances;

    private boolean placed;
    private int violations;
    private int misled;
    private int idleRounds;

    Level(Cloud grid, Cloud observations, double[] prices, int arcsPerPoint, Search search) {
        flows = new Flows(grid, observations);
        System.arraycopy(prices, 0, flows.observations.potentials, 0, prices.length);
        sparse = new SparseFlow(flows, search);
        tolerances = search.tolerances(observations);
        candidates = new Candidates(flows, arcsPerPoint, search);
    }

    Flows flows() {
        return flows;
    }

    /** Returns how many gridpoints ended the last round with a better partner to which they had no arc. */
    int misled() {
        return misled;
    }

    /** Returns whether the last round placed all mass, and left at most this many gridpoints with a better partner. */
    boolean isOptimalExceptFor(int gridpoints) {
        return placed && violations <= gridpoints;
    }

    void finish() {
        while (!isOptimalExceptFor(0)) {
            round();
        }
    }

    void round() {
        int arcsBefore = candidates.arcs().count();
        placed = sparse.placeAll(candidates.arcs());
        if (!placed) {
            candidates.addWaysOut(sparse.deadEnd());
        }
        double shift =
                tolerances.anchor(flows.observations.potentials, i -> flows.observations.firstFlow(i) != Side.NONE);
        for (int j = 0; j < flows.grid.size(); j++) {
            flows.grid.potentials[j] += shift;
        }
        Violations found = new Violations(flows, candidates, tolerances);
        violations = found.count();
        misled = found.misled();
        if (violations > SUSPICIOUS_SHARE * flows.grid.size() && raiseBargains()) {
            found = new Violations(flows, candidates, tolerances);
        }
        found.release();
        idleRounds = candidates.arcs().count() == arcsBefore ? idleRounds + 1 : 0;
        if (idleRounds > MOST_IDLE_ROUNDS) {
            throw new IllegalStateException("rounding errors keep the transport plan from settling");
        }
    }

    /** Raises the prices that are too low, if that undoes fewer flows than moving the gridpoints that they attract. */
    private boolean raiseBargains() {
        Side observations = flows.observations;
        double[] fair = candidates.addBuyers(tolerances.raise(observations.potentials));
        int bargains = 0;
        for (int i = 0; i < fair.length; i++) {
            bargains += fair[i] > observations.potentials[i] + tolerances.of(i) ? 1 : 0;
        }
        if (bargains >= violations) {
            return false;
        }
        for (int i = 0; i < fair.length; i++) {
            if (fair[i] > observations.potentials[i] + tolerances.of(i)) {
                observations.potentials[i] = fair[i];
                flows.withdrawAll(observations, i);
            }
        }
        return true;
    }
}
