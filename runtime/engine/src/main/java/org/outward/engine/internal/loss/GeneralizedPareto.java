package org.outward.engine.internal.loss;

/** The law of an excess x over a threshold, whose chance to be passed is (1 + shape x / scale)^(-1/shape). */
public record GeneralizedPareto(double shape, double scale) {
    /** Returns the excess that is passed with this chance. */
    public double excess(double chance) {
        double log = -StrictMath.log(chance);
        return scale * (shape == 0 ? log : StrictMath.expm1(shape * log) / shape);
    }

    /** Returns that excess, or the mean of those above it, which is infinite from a shape of 1. */
    double excess(LossMeasure measure, double chance) {
        if (measure == LossMeasure.VAR) {
            return excess(chance);
        }
        return shape < 1 ? (excess(chance) + scale) / (1 - shape) : Double.POSITIVE_INFINITY;
    }

    double logChance(double excess) {
        return shape == 0 ? -excess / scale : -StrictMath.log1p(Math.max(-1, shape * excess / scale)) / shape;
    }
}
