package org.outward.engine.transport;

import org.outward.engine.core.Cancellation;

/** Solves ever finer versions of a problem, each from the prices of the one before. */
final class CoarseToFine {
    private final Cancellation cancellation;
    private final int fewestArcs;
    /** How many arcs each gridpoint starts with. It grows where the coarser prices prove a poor guide. */
    private int arcsPerPoint;

    private CoarseToFine(int dimension, Cancellation cancellation) {
        this.cancellation = cancellation;
        fewestArcs = 8 + 2 * Math.min(dimension - 2, 6);
        arcsPerPoint = fewestArcs;
    }

    static Flows solve(Cloud grid, Cloud observations, Cancellation cancellation) {
        CoarseToFine solver = new CoarseToFine(grid.dimension(), cancellation);
        int depth = Math.getExponent(Math.max(grid.size(), observations.size()) / 1.4);
        double[] prices = new double[observations.size()];
        if (depth >= 4) {
            Cloud[] grids = Pyramid.of(grid, depth, cancellation);
            Cloud[] groups = Pyramid.of(observations, depth, cancellation);
            int level = 4 + (depth - 4) % 1;
            prices = new double[groups[level].size()];
            for (; level <= depth; level += 1) {
                Flows coarse = solver.solveLevel(grids[level], groups[level], prices, false);
                prices = solver.conjugate(coarse.grid, level < depth ? groups[level + 1] : observations);
            }
        }
        return solver.solveLevel(grid, observations, prices, true);
    }

    /** Returns for each observation the least price at which no coarse gridpoint prefers it. */
    private double[] conjugate(Side coarseGrid, Cloud observations) {
        double[] prices = new double[observations.size()];
        new Sieve(observations, cancellation)
                .run(
                        coarseGrid.cloud,
                        coarseGrid.potentials,
                        Sieve.Wanted.BEST,
                        (i, contenders) -> prices[i] = contenders.bestValue());
        return prices;
    }

    private Flows solveLevel(Cloud grid, Cloud observations, double[] prices, boolean exact) {
        Level level = new Level(grid, observations, prices, arcsPerPoint, cancellation);
        boolean settled = level.round();
        double misled = (level.misled() - 6.0) / grid.size();
        if (misled > 0.04) {
            arcsPerPoint = Math.min(arcsPerPoint * 3 / 2, observations.size());
        }
        while (!settled) {
            if (!exact && level.violations() < 0.04 * grid.size() && level.place()) {
                break;
            }
            settled = level.round();
        }
        return level.flows();
    }
}
