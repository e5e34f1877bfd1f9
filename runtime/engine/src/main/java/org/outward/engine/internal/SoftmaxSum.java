package org.outward.engine.internal;

import org.outward.engine.core.Points;

/**
 * The weights m_i exp(xi (psi_i(u) - max psi(u))) at one u, and their moments. These are taken about the top point, so that a
 * small covariance is no difference of large numbers.
 */
final class SoftmaxSum {
    /** A weight of exp(-40) is below the rounding error of the largest, which is 1. */
    private static final double NEGLIGIBLE_EXPONENT = 40;

    private final HighPlanes planes;
    private final Points points;
    private final double[] pivot;
    private final double[] first;
    private final double[][] second;
    private final double total;

    SoftmaxSum(SoftmaxMap map, double[] u, boolean withCovariance) {
        planes = new HighPlanes(map.envelope(), u, NEGLIGIBLE_EXPONENT / map.xi());
        points = map.envelope().points();
        pivot = points.row(planes.top());
        first = new double[u.length];
        second = new double[withCovariance ? u.length : 0][];
        for (int r = 0; r < second.length; r++) {
            second[r] = new double[u.length];
        }
        // Setting up a loop over the columns costs more than a few of them do.
        if (u.length == 2 && !withCovariance) {
            total = addInPlane(map);
        } else {
            total = u.length == 3 ? addInSpace(map) : add(map);
        }
    }

    /** Returns how many planes have weight. */
    int size() {
        return planes.size();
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
        return Vectors.plus(pivot, 1 / total, first);
    }

    /** Returns the covariance times a factor; it is empty unless it was asked for. */
    double[][] covariance(double factor) {
        double[] shift = Vectors.times(1 / total, first);
        double[][] covariance = new double[second.length][];
        for (int r = 0; r < second.length; r++) {
            covariance[r] = new double[second.length];
            for (int c = 0; c <= r; c++) {
                covariance[r][c] = factor * (second[r][c] / total - shift[r] * shift[c]);
                covariance[c][r] = covariance[r][c];
            }
        }
        return covariance;
    }

    private double weight(SoftmaxMap map, int k) {
        return map.multiplicities()[planes.plane(k)] * Exponential.of(map.xi() * (planes.height(k) - planes.highest()));
    }

    private double add(SoftmaxMap map) {
        double sum = 0;
        double[] offset = new double[pivot.length];
        for (int k = 0; k < planes.size(); k++) {
            double weight = weight(map, k);
            int plane = planes.plane(k);
            sum += weight;
            for (int c = 0; c < offset.length; c++) {
                offset[c] = points.get(plane, c) - pivot[c];
                first[c] += weight * offset[c];
            }
            for (int r = 0; r < second.length; r++) {
                for (int c = 0; c <= r; c++) {
                    second[r][c] += weight * offset[r] * offset[c];
                }
            }
        }
        return sum;
    }

    private double addInPlane(SoftmaxMap map) {
        double sum = 0;
        double sumX = 0;
        double sumY = 0;
        for (int k = 0; k < planes.size(); k++) {
            double weight = weight(map, k);
            sum += weight;
            sumX += weight * (points.get(planes.plane(k), 0) - pivot[0]);
            sumY += weight * (points.get(planes.plane(k), 1) - pivot[1]);
        }
        first[0] = sumX;
        first[1] = sumY;
        return sum;
    }

    private double addInSpace(SoftmaxMap map) {
        double sum = 0;
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        double xx = 0;
        double yx = 0;
        double yy = 0;
        double zx = 0;
        double zy = 0;
        double zz = 0;
        for (int k = 0; k < planes.size(); k++) {
            double weight = weight(map, k);
            int plane = planes.plane(k);
            double x = points.get(plane, 0) - pivot[0];
            double y = points.get(plane, 1) - pivot[1];
            double z = points.get(plane, 2) - pivot[2];
            sum += weight;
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
        first[0] = sumX;
        first[1] = sumY;
        first[2] = sumZ;
        if (second.length > 0) {
            second[0] = new double[] {xx};
            second[1] = new double[] {yx, yy};
            second[2] = new double[] {zx, zy, zz};
        }
        return sum;
    }
}
