package org.outward.engine.transport;

import org.outward.engine.core.Cancellation;

/** Solves ever finer versions of a problem, each from the prices of the one before. */
final class CoarseToFine {
    private final Cancellation cancellation;
    /** How many arcs each gridpoint starts with. It grows where the coarser prices prove a poor guide. */
    private int arcsPerPoint;

    private CoarseToFine(int dimension, Cancellation cancellation) {
        this.cancellation = cancellation;
        arcsPerPoint = 8 + 2 * Math.min(dimension - 2, 6);
    }

    /** Returns the finest level, ready for its first round. */
    static Level prepare(Cloud grid, Cloud observations, Cancellation cancellation) {
        CoarseToFine solver = new CoarseToFine(grid.dimension(), cancellation);
        int depth = Math.getExponent(Math.max(grid.size(), observations.size()) / 1.4);
        double[] prices = new double[observations.size()];
        if (depth >= 4) {
            Cloud[] grids = Pyramid.of(grid, depth, cancellation);
            Cloud[] groups = Pyramid.of(observations, depth, cancellation);
            int level = 4 + (depth - 4) % 1;
            prices = new double[groups[level].size()];
            for (; level <= depth; level += 1) {
                Flows coarse = solver.solveRoughly(grids[level], groups[level], prices);
                prices = solver.conjugate(coarse.grid, level < depth ? groups[level + 1] : observations);
            }
        }
        return new Level(grid, observations, prices, solver.arcsPerPoint, cancellation);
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

    private Flows solveRoughly(Cloud grid, Cloud observations, double[] prices) {
        Level level = new Level(grid, observations, prices, arcsPerPoint, cancellation);
        level.round();
        if (level.misled() > 6 + 0.04 * grid.size()) {
            arcsPerPoint += arcsPerPoint / 2;
        }
        while (!level.isOptimalExceptFor((int) (0.04 * grid.size()))) {
            level.round();
        }
        return level.flows();
    }
}
