package org.outward.engine.internal;

import java.util.Arrays;

/**
 * The weights m_i exp(xi (psi_i(u) - max psi(u))) at one u, and their moments. These are taken about the top point, so that a
 * small covariance is no difference of large numbers. An instance serves one thread, and holds the sums at its latest u.
 */
final class SoftmaxSum {
    private final SoftmaxMap map;
    private final HighPlanes planes;
    private final double[] pivot;
    private final double[] first;
    private final double[][] second;
    private double total;
    private int size;

    // Of the leaf at hand: where its high planes stand, and their weights.
    private final int[] positions = new int[PlaneBlock.LEAF_SIZE];
    private final double[] weights = new double[PlaneBlock.LEAF_SIZE];

    SoftmaxSum(SoftmaxMap map, boolean withCovariance) {
        int dimension = map.envelope().points().dimension();
        this.map = map;
        planes = map.highPlanes();
        pivot = new double[dimension];
        first = new double[dimension];
        second = new double[withCovariance ? dimension : 0][dimension];
    }

    /** Takes the sums at u, and returns itself. */
    SoftmaxSum at(double[] u) {
        planes.find(u);
        for (int c = 0; c < pivot.length; c++) {
            pivot[c] = map.envelope().coordinate(planes.top(), c);
            first[c] = 0;
        }
        for (double[] line : second) {
            Arrays.fill(line, 0);
        }
        total = 0;
        size = 0;
        for (int leaf = 0; leaf < planes.leaves().size(); leaf++) {
            PlaneBlock block = planes.leaves().get(leaf);
            int count = planes.select(leaf, positions);
            size += count;
            weigh(planes.heights(leaf), block.multiplicities(), count);
            if (second.length == 3) {
                addInSpace(block.columns(), count);
            } else {
                add(block.columns(), count);
            }
        }
        return this;
    }

    /** Returns how many planes have weight. */
    int size() {
        return size;
    }

    int top() {
        return planes.top();
    }

    double highest() {
        return planes.highest();
    }

    double total() {
        return total;
    }

    double[] mean() {
        return Vectors.plus(pivot, 1, Vectors.times(1 / total, first));
    }

    double potential() {
        return planes.highest() + StrictMath.log(total) / map.xi();
    }

    /** Returns xi times the covariance; it is empty unless that was asked for. */
    double[][] hessian() {
        double[] shift = Vectors.times(1 / total, first);
        double[][] hessian = new double[second.length][];
        for (int r = 0; r < second.length; r++) {
            hessian[r] = new double[second.length];
            for (int c = 0; c <= r; c++) {
                hessian[r][c] = map.xi() * (second[r][c] / total - shift[r] * shift[c]);
                hessian[c][r] = hessian[r][c];
            }
        }
        return hessian;
    }

    private void weigh(double[] heights, double[] multiplicities, int count) {
        double xi = map.xi();
        double highest = planes.highest();
        double sum = 0;
        for (int k = 0; k < count; k++) {
            int at = positions[k];
            double weight = multiplicities[at] * Exponential.of(xi * (heights[at] - highest));
            weights[k] = weight;
            sum += weight;
        }
        total += sum;
    }

    private void add(double[][] columns, int count) {
        for (int r = 0; r < first.length; r++) {
            double[] column = columns[r];
            double origin = pivot[r];
            double sum = 0;
            for (int k = 0; k < count; k++) {
                sum += weights[k] * (column[positions[k]] - origin);
            }
            first[r] += sum;
        }
        for (int r = 0; r < second.length; r++) {
            for (int c = 0; c <= r; c++) {
                second[r][c] += sumOfProducts(columns[r], pivot[r], columns[c], pivot[c], count);
            }
        }
    }

    private double sumOfProducts(double[] one, double oneOrigin, double[] other, double otherOrigin, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += weights[k] * (one[positions[k]] - oneOrigin) * (other[positions[k]] - otherOrigin);
        }
        return sum;
    }

    /** Does the same in one pass for three columns, where volumes spend their time. */
    private void addInSpace(double[][] columns, int count) {
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        double xx = 0;
        double yx = 0;
        double yy = 0;
        double zx = 0;
        double zy = 0;
        double zz = 0;
        for (int k = 0; k < count; k++) {
            double weight = weights[k];
            double x = columns[0][positions[k]] - pivot[0];
            double y = columns[1][positions[k]] - pivot[1];
            double z = columns[2][positions[k]] - pivot[2];
            sumX += weight * x;
            sumY += weight * y;
            sumZ += weight * z;
            xx += weight * x * x;
            yx += weight * y * x;
            yy += weight * y * y;
            zx += weight * z * x;
            zy += weight * z * y;
            zz += weight * z * z;
        }
        first[0] += sumX;
        first[1] += sumY;
        first[2] += sumZ;
        second[0][0] += xx;
        second[1][0] += yx;
        second[1][1] += yy;
        second[2][0] += zx;
        second[2][1] += zy;
        second[2][2] += zz;
    }
}
