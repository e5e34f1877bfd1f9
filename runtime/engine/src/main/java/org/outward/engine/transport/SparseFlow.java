package org.outward.engine.transport;

import org.outward.engine.core.Cancellation;

/**
 * Places all mass at least cost along a given set of arcs, by successive shortest paths. Short searches from single points
 * come first. Then searches from all that are left run at once, from the two sides in turn; each such pair of sweeps places
 * about two thirds of the rest.
 */
final class SparseFlow {
    /** The searches from single points may together reach each point this many times. */
    private static final int NEARBY_EFFORT = 6;

    private static final int FAR_FEWER = 20;

    private final Flows flows;
    private final Cancellation cancellation;
    private final Headway headway;
    private final PathSearch forward;
    private final PathSearch backward;

    SparseFlow(Flows flows, Search search) {
        headway = search.headway();
        this.flows = flows;
        cancellation = search.cancellation();
        forward = new PathSearch(flows, flows.grid, flows.observations, cancellation);
        backward = new PathSearch(flows, flows.observations, flows.grid, cancellation);
    }

    /** Returns false if the arcs do not suffice; {@link #deadEnd} then tells which points are cut off. */
    boolean placeAll(Arcs arcs) {
        forward.use(arcs);
        Side grid = flows.grid;
        // One search serves any number of small wants, so it starts from the side that has far fewer.
        boolean fromObservations = flows.observations.unplacedPoints() * FAR_FEWER < grid.unplacedPoints();
        if (fromObservations) {
            backward.use(arcs.transposed(flows.observations.size()));
            placeNearby(backward, flows.observations);
        } else {
            placeNearby(forward, grid);
        }
        int left = grid.unplacedPoints();
        if (left > 0 && !fromObservations) {
            backward.use(arcs.transposed(flows.observations.size()));
        }
        while (left > 0) {
            cancellation.check();
            headway.add(2 * Search.sweepCost(Math.min(grid.size(), flows.observations.size())));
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

    /** Most mass finds room close by. Searches that would go far are cheaper when they all run together. */
    private void placeNearby(PathSearch search, Side side) {
        int size = Math.max(flows.grid.size(), flows.observations.size());
        int budget =
                (int) Math.min(Integer.MAX_VALUE, (long) NEARBY_EFFORT * size / Math.max(1, side.unplacedPoints()));
        for (int point = 0; point < side.size(); point++) {
            if (side.unplaced[point] > 0) {
                cancellation.check();
                search.placeFrom(point, budget);
            }
        }
    }

    /** Returns the search that failed last. */
    PathSearch deadEnd() {
        return forward;
    }
}
