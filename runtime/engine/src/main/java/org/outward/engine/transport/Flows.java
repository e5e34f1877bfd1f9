package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.internal.search.Cloud;

/** A partial plan in whole units of mass, between the two sides. */
final class Flows {
    final Side grid;
    final Side observations;

    private long[] units = new long[0];
    private int[] spare = new int[0];
    private int spareCount;

    Flows(Cloud grid, Cloud observations) {
        this.grid = new Side(grid);
        this.observations = new Side(observations);
    }

    int count() {
        return units.length - spareCount;
    }

    long units(int flow) {
        return units[flow];
    }

    /** Adds flow between a point of the given side and a partner on the other, and returns that flow. */
    int place(Side side, int point, int partner, long amount) {
        int gridpoint = side == grid ? point : partner;
        int observation = side == grid ? partner : point;
        int flow = find(gridpoint, observation);
        if (flow == Side.NONE) {
            flow = allocate();
            grid.link(flow, gridpoint);
            observations.link(flow, observation);
        }
        units[flow] += amount;
        grid.unplaced[gridpoint] -= amount;
        observations.unplaced[observation] -= amount;
        return flow;
    }

    /** Takes mass off a flow, which ends when it has none. */
    void withdraw(int flow, long amount) {
        units[flow] -= amount;
        grid.unplaced[grid.pointOf(flow)] += amount;
        observations.unplaced[observations.pointOf(flow)] += amount;
        if (units[flow] == 0) {
            grid.unlink(flow);
            observations.unlink(flow);
            spare[spareCount++] = flow;
        }
    }

    void withdrawAll(Side side, int point) {
        while (side.firstFlow(point) != Side.NONE) {
            withdraw(side.firstFlow(point), units[side.firstFlow(point)]);
        }
    }

    /** Walks both points' lists in step, so that the shorter sets the cost. */
    private int find(int gridpoint, int observation) {
        int a = grid.firstFlow(gridpoint);
        int b = observations.firstFlow(observation);
        for (; a != Side.NONE && b != Side.NONE; a = grid.nextFlow(a), b = observations.nextFlow(b)) {
            if (observations.pointOf(a) == observation) {
                return a;
            }
            if (grid.pointOf(b) == gridpoint) {
                return b;
            }
        }
        return Side.NONE;
    }

    private int allocate() {
        if (spareCount == 0) {
            int used = units.length;
            int capacity = used + Math.max(grid.size(), observations.size()) + 1;
            units = Arrays.copyOf(units, capacity);
            spare = new int[capacity];
            grid.reserveFlows(capacity);
            observations.reserveFlows(capacity);
            for (int flow = capacity - 1; flow >= used; flow--) {
                spare[spareCount++] = flow;
            }
        }
        return spare[--spareCount];
    }

    /** Takes on the flows and potentials of another plan between the same clouds. No mass stays held back. */
    void copyFrom(Flows source) {
        for (int j = 0; j < grid.size(); j++) {
            withdrawAll(grid, j);
            for (int flow = source.grid.firstFlow(j); flow != Side.NONE; flow = source.grid.nextFlow(flow)) {
                place(grid, j, source.observations.pointOf(flow), source.units[flow]);
            }
        }
        grid.resume(source.grid.potentials, units);
        observations.resume(source.observations.potentials, units);
    }
}
