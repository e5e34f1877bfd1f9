package org.outward.engine.transport;

/**
 * Handles a grid that is only a little larger or smaller than the data. Its plan is an assignment plus slivers of mass,
 * and slivers block the paths of whole points. So the assignment is solved first, with the spare points and the slivers
 * held back. One spare point then hands out all the slivers along a single tree of shortest paths.
 */
final class NearlySquare {
    /** A sliver is at least this many times smaller than a row. */
    private static final int THINNESS = 15;

    private static final int FEW_SPARES = 2;

    private NearlySquare() {}

    static boolean applies(ScaledProblem problem) {
        long sliver = Math.abs(problem.unitsPerRow - problem.unitsPerGridpoint);
        return sliver > 0 && sliver * THINNESS <= problem.unitsPerRow;
    }

    /** Leaves the level solved, or close to it. */
    static void solve(ScaledProblem problem, Level level) {
        Flows flows = level.flows();
        boolean gridIsLarger = problem.unitsPerGridpoint < problem.unitsPerRow;
        Side more = gridIsLarger ? flows.grid : flows.observations;
        Side fewer = gridIsLarger ? flows.observations : flows.grid;
        long light = Math.min(problem.unitsPerGridpoint, problem.unitsPerRow);
        long heavy = Math.max(problem.unitsPerGridpoint, problem.unitsPerRow);
        long slivers = 0;
        for (int point = 0; point < fewer.size(); point++) {
            long sliver = fewer.unplaced[point] / heavy * (heavy - light);
            fewer.unplaced[point] -= sliver;
            slivers += sliver;
        }
        long spares = slivers / light;
        holdBack(more, spares, light);
        level.finish();

        Flows assignment = new Flows(problem.grid, problem.observations);
        assignment.copyFrom(flows);
        // Starting again with more arcs is cheaper than a repair, in which whole points would move among slivers.
        do {
            flows.copyFrom(assignment);
            level.round();
        } while (spares <= FEW_SPARES && level.misled() > 0);
    }

    /** Takes whole points from evenly spaced places. */
    private static void holdBack(Side side, long spares, long units) {
        long copies = 0;
        for (long mass : side.unplaced) {
            copies += mass / units;
        }
        long seen = 0;
        long taken = 0;
        for (int point = 0; point < side.size(); point++) {
            seen += side.unplaced[point] / units;
            long due = (seen * spares + copies / 2) / copies;
            side.unplaced[point] -= (due - taken) * units;
            taken = due;
        }
    }
}
