package org.outward.engine.internal;

/**
 * The moments M_k = sum w z^k of weighted points z in up to three dimensions, for multi-indices k. They give the series of
 * {@code sum w exp<a, z>} = sum M_k a^k / k! and of {@code sum w z_c exp<a, z>} = sum M_(k + e_c) a^k / k!.
 */
final class PowerSums {
    static final int MAX_DIMENSION = 3;

    private final int dimension;
    private final int degree;

    /** By the powers of the third, second and first coordinate. */
    private final double[][][] moments;

    /** The powers of each coordinate of the latest point. A coordinate that is not there has only the power 0. */
    private final double[][] powers;

    /** Makes room for moments up to a total degree. */
    PowerSums(int dimension, int degree) {
        this.dimension = dimension;
        this.degree = degree;
        moments = new double[highestPower(2, degree) + 2][highestPower(1, degree) + 2][degree + 2];
        powers = new double[MAX_DIMENSION][degree + 1];
        for (double[] ofOne : powers) {
            ofOne[0] = 1;
        }
    }

    /** Returns how many moments there are up to a total degree. */
    static int count(int dimension, int degree) {
        return dimension == 0 ? 1 : count(dimension - 1, degree) * (degree + dimension) / dimension;
    }

    private int highestPower(int coordinate, int degreeLeft) {
        return coordinate < dimension ? degreeLeft : 0;
    }

    /** Adds a point to the moments up to its own total degree. */
    void add(double weight, double[] z, int ownDegree) {
        for (int c = 0; c < dimension; c++) {
            double power = 1;
            for (int n = 1; n <= ownDegree; n++) {
                power *= z[c];
                powers[c][n] = power;
            }
        }
        double[] innermost = powers[0];
        for (int i = 0; i <= highestPower(2, ownDegree); i++) {
            for (int j = 0; j <= highestPower(1, ownDegree - i); j++) {
                double factor = weight * powers[2][i] * powers[1][j];
                double[] line = moments[i][j];
                for (int k = 0; k <= ownDegree - i - j; k++) {
                    line[k] += factor * innermost[k];
                }
            }
        }
    }

    /** Returns the series of {@code sum w exp<a, z>}, followed by that of {@code sum w z_c exp<a, z>} for c = 0, 1, 2. */
    double[] series(double[] a) {
        for (int c = 0; c < dimension; c++) {
            for (int n = 1; n <= degree; n++) {
                powers[c][n] = powers[c][n - 1] * a[c] / n;
            }
        }
        double[] sums = new double[1 + MAX_DIMENSION];
        for (int i = 0; i <= highestPower(2, degree); i++) {
            for (int j = 0; j <= highestPower(1, degree - i); j++) {
                double plain = 0;
                double first = 0;
                double second = 0;
                double third = 0;
                for (int k = degree - i - j; k >= 0; k--) {
                    plain += powers[0][k] * moments[i][j][k];
                    first += powers[0][k] * moments[i][j][k + 1];
                    second += powers[0][k] * moments[i][j + 1][k];
                    third += powers[0][k] * moments[i + 1][j][k];
                }
                double factor = powers[2][i] * powers[1][j];
                sums[0] += factor * plain;
                sums[1] += factor * first;
                sums[2] += factor * second;
                sums[3] += factor * third;
            }
        }
        return sums;
    }
}
