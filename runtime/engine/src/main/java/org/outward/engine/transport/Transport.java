package org.outward.engine.transport;

import java.util.function.DoubleConsumer;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** Exact optimal transport between observations and a grid, in memory proportional to their sizes. */
public final class Transport {
    private static final int LEAST_TO_SHARE = 20_000;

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
        return solve(observations, grid, Route.QUICK, Workers.on(Runnable::run, 1, cancellation), share -> {});
    }

    /** Internal: finds the same plan on any number of threads. {@code progress} hears, from any of them, about what share is done. */
    public static Plan solve(
            DistinctPoints observations, Points grid, Route route, Workers workers, DoubleConsumer progress) {
        if (observations.rows() == 0 || grid.size() == 0) {
            throw new IllegalArgumentException("transport needs at least one observation and one gridpoint");
        }
        if (observations.points().dimension() != grid.dimension()) {
            throw new IllegalArgumentException("the observations have dimension "
                    + observations.points().dimension() + ", but the grid has dimension " + grid.dimension());
        }
        Cancellation cancellation = workers.cancellation();
        cancellation.check();
        ScaledProblem problem = new ScaledProblem(observations, grid, route, cancellation);
        boolean fine = route != Route.PLAIN && CoarseToFine.isFine(problem);
        boolean shared = fine || (route == Route.SHARED && grid.size() >= LEAST_TO_SHARE);
        Search search = new Search(problem.axes, workers, new Headway(progress), shared);
        double proofOfOne = search.passCost(grid.size(), problem.observations.size()) / problem.observations.size();
        search.headway().expect(proofOfOne * problem.observations.size());
        Plan plan = problem.toPlan(
                grid.dimension() == 1
                        ? LineSolver.solve(problem.grid, problem.observations)
                        : CoarseToFine.solve(problem, fine, search),
                !shared && problem.axes.isEven());
        search.headway().begin(proofOfOne * problem.observations.size());
        OptimalityCheck.verify(
                observations, grid, plan, workers, proved -> search.headway().add(proved * proofOfOne));
        progress.accept(1);
        return plan;
    }
}
