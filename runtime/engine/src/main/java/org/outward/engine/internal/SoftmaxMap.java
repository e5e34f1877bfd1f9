package org.outward.engine.internal;

/**
 * Q(u) = sum w_i x_i with w = softmax(xi psi(u)), and the potential logsumexp(xi psi(u)) / xi.
 *
 * @param envelope the planes psi_i
 * @param multiplicities how many rows each point stands for; the sums run over rows
 * @param xi the sharpness
 */
public record SoftmaxMap(Envelope envelope, double[] multiplicities, double xi) implements QuantileMap {
    /** A weight of exp(-40) is below the rounding error of the largest, which is 1. */
    private static final double NEGLIGIBLE_EXPONENT = 40;

    /** The potential at one u, with its gradient Q and its Hessian xi Cov_w(x). */
    public record Expansion(double potential, double[] gradient, double[][] hessian) {}

    @Override
    public double[] at(double[] u) {
        return expand(u, false).gradient();
    }

    @Override
    public double potential(double[] u) {
        return expand(u, false).potential();
    }

    /** Returns det(xi Cov_w(x)), the factor by which Q enlarges volumes at u. */
    public double jacobian(double[] u) {
        return Math.max(0, Elimination.of(expand(u, true).hessian()).determinant());
    }

    public Expansion expand(double[] u, boolean withHessian) {
        int top = envelope.highest(u);
        double highest = envelope.height(top, u);
        int dimension = u.length;
        // Moments are taken about the top point, so that a small covariance is no difference of large numbers.
        double[] pivot = envelope.point(top);
        double[] offset = new double[dimension];
        double[] total = {multiplicities[top]};
        double[] first = new double[dimension];
        double[][] second = new double[withHessian ? dimension : 0][dimension];
        envelope.forEachAbove(u, highest - NEGLIGIBLE_EXPONENT / xi, (i, height) -> {
            if (i == top) {
                return;
            }
            double weight = multiplicities[i] * StrictMath.exp(xi * Math.min(0, height - highest));
            total[0] += weight;
            for (int c = 0; c < dimension; c++) {
                offset[c] = envelope.coordinate(i, c) - pivot[c];
                first[c] += weight * offset[c];
            }
            for (int r = 0; r < second.length; r++) {
                for (int c = 0; c <= r; c++) {
                    second[r][c] += weight * offset[r] * offset[c];
                }
            }
        });
        double[] mean = Vectors.times(1 / total[0], first);
        for (int r = 0; r < second.length; r++) {
            for (int c = 0; c <= r; c++) {
                second[r][c] = xi * (second[r][c] / total[0] - mean[r] * mean[c]);
                second[c][r] = second[r][c];
            }
        }
        return new Expansion(highest + StrictMath.log(total[0]) / xi, Vectors.plus(pivot, 1, mean), second);
    }
}
