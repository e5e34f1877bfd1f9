package org.outward.interpreter.internal.run;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** A part of one statement's progress. A block hands parts of its share to its passes, and they to theirs. */
public final class ProgressShare {
    /** The sum of the shares that are done. */
    private static final class Total {
        private final DoubleConsumer listener;
        private double done;

        Total(DoubleConsumer listener) {
            this.listener = listener;
        }

        synchronized void add(double share) {
            done = Math.min(1, done + share);
            listener.accept(done);
        }
    }

    private final Total total;
    private double left;

    private ProgressShare(Total total, double share) {
        this.total = total;
        this.left = share;
    }

    static ProgressShare whole(DoubleConsumer listener) {
        listener.accept(0);
        return new ProgressShare(new Total(listener), 1);
    }

    /** Gives away what is left, in equal parts: each call of the supplier makes one. */
    public synchronized Supplier<ProgressShare> split(int parts) {
        double part = left / parts;
        left = 0;
        return () -> new ProgressShare(total, part);
    }

    /** Moves a part of what is left, 1 in {@code parts}, to what is done. */
    synchronized void completeOneOf(int parts) {
        if (left > 0) {
            total.add(left / parts);
            left -= left / parts;
        }
    }

    public void complete() {
        completeOneOf(1);
    }
}
