package org.outward.engine.transport;

import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

/** Exact optimal transport between observations and a grid, in memory proportional to their sizes. */
public final class Transport {
    private Transport() {}

    /**
     * Finds the plan that maximises the sum of {@code mass * <u, x>}, with mass 1/N on each of the N rows and 1/n on each
     * of the n gridpoints. Gridpoints may repeat. The same input always gives the same plan.
     *
     * @throws IllegalArgumentException if either cloud is empty, or their dimensions differ
     * @throws IllegalStateException if the plan fails the final check of optimality over all pairs
     * @throws java.util.concurrent.CancellationException soon after cancelling was requested
     */
    public static Plan solve(DistinctPoints observations, Points grid, Cancellation cancellation) {
        if (observations.rows() == 0 || grid.size() == 0) {
            throw new IllegalArgumentException("transport needs at least one observation and one gridpoint");
        }
        if (observations.points().dimension() != grid.dimension()) {
            throw new IllegalArgumentException("the observations have dimension "
                    + observations.points().dimension() + ", but the grid has dimension " + grid.dimension());
        }
        cancellation.check();
        ScaledProblem problem = new ScaledProblem(observations, grid, cancellation);
        Plan plan = problem.toPlan(flows(problem, cancellation));
        OptimalityCheck.verify(observations, grid, plan, cancellation);
        return plan;
    }

    private static Flows flows(ScaledProblem problem, Cancellation cancellation) {
        if (problem.grid.dimension() == 1) {
            return LineSolver.solve(problem.grid, problem.observations);
        }
        Level finest = CoarseToFine.prepare(problem.grid, problem.observations, cancellation);
        if (NearlySquare.applies(problem)) {
            NearlySquare.solve(problem, finest);
        }
        finest.finish();
        return finest.flows();
    }
}
