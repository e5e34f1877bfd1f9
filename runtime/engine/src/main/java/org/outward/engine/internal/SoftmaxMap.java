package org.outward.engine.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.outward.engine.core.Cancellation;

/** Q(u) = sum w_i x_i with w = softmax(xi psi(u)), and the potential logsumexp(xi psi(u)) / xi. */
public final class SoftmaxMap implements QuantileMap {
    /** A weight of exp(-40) is below the rounding error of the top plane's, which is at least 1. */
    private static final double NEGLIGIBLE_EXPONENT = 40;

    private final Envelope envelope;
    private final double[] multiplicities;
    private final double xi;
    private final PlaneBlock blocks;

    /** A plane this far below the highest has a negligible weight, however many rows it stands for. */
    private final double depth;

    /** The potential at one u, with its gradient Q and its Hessian xi Cov_w(x). */
    public record Expansion(double potential, double[] gradient, double[][] hessian) {}

    /** The multiplicities say how many rows each point stands for; the sums run over rows. */
    public SoftmaxMap(Envelope envelope, double[] multiplicities, double xi, Cancellation cancellation) {
        this.envelope = envelope;
        this.multiplicities = multiplicities;
        this.xi = xi;
        blocks = PlaneBlock.of(envelope, multiplicities, cancellation);
        depth = (NEGLIGIBLE_EXPONENT
                        + StrictMath.log(Arrays.stream(multiplicities).max().orElseThrow()))
                / xi;
    }

    @Override
    public Envelope envelope() {
        return envelope;
    }

    /** The array is not to be changed. */
    public double[] multiplicities() {
        return multiplicities;
    }

    public double xi() {
        return xi;
    }

    HighPlanes highPlanes() {
        return new HighPlanes(blocks, depth);
    }

    @Override
    public double[] at(double[] u) {
        return new SoftmaxSum(this, false).at(u).mean();
    }

    @Override
    public double potential(double[] u) {
        return new SoftmaxSum(this, false).at(u).potential();
    }

    /** Returns det(xi Cov_w(x)), the factor by which Q enlarges volumes at u. */
    public double jacobian(double[] u) {
        return Math.max(
                0, Elimination.of(new SoftmaxSum(this, true).at(u).hessian()).determinant());
    }

    /** Returns the expansion as a function of u, for one thread. It keeps its working memory between calls. */
    public Function<double[], Expansion> expansions() {
        SoftmaxSum sum = new SoftmaxSum(this, true);
        return u -> {
            sum.at(u);
            return new Expansion(sum.potential(), sum.mean(), sum.hessian());
        };
    }
}
