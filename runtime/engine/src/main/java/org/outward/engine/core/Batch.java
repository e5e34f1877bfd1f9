package org.outward.engine.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The tasks of one {@link Workers#map}, handed out in index order to whichever thread asks. */
final class Batch<T> implements ForkJoinPool.ManagedBlocker {
    private static final int NONE = -1;

    private final int count;
    private final IntFunction<T> task;
    private final Cancellation cancellation;
    private final Workers.Progress progress;
    private final List<T> results;
    private int started;
    private int ended;
    private int failedIndex = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    Batch(int count, IntFunction<T> task, Cancellation cancellation, Workers.Progress progress) {
        this.count = count;
        this.task = task;
        this.cancellation = cancellation;
        this.progress = progress;
        this.results = new ArrayList<>(Collections.nCopies(count, null));
    }

    void work() {
        for (int index = claim(); index != NONE; index = claim()) {
            try {
                cancellation.check();
                succeed(index, task.apply(index));
            } catch (RuntimeException | Error thrown) {
                fail(index, thrown);
            } finally {
                end();
            }
        }
    }

    private synchronized int claim() {
        return failure != null || started == count ? NONE : started++;
    }

    private synchronized void succeed(int index, T result) {
        results.set(index, result);
        progress.advanced(ended + 1, count);
    }

    private synchronized void fail(int index, Throwable thrown) {
        if (index < failedIndex) {
            failedIndex = index;
            failure = thrown;
        }
    }

    private synchronized void end() {
        ended++;
        notifyAll();
    }

    /** Waits for the tasks that other threads run. A fork-join pool puts another thread to work meanwhile. */
    List<T> results() {
        try {
            ForkJoinPool.managedBlock(this);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return outcome();
    }

    @Override
    public synchronized boolean isReleasable() {
        return ended == started;
    }

    @Override
    public synchronized boolean block() throws InterruptedException {
        while (!isReleasable()) {
            wait();
        }
        return true;
    }

    private synchronized List<T> outcome() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return List.copyOf(results);
    }
}
