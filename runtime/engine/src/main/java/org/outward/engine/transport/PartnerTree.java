package org.outward.engine.transport;

/**
 * A k-d tree whose nodes bound the values below them. For any slope s, and x_i in a node's box,
 * {@code <u, x_i> - price_i <= max_box <u - s, x> + max_i (<s, x_i> - price_i)}. Prices are close to a convex function
 * of x, so the bound is tight when s is that function's gradient in the node.
 */
final class PartnerTree implements PartnerIndex {
    private static final int LEAF_SIZE = 12;
    /** Covers the rounding of a bound, relative to the terms it sums, for queries with coordinates up to 1. */
    private static final double ROUNDING = 0x1p-49;

    private final int d;
    private final int[] order;
    private final double[] coordinates;
    private final double[] prices;
    /** For each node, side by side: its offset, then the centre, half width and slope of each coordinate. */
    private final double[] nodes;

    private final int stride;
    private final double[] slope;

    PartnerTree(Cloud cloud) {
        d = cloud.dimension();
        order = KdSplitter.treeOrder(cloud, LEAF_SIZE);
        coordinates = cloud.select(order).coordinates();
        prices = new double[order.length];
        stride = 1 + 3 * d;
        nodes = new double[4 * Integer.highestOneBit(order.length / LEAF_SIZE + 1) * stride];
        slope = new double[d];
        for (int c = 0; c < d; c++) {
            enclose(1, 0, order.length, c);
        }
    }

    private void enclose(int node, int from, int to, int c) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            enclose(2 * node, from, middle, c);
            enclose(2 * node + 1, middle, to, c);
            for (int child = 2 * node; child <= 2 * node + 1; child++) {
                int at = child * stride + 1 + 3 * c;
                low = Math.min(low, nodes[at] - nodes[at + 1]);
                high = Math.max(high, nodes[at] + nodes[at + 1]);
            }
        } else {
            for (int i = from; i < to; i++) {
                low = Math.min(low, coordinates[i * d + c]);
                high = Math.max(high, coordinates[i * d + c]);
            }
        }
        int at = node * stride + 1 + 3 * c;
        nodes[at] = (low + high) / 2;
        nodes[at + 1] = (high - low) / 2 + Math.ulp(Math.max(-low, high));
    }

    @Override
    public void reprice(double[] newPrices, double[] slopes) {
        for (int at = 0; at < order.length; at++) {
            prices[at] = newPrices[order[at]];
        }
        fit(1, 0, order.length, slopes);
    }

    private void fit(int node, int from, int to, double[] slopes) {
        boolean leaf = to - from <= LEAF_SIZE;
        if (!leaf) {
            int middle = (from + to) >>> 1;
            fit(2 * node, from, middle, slopes);
            fit(2 * node + 1, middle, to, slopes);
        }
        double extent = 0;
        for (int c = 0; c < d; c++) {
            int at = node * stride + 1 + 3 * c;
            if (leaf) {
                double sum = 0;
                for (int i = from; i < to; i++) {
                    sum += slopes[order[i] * d + c];
                }
                slope[c] = sum / (to - from);
            } else {
                slope[c] = (nodes[at + node * stride + 2] + nodes[at + (node + 1) * stride + 2]) / 2;
            }
            nodes[at + 2] = slope[c];
            extent += Math.abs(nodes[at]) + nodes[at + 1];
        }
        double offset = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = Cloud.dot(slope, 0, coordinates, i * d, d) - prices[i];
            if (value > offset) {
                offset = value;
            }
        }
        nodes[node * stride] = offset + ROUNDING * (extent + Math.abs(offset));
    }

    @Override
    public void search(Cloud queries, int query, Shortlist list) {
        search(1, 0, order.length, queries.coordinates(), query * d, list);
    }

    private void search(int node, int from, int to, double[] u, int atU, Shortlist list) {
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                list.offer(order[i], Cloud.dot(u, atU, coordinates, i * d, d) - prices[i]);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double left = bound(2 * node, u, atU);
        double right = bound(2 * node + 1, u, atU);
        boolean rightFirst = right > left;
        if (rightFirst && right > list.threshold()) {
            search(2 * node + 1, middle, to, u, atU, list);
        }
        if (left > list.threshold()) {
            search(2 * node, from, middle, u, atU, list);
        }
        if (!rightFirst && right > list.threshold()) {
            search(2 * node + 1, middle, to, u, atU, list);
        }
    }

    private double bound(int node, double[] u, int atU) {
        int at = node * stride;
        if (d == 2) {
            return nodes[at] + term(at + 1, u[atU]) + term(at + 4, u[atU + 1]);
        }
        if (d == 3) {
            return nodes[at] + term(at + 1, u[atU]) + term(at + 4, u[atU + 1]) + term(at + 7, u[atU + 2]);
        }
        double sum = nodes[at];
        for (int c = 0; c < d; c++) {
            sum += term(at + 1 + 3 * c, u[atU + c]);
        }
        return sum;
    }

    private double term(int at, double u) {
        double tilt = u - nodes[at + 2];
        return tilt * nodes[at] + Math.abs(tilt) * nodes[at + 1];
    }
}
