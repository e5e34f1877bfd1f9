package org.outward.engine.transport;

import org.outward.engine.core.Cancellation;

/** Places all mass at least cost along a given set of arcs, by successive shortest paths. */
final class SparseFlow {
    private final Flows flows;
    private final Cancellation cancellation;
    private final PathSearch forward;
    private final PathSearch backward;

    SparseFlow(Flows flows, Cancellation cancellation) {
        this.flows = flows;
        this.cancellation = cancellation;
        forward = new PathSearch(flows, flows.grid, flows.observations, cancellation);
        backward = new PathSearch(flows, flows.observations, flows.grid, cancellation);
    }

    /** Returns false if the arcs do not suffice; {@link #deadEnd} then tells which points are cut off. */
    boolean placeAll(Arcs arcs) {
        forward.use(arcs);
        Side grid = flows.grid;
        // Most mass finds room close by. Searches that would go far are cheaper when they all run together.
        int budget = (int) Math.min(Integer.MAX_VALUE, 8 * grid.size() / Math.max(1, grid.unplacedPoints()));
        for (int point = 0; point < grid.size(); point++) {
            if (grid.unplaced[point] > 0) {
                cancellation.check();
                forward.placeFrom(point, budget);
            }
        }
        int left = grid.unplacedPoints();
        if (left > 0) {
            backward.use(arcs.transposed(flows.observations.size()));
        }
        while (left > 0) {
            cancellation.check();
            if (!forward.placeFromAll()) {
                return false;
            }
            if (grid.unplacedPoints() > 0) {
                backward.placeFromAll();
            }
            left = grid.unplacedPoints();
        }
        return true;
    }

    PathSearch deadEnd() {
        return forward;
    }
}
