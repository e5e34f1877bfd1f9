package org.outward.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.outward.engine.core.Cancellation;

/** Measures the longest stretch of a solve, in its thread's processor time, in which cancelling would go unheard. */
final class CancellationLag implements Cancellation {
    private static final long RESOLUTION_NANOS = 1_000_000;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private long lastWallTime = System.nanoTime();
    private long lastProcessorTime = threads.getCurrentThreadCpuTime();
    private long longest;

    private CancellationLag() {}

    /** Returns seconds. */
    static double of(Instance instance) {
        CancellationLag lag = new CancellationLag();
        instance.solve(lag);
        lag.endStretch();
        return lag.longest / 1e9;
    }

    @Override
    public boolean requested() {
        // The thread's clock is too slow to read at every question.
        if (System.nanoTime() - lastWallTime > RESOLUTION_NANOS) {
            endStretch();
        }
        return false;
    }

    private void endStretch() {
        long now = threads.getCurrentThreadCpuTime();
        longest = Math.max(longest, now - lastProcessorTime);
        lastProcessorTime = now;
        lastWallTime = System.nanoTime();
    }
}
