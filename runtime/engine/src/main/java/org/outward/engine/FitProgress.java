package org.outward.engine;

import org.outward.engine.core.Workers;

/** Turns the progress of a fit's solves into a thousand steps, each of which is reported once and in order. */
final class FitProgress {
    private static final int STEPS = 1000;

    private final int[] ofSolves;
    private final Workers.Progress listener;
    private long sum;
    private int reported;

    FitProgress(int solves, Workers.Progress listener) {
        ofSolves = new int[solves];
        this.listener = listener;
    }

    synchronized void reached(int solve, double share) {
        int steps = Math.max(ofSolves[solve], (int) (share * STEPS));
        sum += steps - ofSolves[solve];
        ofSolves[solve] = steps;
        while (reported < sum / ofSolves.length) {
            listener.advanced(++reported, STEPS);
        }
    }
}
