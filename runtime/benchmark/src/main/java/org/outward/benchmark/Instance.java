package org.outward.benchmark;

import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.transport.DistinctPoints;
import org.outward.engine.transport.Plan;
import org.outward.engine.transport.Transport;

/** The input of one solve. */
record Instance(Points rows, Points grid) {
    /** All that is timed as a solve: merging equal rows, the search, and the check of optimality. */
    Plan solve() {
        return solve(Cancellation.NEVER);
    }

    Plan solve(Cancellation cancellation) {
        return Transport.solve(DistinctPoints.of(rows, cancellation), grid, cancellation);
    }
}
