package org.outward.engine.transport;

import org.outward.engine.core.Cancellation;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Sieve;

/** Solves ever finer versions of a problem, each from the prices of the one before. */
final class CoarseToFine {
    /** The coarsest level has 2 to this power of groups. */
    private static final int COARSEST = 4;
    /** A coarse level is good enough when no more than this share of its gridpoints have a better partner. */
    private static final double ROUGHNESS = 0.08;
    /** Any more can be a whole patch of wrong prices, which costs a finer level far more to repair. */
    private static final int MOST_LEFT_ROUGH = 48;
    /** When more than this share lacked an arc to their best partner, the finer levels get more arcs. */
    private static final double TOO_MANY_MISLED = 0.04;

    private final Cancellation cancellation;
    /** How many arcs each gridpoint starts with. It grows where the coarser prices prove a poor guide. */
    private int arcsPerPoint;

    private CoarseToFine(int dimension, Cancellation cancellation) {
        this.cancellation = cancellation;
        arcsPerPoint = Math.min(5 + 2 * dimension, 21);
    }

    /** Returns the finest level, ready for its first round. */
    static Level prepare(Cloud grid, Cloud observations, Cancellation cancellation) {
        CoarseToFine solver = new CoarseToFine(grid.dimension(), cancellation);
        // In higher dimensions a halving barely shrinks the groups, and the last one does not pay.
        double leastStep = grid.dimension() < 5 ? 1.4 : 2;
        int depth = Math.getExponent(Math.max(grid.size(), observations.size()) / leastStep);
        double[] prices = new double[observations.size()];
        if (depth >= COARSEST) {
            Cloud[] grids = Pyramid.of(grid, depth, cancellation);
            Cloud[] groups = Pyramid.of(observations, depth, cancellation);
            prices = new double[groups[COARSEST].size()];
            for (int level = COARSEST; level <= depth; level++) {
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
        if (level.misled() > 6 + TOO_MANY_MISLED * grid.size()) {
            arcsPerPoint += arcsPerPoint / 2;
        }
        while (!level.isOptimalExceptFor((int) Math.min(ROUGHNESS * grid.size(), MOST_LEFT_ROUGH))) {
            level.round();
        }
        return level.flows();
    }
}
