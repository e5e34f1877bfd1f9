package org.outward.engine.transport;

import org.outward.engine.internal.search.Tolerances;

/** The gridpoints that, among all observations, have a better partner than one of their own. */
final class Violations {
    private final Flows flows;
    private final Side grid;
    private final Side observations;
    private final Tolerances tolerances;
    private final int[] bestPartners;
    private final double[] bestValues;
    private final boolean[] violated;
    private int count;
    private int misled;

    /** Finds them, and gives them arcs to their best partners. The prices must be anchored. */
    Violations(Flows flows, Candidates candidates, Tolerances tolerances) {
        this.flows = flows;
        this.tolerances = tolerances;
        grid = flows.grid;
        observations = flows.observations;
        bestPartners = new int[grid.size()];
        bestValues = new double[grid.size()];
        violated = new boolean[grid.size()];
        Arcs before = candidates.arcs();
        candidates.review(tolerances.raise(observations.potentials), (j, bestPartner, bestValue) -> {
            bestPartners[j] = bestPartner;
            bestValues[j] = bestValue;
            violated[j] = grid.unplaced[j] > 0 && grid.firstFlow(j) == Side.NONE;
            for (int flow = grid.firstFlow(j); flow != Side.NONE; flow = grid.nextFlow(flow)) {
                violated[j] |= isBeaten(j, observations.pointOf(flow));
            }
            return violated[j];
        });
        for (int j = 0; j < violated.length; j++) {
            if (violated[j]) {
                count++;
                misled += before.contains(j, bestPartners[j]) ? 0 : 1;
            }
        }
    }

    int count() {
        return count;
    }

    /** Returns how many had no arc to their best partner. The others owe their state to rounding, or to a dead end. */
    int misled() {
        return misled;
    }

    /** Withdraws the beaten flows, and renews each gridpoint's potential so that no pair has negative slack. */
    void release() {
        for (int j = 0; j < grid.size(); j++) {
            // Of the partners that tie, the one nearest the centre has the most exact value.
            int partner = bestPartners[j];
            double leastTolerance = Double.POSITIVE_INFINITY;
            for (int flow = grid.firstFlow(j), next; flow != Side.NONE; flow = next) {
                next = grid.nextFlow(flow);
                int i = observations.pointOf(flow);
                if (violated[j] && isBeaten(j, i)) {
                    flows.withdraw(flow, flows.units(flow));
                } else if (!violated[j] && tolerances.of(i) < leastTolerance) {
                    leastTolerance = tolerances.of(i);
                    partner = i;
                }
            }
            grid.potentials[j] = value(j, partner);
        }
    }

    private boolean isBeaten(int gridpoint, int partner) {
        return value(gridpoint, partner) + tolerances.of(partner) < bestValues[gridpoint];
    }

    private double value(int gridpoint, int observation) {
        return grid.cloud.dot(gridpoint, observations.cloud, observation) - observations.potentials[observation];
    }
}
