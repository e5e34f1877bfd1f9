package org.outward.engine.transport;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.engine.core.Cancellation;

/**
 * Solves one level of detail: guesses prices from the coarser level, solves along each point's few best arcs, then looks
 * among all pairs for better partners and repairs, until there are none.
 */
final class Refinement {
    private static final int MOST_IDLE_ROUNDS = 200;

    private final Flows flows;
    private final Side grid;
    private final Side observations;
    private final Cancellation cancellation;
    private final PartnerIndex observationIndex;
    private final PartnerIndex gridIndex;
    private final SparseFlow sparse;
    private final Shortlist list = new Shortlist();
    private final Tolerances tolerances;
    private final int candidates;

    private Arcs arcs;

    Refinement(Cloud gridCloud, Cloud observationCloud, Cancellation cancellation) {
        this.cancellation = cancellation;
        flows = new Flows(gridCloud, observationCloud);
        grid = flows.grid;
        observations = flows.observations;
        observationIndex = PartnerIndex.of(observationCloud);
        cancellation.check();
        gridIndex = PartnerIndex.of(gridCloud);
        sparse = new SparseFlow(flows, cancellation);
        tolerances = new Tolerances(observationCloud);
        candidates = 10 + 2 * Math.min(gridCloud.dimension() - 2, 6);
        arcs = Arcs.none(grid.size());
    }

    Flows flows() {
        return flows;
    }

    /** Sets the prices to the conjugate of the coarser level's potential, and chooses the first arcs. */
    void startFrom(@Nullable Refinement coarser) {
        if (coarser != null) {
            coarser.flows.updateSlopes();
            coarser.gridIndex.reprice(coarser.grid.potentials, coarser.grid.slopes);
            for (int i = 0; i < observations.size(); i++) {
                lookUp(observations, i, coarser.gridIndex, coarser.grid, 1);
            }
        }
        Arcs.Additions additions = new Arcs.Additions(grid.cloud, observations.cloud);
        observationIndex.reprice(observations.potentials, observations.slopes);
        for (int j = 0; j < grid.size(); j++) {
            lookUp(grid, j, observationIndex, observations, candidates + extra(grid, j, observations));
            for (int place = 0; place < list.size(); place++) {
                additions.add(j, list.point(place));
            }
        }
        gridIndex.reprice(grid.potentials, grid.slopes);
        for (int i = 0; i < observations.size(); i++) {
            lookUp(observations, i, gridIndex, grid, 3 + extra(observations, i, grid));
            for (int place = 0; place < list.size(); place++) {
                additions.add(list.point(place), i);
            }
        }
        arcs = additions.joinedWith(arcs);
    }

    private long total;

    private int extra(Side side, int point, Side other) {
        if (total == 0) {
            total = Arrays.stream(side.cloud.masses()).sum();
        }
        return (int) Math.max(0, 1.5 * ((double) side.cloud.masses()[point] * other.size() / total - 1));
    }

    private void lookUp(Side side, int point, PartnerIndex index, Side other, int length) {
        cancellation.check();
        list.reset(length, Double.NEGATIVE_INFINITY);
        index.search(side.cloud, point, list);
        side.potentials[point] = list.value(0);
        other.cloud.copy(list.point(0), side.slopes, point);
    }

    /** Solves until no pair is better, or for a rough answer only {@code repairs} times more. */
    void solve(int repairs) {
        int idleRounds = 0;
        for (int round = 0; ; round++) {
            boolean placed = sparse.placeAll(arcs);
            if (placed && round >= repairs) {
                return;
            }
            int arcsBefore = arcs.count();
            Arcs.Additions additions = new Arcs.Additions(grid.cloud, observations.cloud);
            if (!placed) {
                addWaysOut(sparse.deadEnd(), additions);
            }
            int v = releaseViolations(additions);
            if (v == 0 && placed) {
                return;
            }
            arcs = additions.joinedWith(arcs);
            idleRounds = arcs.count() == arcsBefore ? idleRounds + 1 : 0;
            if (idleRounds > MOST_IDLE_ROUNDS) {
                throw new IllegalStateException("rounding errors keep the transport plan from settling");
            }
        }
    }

    /** Gives each gridpoint of a dead end arcs to its best observations outside it. */
    private void addWaysOut(PathSearch deadEnd, Arcs.Additions additions) {
        int[] outside = IntStream.range(0, observations.size())
                .filter(i -> !deadEnd.reachedFar(i))
                .toArray();
        int d = grid.cloud.dimension();
        double[] prices = new double[outside.length];
        double[] slopes = new double[outside.length * d];
        for (int at = 0; at < outside.length; at++) {
            prices[at] = observations.potentials[outside[at]];
            System.arraycopy(observations.slopes, outside[at] * d, slopes, at * d, d);
        }
        PartnerIndex index = PartnerIndex.of(observations.cloud.select(outside));
        index.reprice(prices, slopes);
        for (int j = 0; j < grid.size(); j++) {
            if (deadEnd.reachedNear(j)) {
                cancellation.check();
                list.reset(3 + extra(grid, j, observations), Double.NEGATIVE_INFINITY);
                index.search(grid.cloud, j, list);
                for (int place = 0; place < list.size(); place++) {
                    additions.add(j, outside[list.point(place)]);
                }
            }
        }
    }

    /** Withdraws every flow whose gridpoint has a better partner, and returns the number of such gridpoints. */
    private int releaseViolations(Arcs.Additions additions) {
        double[] prices = observations.potentials;
        double shift = prices[tolerances.anchor()];
        double[] raised = new double[prices.length];
        for (int i = 0; i < prices.length; i++) {
            prices[i] -= shift;
            raised[i] = prices[i] + tolerances.of(i);
        }
        flows.updateSlopes();
        observationIndex.reprice(raised, observations.slopes);
        int violations = 0;
        for (int j = 0; j < grid.size(); j++) {
            cancellation.check();
            double accepted = Double.POSITIVE_INFINITY;
            for (int flow = grid.firstFlow(j); flow != Side.NONE; flow = grid.nextFlow(flow)) {
                int i = observations.pointOf(flow);
                if (value(j, i) + tolerances.of(i) < accepted) {
                    accepted = value(j, i) + tolerances.of(i);
                    grid.potentials[j] = value(j, i);
                }
            }
            if (grid.firstFlow(j) != Side.NONE) {
                list.reset(1, accepted);
                observationIndex.search(grid.cloud, j, list);
                if (list.size() == 0) {
                    continue;
                }
            }
            violations++;
            list.reset(6 + extra(grid, j, observations), Double.NEGATIVE_INFINITY);
            observationIndex.search(grid.cloud, j, list);
            for (int place = 0; place < list.size(); place++) {
                additions.add(j, list.point(place));
            }
            grid.potentials[j] = value(j, list.point(0));
            for (int flow = grid.firstFlow(j), next; flow != Side.NONE; flow = next) {
                next = grid.nextFlow(flow);
                int i = observations.pointOf(flow);
                if (value(j, i) + tolerances.of(i) < list.value(0)) {
                    flows.withdraw(flow, flows.units(flow));
                }
            }
        }
        return violations;
    }

    private double value(int gridpoint, int observation) {
        return grid.cloud.dot(gridpoint, observations.cloud, observation) - observations.potentials[observation];
    }
}
