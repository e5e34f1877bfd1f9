package org.outward.engine.transport;

import java.util.function.DoubleConsumer;

/**
 * Guesses how much of a solve is done. It has stages whose cost is foreseen, in pairs of points looked at. A stage that takes
 * longer slows down towards its end, and never passes it.
 */
final class Headway {
    private static final double STEADY = 0.8;

    private final DoubleConsumer listener;
    private double total;
    private double before;
    private double stage;
    private double done;

    Headway(DoubleConsumer listener) {
        this.listener = listener;
    }

    /** Adds a stage to the whole, before any begins. */
    synchronized void expect(double cost) {
        total += cost;
    }

    synchronized void begin(double cost) {
        before += stage;
        stage = cost;
        done = 0;
    }

    synchronized void add(double cost) {
        done += cost;
        double over = Math.max(0, done / stage - STEADY);
        double share = Math.min(done / stage, STEADY) + (1 - STEADY) * over / (over + 1 - STEADY);
        listener.accept(Math.min(Math.nextDown(1.0), (before + share * stage) / total));
    }
}
