package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Indices;

/**
 * Evens out what the observations hold, where each holds many gridpoints, by shortest paths among the observations alone.
 *
 * <p>To pass mass from i to its neighbour k costs the least {@code <u, x_i - x_k>} among the gridpoints u of i, plus the price
 * of k less that of i. That least value does not depend on the prices, so it is kept until its gridpoint leaves. A sweep then
 * costs as much as the observations have neighbours, however fine the grid is. Pairs that are no neighbours are not looked at, so
 * the plan still needs a review.
 */
final class Exchanges {
    private static final int STALE = -2;
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    private final Flows flows;
    private final Side observations;
    private final Search search;
    private final int[] starts;
    private final int[] neighbours;
    private final int[] opposites;

    /** For each edge, its least cost before prices, and the flow that has it. */
    private final double[] costs;

    private final int[] cheapest;

    private final PointHeap heap;
    private final double[] distances;
    private final int[] parentEdges;
    private final int[] settled;

    /** Takes flows that hold the whole grid, and neighbours that are mutual, connected and listed in ascending order. */
    Exchanges(Flows flows, Arcs edges, Search search) {
        this.flows = flows;
        this.search = search;
        observations = flows.observations;
        starts = edges.starts();
        neighbours = edges.partners();
        opposites = new int[edges.count()];
        int[] next = starts.clone();
        Arrays.setAll(opposites, edge -> next[neighbours[edge]]++);
        costs = new double[edges.count()];
        cheapest = Indices.filled(edges.count(), STALE);
        heap = new PointHeap(observations.size());
        distances = new double[observations.size()];
        parentEdges = new int[observations.size()];
        settled = new int[observations.size()];
    }

    /** Sweeps from the overfull and from the lacking in turn, until each observation holds its own mass. Returns how often. */
    int balance(int mostSweeps) {
        search.inParts(observations.size(), flows.grid.size(), (first, end) -> {
            for (int i = first; i < end; i++) {
                search.cancellation().check();
                for (int edge = starts[i]; edge < starts[i + 1]; edge++) {
                    cost(i, edge);
                }
            }
        });
        int sweeps = 0;
        for (; sweeps < mostSweeps && observations.unplacedPoints() > 0; sweeps++) {
            search.cancellation().check();
            sweep(sweeps % 2 == 0 ? 1 : -1);
            search.headway().add(Search.sweepCost(observations.size()));
        }
        return sweeps;
    }

    /** With the sign 1, mass runs from the sources down the tree of shortest paths; with -1 it runs up to them. */
    private void sweep(int sign) {
        int count = settleUpToLastTarget(sign);
        double radius = distances[settled[count - 1]];
        for (int at = count - 1; at >= 0; at--) {
            int point = settled[at];
            observations.potentials[point] += sign * (radius - distances[point]);
            if (sign * observations.unplaced[point] > 0) {
                passOn(point, sign);
            }
        }
    }

    private int settleUpToLastTarget(int sign) {
        heap.clear();
        int targets = 0;
        for (int i = 0; i < distances.length; i++) {
            boolean source = sign * observations.unplaced[i] < 0;
            targets += sign * observations.unplaced[i] > 0 ? 1 : 0;
            distances[i] = source ? 0 : UNREACHED;
            parentEdges[i] = Side.NONE;
            if (source) {
                heap.add(i, 0);
            }
        }
        int count = 0;
        while (targets > 0 && !heap.isEmpty()) {
            int point = heap.removeLeast();
            settled[count++] = point;
            targets -= sign * observations.unplaced[point] > 0 ? 1 : 0;
            relax(point, sign);
        }
        return count;
    }

    private void relax(int point, int sign) {
        double[] prices = observations.potentials;
        double own = distances[point];
        for (int edge = starts[point]; edge < starts[point + 1]; edge++) {
            int other = neighbours[edge];
            double old = distances[other];
            if (old > own) {
                double slack = (sign > 0 ? cost(point, edge) : cost(other, opposites[edge]))
                        + sign * (prices[other] - prices[point]);
                // A gridpoint that came from afar may like a neighbour better than its holder.
                double offer = slack > 0 ? own + slack : own;
                if (offer < old) {
                    distances[other] = offer;
                    parentEdges[other] = opposites[edge];
                    if (old == UNREACHED) {
                        heap.add(other, offer);
                    } else {
                        heap.lower(other, offer);
                    }
                }
            }
        }
    }

    /** Meets a point's want from its parent, which then has that want itself. A source goes no further than its own. */
    private void passOn(int point, int sign) {
        int up = parentEdges[point];
        int parent = neighbours[up];
        int flow = cheapest[sign > 0 ? opposites[up] : up];
        long wanted = sign * observations.unplaced[point];
        long amount = flow < 0
                ? 0
                : Math.min(
                        flows.units(flow),
                        parentEdges[parent] == Side.NONE
                                ? Math.min(wanted, -sign * observations.unplaced[parent])
                                : wanted);
        if (amount > 0) {
            move(flow, sign > 0 ? point : parent, amount);
        }
    }

    private void move(int flow, int to, long amount) {
        int from = observations.pointOf(flow);
        int gridpoint = flows.grid.pointOf(flow);
        for (int edge = starts[from]; amount == flows.units(flow) && edge < starts[from + 1]; edge++) {
            cheapest[edge] = cheapest[edge] == flow ? STALE : cheapest[edge];
        }
        flows.withdraw(flow, amount);
        int arrived = flows.place(flows.grid, gridpoint, to, amount);
        for (int edge = starts[to]; edge < starts[to + 1]; edge++) {
            if (cheapest[edge] != STALE) {
                offer(arrived, to, edge);
            }
        }
    }

    private double cost(int point, int edge) {
        if (cheapest[edge] == STALE) {
            cheapest[edge] = Side.NONE;
            costs[edge] = UNREACHED;
            for (int flow = observations.firstFlow(point); flow != Side.NONE; flow = observations.nextFlow(flow)) {
                offer(flow, point, edge);
            }
        }
        return costs[edge];
    }

    private void offer(int flow, int point, int edge) {
        Cloud grid = flows.grid.cloud;
        int gridpoint = flows.grid.pointOf(flow);
        double cost = grid.dot(gridpoint, observations.cloud, point)
                - grid.dot(gridpoint, observations.cloud, neighbours[edge]);
        if (cost < costs[edge]) {
            costs[edge] = cost;
            cheapest[edge] = flow;
        }
    }
}
