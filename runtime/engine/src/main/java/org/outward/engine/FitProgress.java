package org.outward.engine;

import org.outward.engine.core.Workers;

/** Turns the progress of a fit's solves into steps, each of which is reported once and in order. */
final class FitProgress {
    private static final int LEAST_STEPS = 1000;

    private final int steps;
    private final int[] ofSolves;
    private final Workers.Progress listener;
    private long sum;
    private int reported;

    /** There is a step for each row, so that even a fit of hours makes one in its first seconds. */
    FitProgress(int rows, int solves, Workers.Progress listener) {
        steps = Math.max(LEAST_STEPS, rows);
        ofSolves = new int[solves];
        this.listener = listener;
    }

    synchronized void reached(int solve, double share) {
        int done = Math.max(ofSolves[solve], (int) (share * steps));
        sum += done - ofSolves[solve];
        ofSolves[solve] = done;
        while (reported < sum / ofSolves.length) {
            listener.advanced(++reported, steps);
        }
    }
}
