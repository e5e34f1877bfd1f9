package org.outward.engine.transport;

/** Tries every point, over one flat array per coordinate so that the compiler vectorises the sums. */
final class PartnerScan implements PartnerIndex {
    private final double[][] columns;
    private final double[] negatedPrices;
    private final double[] values;

    PartnerScan(Cloud cloud) {
        int d = cloud.dimension();
        columns = new double[d][cloud.size()];
        negatedPrices = new double[cloud.size()];
        values = new double[cloud.size()];
        for (int i = 0; i < cloud.size(); i++) {
            for (int c = 0; c < d; c++) {
                columns[c][i] = cloud.coordinates()[i * d + c];
            }
        }
    }

    @Override
    public void reprice(double[] prices, double[] slopes) {
        for (int i = 0; i < prices.length; i++) {
            negatedPrices[i] = -prices[i];
        }
    }

    @Override
    public void search(Cloud queries, int query, Shortlist list) {
        int d = columns.length;
        double[] u = queries.coordinates();
        double[] sums = negatedPrices;
        for (int c = 0; c < d; c += 2) {
            int next = Math.min(c + 1, d - 1);
            addTwo(sums, u[query * d + c], columns[c], next > c ? u[query * d + next] : 0, columns[next], values);
            sums = values;
        }
        offerAll(values, list);
    }

    private static void addTwo(double[] sums, double a, double[] first, double b, double[] second, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = sums[i] + (a * first[i] + b * second[i]);
        }
    }

    private static void offerAll(double[] values, Shortlist list) {
        for (int i = firstAbove(values, 0, list.threshold());
                i < values.length;
                i = firstAbove(values, i + 1, list.threshold())) {
            list.offer(i, values[i]);
        }
    }

    private static int firstAbove(double[] values, int from, double threshold) {
        for (int i = from; i < values.length; i++) {
            if (values[i] > threshold) {
                return i;
            }
        }
        return values.length;
    }
}
