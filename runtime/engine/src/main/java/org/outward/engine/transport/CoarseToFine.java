package org.outward.engine.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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

    /** From this many gridpoints for each observation, the last levels are {@link FineLevel}s. */
    private static final int FINE = 6;

    /** The fine levels before the last have at least this many gridpoints for each observation. */
    private static final double COARSEST_BETWEEN = 1.5;
    /** They have at most this share of the grid's. */
    private static final double FINEST_BETWEEN = 0.4;

    private final ScaledProblem problem;
    private final Search search;

    /** How many arcs each gridpoint starts with. It grows where the coarser prices prove a poor guide. */
    private int arcsPerPoint;

    private CoarseToFine(ScaledProblem problem, Search search) {
        this.problem = problem;
        this.search = search;
        arcsPerPoint = Math.min(5 + 2 * problem.grid.dimension(), 21);
    }

    static boolean isFine(ScaledProblem problem) {
        return problem.grid.size() >= (long) FINE * problem.observations.size()
                && problem.unitsPerRow >= FINE * problem.unitsPerGridpoint;
    }

    static Flows solve(ScaledProblem problem, boolean asFine, Search search) {
        Optional<Flows> fine = asFine ? new CoarseToFine(problem, search).onFineGrid() : Optional.empty();
        return fine.orElseGet(() -> new CoarseToFine(problem, search).onLikeGrid());
    }

    private Flows onLikeGrid() {
        // In higher dimensions a halving barely shrinks the groups, and the last one does not pay.
        double leastStep = problem.grid.dimension() < 5 ? 1.4 : 2;
        int depth = Math.getExponent(Math.max(problem.grid.size(), problem.observations.size()) / leastStep);
        double finest = search.levelCost(problem.grid.size(), problem.observations.size());
        search.headway().expect(finest);
        double[] prices = coarsePrices(pyramids(depth, depth));
        search.headway().begin(finest);
        Level level = new Level(problem.grid, problem.observations, prices, arcsPerPoint, search);
        if (NearlySquare.applies(problem)) {
            NearlySquare.solve(problem, level);
        }
        level.finish();
        return level.flows();
    }

    /** Returns nothing if a {@link FineLevel} gave up. */
    private Optional<Flows> onFineGrid() {
        int rows = problem.observations.size();
        int depth = Math.getExponent((double) rows);
        int[] between = IntStream.rangeClosed(depth, Math.getExponent(FINEST_BETWEEN * problem.grid.size()))
                .filter(level -> 1 << level >= COARSEST_BETWEEN * rows)
                .toArray();
        IntToDoubleFunction cost = level -> search.levelCost(1 << level, rows) / 2;
        double finestCost = search.levelCost(problem.grid.size(), rows);
        search.headway().expect(Arrays.stream(between).mapToDouble(cost).sum() + finestCost);
        List<Cloud[]> pyramids = pyramids(Arrays.stream(between).max().orElse(depth), depth);
        double[] prices = coarsePrices(pyramids);
        for (int level : between) {
            search.headway().begin(cost.applyAsDouble(level));
            FineLevel fine = new FineLevel(
                    pyramids.get(0)[level], apportioned(problem.observations, 1L << level), prices, search);
            if (!fine.settle(ROUGHNESS * (1 << level))) {
                return Optional.empty();
            }
            prices = fine.flows().observations.potentials;
        }
        search.headway().begin(finestCost);
        FineLevel finest = new FineLevel(problem.grid, problem.observations, prices, search);
        return finest.settle(0) ? Optional.of(finest.flows()) : Optional.empty();
    }

    /** Returns the same points with whole masses of this sum, each at least 1 and otherwise in proportion. */
    private static Cloud apportioned(Cloud cloud, long sum) {
        double perUnit = (double) sum / Arrays.stream(cloud.masses()).sum();
        long[] masses = new long[cloud.size()];
        long seen = 0;
        long given = 0;
        for (int i = 0; i < masses.length; i++) {
            seen += cloud.masses()[i];
            masses[i] =
                    Math.min(Math.max(1, Math.round(seen * perUnit) - given), sum - given - (masses.length - 1 - i));
            given += masses[i];
        }
        return new Cloud(cloud.dimension(), cloud.coordinates(), masses);
    }

    /** Returns the levels of the grid, and those of the observations. */
    private List<Cloud[]> pyramids(int gridDepth, int depth) {
        return search.workers()
                .map(
                        2,
                        side -> side == 0
                                ? Pyramid.of(problem.grid, Math.max(0, gridDepth), search.cancellation())
                                : Pyramid.of(problem.observations, Math.max(0, depth), search.cancellation()));
    }

    /** Solves the levels that both pyramids have, and returns what their prices imply for the observations. */
    private double[] coarsePrices(List<Cloud[]> pyramids) {
        Cloud[] grids = pyramids.get(0);
        Cloud[] groups = pyramids.get(1);
        int depth = groups.length - 1;
        IntToDoubleFunction cost = level -> search.levelCost(grids[level].size(), groups[level].size());
        IntStream.rangeClosed(COARSEST, depth).mapToDouble(cost).forEach(search.headway()::expect);
        double[] prices = new double[(depth < COARSEST ? problem.observations : groups[COARSEST]).size()];
        for (int level = COARSEST; level <= depth; level++) {
            search.headway().begin(cost.applyAsDouble(level));
            Flows coarse = solveRoughly(grids[level], groups[level], prices);
            prices = conjugate(coarse.grid, level < depth ? groups[level + 1] : problem.observations);
        }
        return prices;
    }

    /** Returns for each observation the least price at which no coarse gridpoint prefers it. */
    private double[] conjugate(Side coarseGrid, Cloud observations) {
        double[] prices = new double[observations.size()];
        search.visit(
                search.sieve(observations),
                coarseGrid.cloud,
                coarseGrid.potentials,
                Sieve.Wanted.BEST,
                (i, contenders) -> prices[i] = contenders.bestValue());
        return prices;
    }

    private Flows solveRoughly(Cloud grid, Cloud observations, double[] prices) {
        Level level = new Level(grid, observations, prices, arcsPerPoint, search);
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
