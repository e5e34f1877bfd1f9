package org.outward.engine;

import java.util.List;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.transport.Plan;
import org.outward.engine.transport.Route;
import org.outward.engine.transport.Transport;

/** One grid, and the optimal plan that sends the distinct points to it. */
record Matching(Points grid, Plan plan) {
    /** Solves one transport problem for each grid, in parallel. */
    static List<Matching> solve(Sample sample, GridLayout layout, Route route, Workers workers) {
        FitProgress progress = new FitProgress(sample.rows(), layout.count(), workers.progress());
        Workers quiet = workers.reportingTo((done, total) -> {});
        return quiet.map(layout.count(), number -> {
            Points grid = layout.points().apply(number);
            return new Matching(
                    grid,
                    Transport.solve(sample.distinct(), grid, route, quiet, share -> progress.reached(number, share)));
        });
    }

    /** Returns, for each column, the mean of u s over the plan, where each gridpoint u counts with its weight. */
    double[] meanProducts(Points values, double[] weights) {
        double[] sums = new double[grid.dimension()];
        double total = 0;
        for (int edge = 0; edge < plan.size(); edge++) {
            int j = plan.gridpoint(edge);
            double weight = plan.mass(edge) * weights[j];
            total += weight;
            for (int c = 0; c < sums.length; c++) {
                sums[c] += weight * grid.get(j, c) * values.get(plan.observation(edge), c);
            }
        }
        for (int c = 0; c < sums.length; c++) {
            sums[c] /= total;
        }
        return sums;
    }
}
