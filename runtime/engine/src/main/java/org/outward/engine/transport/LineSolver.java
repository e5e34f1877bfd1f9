package org.outward.engine.transport;

import org.outward.engine.internal.search.Cloud;

/** Transport in one dimension, where the optimal plan keeps the order. */
final class LineSolver {
    private LineSolver() {}

    /** Takes clouds in ascending order, the observations centred. */
    static Flows solve(Cloud grid, Cloud observations) {
        Flows flows = new Flows(grid, observations);
        double[] u = grid.coordinates();
        double[] x = observations.coordinates();
        // The prices' slope between x[i - 1] and x[i]: midway between the gridpoints on either side.
        double[] slopes = new double[x.length];
        int j = 0;
        int last = 0;
        for (int i = 0; i < x.length; i++) {
            slopes[i] = (u[last] + u[j]) / 2;
            while (flows.observations.unplaced[i] > 0) {
                flows.place(flows.grid, j, i, Math.min(flows.grid.unplaced[j], flows.observations.unplaced[i]));
                last = j;
                j += flows.grid.unplaced[j] == 0 ? 1 : 0;
            }
        }
        integrate(x, slopes, 1, flows.observations.potentials);
        integrate(x, slopes, -1, flows.observations.potentials);
        return flows;
    }

    /** Sums from the median outwards, with Kahan's compensation, so that each price is exact to its own last digits. */
    private static void integrate(double[] x, double[] slopes, int direction, double[] prices) {
        double lost = 0;
        for (int i = x.length / 2 + direction; i >= 0 && i < x.length; i += direction) {
            int inner = i - direction;
            double step = slopes[Math.max(i, inner)] * (x[i] - x[inner]) + lost;
            prices[i] = prices[inner] + step;
            lost = step - (prices[i] - prices[inner]);
        }
    }
}
