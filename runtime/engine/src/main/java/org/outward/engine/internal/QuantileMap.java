package org.outward.engine.internal;

/** A quantile function Q on the unit ball: the gradient of a convex potential built on the planes psi_i. */
public sealed interface QuantileMap permits SharpMap, SoftmaxMap, MoreauMap {
    /** Returns the planes psi_i. */
    Envelope envelope();

    double[] at(double[] u);

    double potential(double[] u);
}
