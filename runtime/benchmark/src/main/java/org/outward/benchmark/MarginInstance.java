package org.outward.benchmark;

import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.transport.DistinctPoints;
import org.outward.engine.transport.Margin;
import org.outward.engine.transport.Plan;

/** The input of one search for lambda: the ranks and prices of the same rows, averaged over their grids. */
record MarginInstance(Points observations, Points ranks, double[] prices) {
    static MarginInstance of(Instance... instances) {
        DistinctPoints distinct = DistinctPoints.of(instances[0].rows());
        int d = distinct.points().dimension();
        double[] prices = new double[distinct.points().size()];
        double[] ranks = new double[prices.length * d];
        for (Instance instance : instances) {
            Plan plan = instance.solve();
            for (int e = 0; e < plan.size(); e++) {
                int i = plan.observation(e);
                double weight = plan.mass(e) * distinct.rows() / distinct.multiplicity(i) / instances.length;
                for (int c = 0; c < d; c++) {
                    ranks[i * d + c] += weight * instance.grid().get(plan.gridpoint(e), c);
                }
            }
            double[] own = plan.prices();
            for (int i = 0; i < prices.length; i++) {
                prices[i] += own[i] / instances.length;
            }
        }
        return new MarginInstance(distinct.points(), Points.ofRowMajor(ranks, d), prices);
    }

    Margin margin() {
        return Margin.maximise(observations, ranks, prices, Cancellation.NEVER);
    }
}
