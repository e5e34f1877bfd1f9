package org.outward.interpreter.internal.progress;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Origin;

/** Follows the statements of one run, one after another. */
public final class Watch {
    /** Those methods of the public {@code RunListener} that concern waiting. */
    public interface Listener {
        void progress(Origin statement, double done);

        void timeLeft(Origin statement, String time);

        void longWait(Origin statement, String notice);
    }

    private final Listener listener;
    private final LongSupplier clock;
    private volatile @Nullable Wait current;

    /** @param clock in nanoseconds */
    public Watch(Listener listener, LongSupplier clock) {
        this.listener = listener;
        this.clock = clock;
    }

    public Wait start(Origin statement) {
        stop();
        listener.progress(statement, 0);
        Wait next = new Wait(statement, listener, clock);
        current = next;
        return next;
    }

    /** Called by a timer, so that the user hears of work that is slow to report. */
    public void tick() {
        Wait running = current;
        if (running != null) {
            running.look();
        }
    }

    public void stop() {
        Wait running = current;
        if (running != null) {
            running.end();
        }
    }
}
