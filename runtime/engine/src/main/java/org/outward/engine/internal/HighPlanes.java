package org.outward.engine.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the planes that lie within some depth of the highest at a u, in one walk through the blocks. Each search overwrites the
 * last, because fresh arrays would cost as much as the scan.
 */
final class HighPlanes {
    private final PlaneBlock root;
    private final double depth;

    /** Leaves that hold all the high planes between them. */
    private final List<PlaneBlock> leaves = new ArrayList<>();

    private final List<double[]> heightsByLeaf = new ArrayList<>();
    private int top;
    private double highest;

    HighPlanes(PlaneBlock root, double depth) {
        this.root = root;
        this.depth = depth;
    }

    void find(double[] u) {
        leaves.clear();
        highest = Double.NEGATIVE_INFINITY;
        search(root, u);
    }

    List<PlaneBlock> leaves() {
        return leaves;
    }

    /** Returns the heights of all planes in one of the {@link #leaves}. */
    double[] heights(int leaf) {
        return heightsByLeaf.get(leaf);
    }

    /** Returns a highest plane. */
    int top() {
        return top;
    }

    double highest() {
        return highest;
    }

    /** Writes where in a leaf its high planes stand, and returns how many they are. */
    int select(int leaf, int[] positions) {
        double[] heights = heights(leaf);
        int size = leaves.get(leaf).planes().length;
        double level = highest - depth;
        int count = 0;
        for (int k = 0; k < size; k++) {
            if (heights[k] >= level) {
                positions[count++] = k;
            }
        }
        return count;
    }

    /** The likelier half comes first, so that the level is soon near its last value. */
    private void search(PlaneBlock block, double[] u) {
        if (block.halves().isEmpty()) {
            scan(block, u);
            return;
        }
        double first = block.halves().get(0).group().bound(u);
        double second = block.halves().get(1).group().bound(u);
        int likelier = first >= second ? 0 : 1;
        if (Math.max(first, second) >= highest - depth) {
            search(block.halves().get(likelier), u);
            if (Math.min(first, second) >= highest - depth) {
                search(block.halves().get(1 - likelier), u);
            }
        }
    }

    private void scan(PlaneBlock leaf, double[] u) {
        if (heightsByLeaf.size() == leaves.size()) {
            heightsByLeaf.add(new double[PlaneBlock.LEAF_SIZE]);
        }
        double[] heights = heights(leaves.size());
        int size = leaf.planes().length;
        leaf.heights(u, heights);
        double level = highest;
        int best = Envelope.NONE;
        for (int k = 0; k < size; k++) {
            if (heights[k] > level) {
                level = heights[k];
                best = k;
            }
        }
        if (best != Envelope.NONE) {
            highest = level;
            top = leaf.planes()[best];
        }
        leaves.add(leaf);
    }
}
