package org.outward.engine.internal;

/** The limit of a growing xi: Q(u) is the x_i whose psi_i(u) is highest. */
public record SharpMap(Envelope envelope) implements QuantileMap {
    @Override
    public double[] at(double[] u) {
        return envelope.point(envelope.highest(u));
    }

    @Override
    public double potential(double[] u) {
        return envelope.height(envelope.highest(u), u);
    }
}
