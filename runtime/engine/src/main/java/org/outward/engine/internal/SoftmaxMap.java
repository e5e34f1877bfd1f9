package org.outward.engine.internal;

/**
 * Q(u) = sum w_i x_i with w = softmax(xi psi(u)), and the potential logsumexp(xi psi(u)) / xi.
 *
 * @param envelope the planes psi_i
 * @param multiplicities how many rows each point stands for; the sums run over rows
 * @param xi the sharpness
 */
public record SoftmaxMap(Envelope envelope, double[] multiplicities, double xi) implements QuantileMap {
    /** The potential at one u, with its gradient Q and its Hessian xi Cov_w(x). */
    public record Expansion(double potential, double[] gradient, double[][] hessian) {}

    @Override
    public double[] at(double[] u) {
        return new SoftmaxSum(this, u, false).mean();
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
        SoftmaxSum sum = new SoftmaxSum(this, u, withHessian);
        return new Expansion(sum.highest() + StrictMath.log(sum.total()) / xi, sum.mean(), sum.covariance(xi));
    }
}
