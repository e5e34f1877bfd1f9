package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.internal.search.Cloud;
import org.outward.engine.internal.search.Indices;

/** What the search knows of one of the two clouds: each point's potential, its unplaced mass and its flows. */
final class Side {
    static final int NONE = -1;

    final Cloud cloud;
    /** The duals. A pair's slack is its two potentials minus its inner product; pairs with flow have none. */
    final double[] potentials;

    final long[] unplaced;

    // Each point's flows form a doubly linked list, as a heavy point can have thousands.
    private final int[] firstFlow;
    private int[] pointOfFlow = new int[0];
    private int[] nextFlow = new int[0];
    private int[] previousFlow = new int[0];

    Side(Cloud cloud) {
        this.cloud = cloud;
        potentials = new double[cloud.size()];
        unplaced = cloud.masses().clone();
        firstFlow = Indices.filled(cloud.size(), NONE);
    }

    int size() {
        return cloud.size();
    }

    int firstFlow(int point) {
        return firstFlow[point];
    }

    int nextFlow(int flow) {
        return nextFlow[flow];
    }

    int pointOf(int flow) {
        return pointOfFlow[flow];
    }

    int unplacedPoints() {
        int count = 0;
        for (long mass : unplaced) {
            count += mass > 0 ? 1 : 0;
        }
        return count;
    }

    /** Takes on potentials, and counts as unplaced all mass that is in no flow. */
    void resume(double[] newPotentials, long[] unitsOfFlows) {
        System.arraycopy(newPotentials, 0, potentials, 0, size());
        for (int point = 0; point < size(); point++) {
            unplaced[point] = cloud.masses()[point];
            for (int flow = firstFlow[point]; flow != NONE; flow = nextFlow[flow]) {
                unplaced[point] -= unitsOfFlows[flow];
            }
        }
    }

    void reserveFlows(int capacity) {
        pointOfFlow = Arrays.copyOf(pointOfFlow, capacity);
        nextFlow = Arrays.copyOf(nextFlow, capacity);
        previousFlow = Arrays.copyOf(previousFlow, capacity);
    }

    void link(int flow, int point) {
        pointOfFlow[flow] = point;
        previousFlow[flow] = NONE;
        nextFlow[flow] = firstFlow[point];
        if (firstFlow[point] != NONE) {
            previousFlow[firstFlow[point]] = flow;
        }
        firstFlow[point] = flow;
    }

    void unlink(int flow) {
        int previous = previousFlow[flow];
        int next = nextFlow[flow];
        if (previous == NONE) {
            firstFlow[pointOfFlow[flow]] = next;
        } else {
            nextFlow[previous] = next;
        }
        if (next != NONE) {
            previousFlow[next] = previous;
        }
    }
}
