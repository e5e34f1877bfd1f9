package org.outward.interpreter.internal.progress;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.outward.report.result.Origin;

/** The wait for one statement outside any block: decides what to tell the user of it, and when. */
public final class Wait {
    /** Results are still to be gathered when the last task has ended. */
    private static final double MOST_SHOWN = 0.99;

    private static final double SHOWN_STEPS = 1000;
    private static final double FIRST_LOOK_SECONDS = 3;
    private static final double LONG_SECONDS = 60;

    /** Until then an estimate may be twice too high. */
    private static final double EARLY_SECONDS = 10;

    /** An estimate that has fallen to less than this, within so many looks, is still finding its level. */
    private static final double SETTLED = 0.8;

    private static final int LOOKS_TO_SETTLE = 3;

    private final Origin origin;
    private final Watch.Listener listener;
    private final LongSupplier clock;
    private final long started;
    private final ProgressShare whole = new ProgressShare(this::rise, 1);
    private final Advice advice = new Advice();
    private final TimeLeft timeLeft = new TimeLeft();
    private final Deque<Double> expectedEnds = new ArrayDeque<>();
    private double done;
    private double shown;
    private double nextLook = FIRST_LOOK_SECONDS;
    private String shownLeft = "";
    private boolean noticed;
    private double announcedEnd;
    private boolean over;

    Wait(Origin origin, Watch.Listener listener, LongSupplier clock) {
        this.origin = origin;
        this.listener = listener;
        this.clock = clock;
        this.started = clock.getAsLong();
    }

    public ProgressShare whole() {
        return whole;
    }

    public Advice advice() {
        return advice;
    }

    /** For work that will be slow to report, but is known to take at least so long. */
    public synchronized void expect(Duration least) {
        timeLeft.expect(now(), done, least.toMillis() / 1e3);
    }

    private synchronized void rise(double share) {
        done = Math.min(1, done + share);
        double capped = Math.min(MOST_SHOWN, done);
        if (Math.ceil(capped * SHOWN_STEPS) > Math.ceil(shown * SHOWN_STEPS)) {
            shown = capped;
            listener.progress(origin, shown);
        }
        timeLeft.reached(now(), done);
        look();
    }

    /** Renews the time left, at most once a second. */
    synchronized void look() {
        double now = now();
        if (over || now < nextLook) {
            return;
        }
        nextLook = now + 1;
        OptionalDouble left = timeLeft.at(now);
        show(left.isPresent() ? TimeLeft.inWords(left.getAsDouble()) : "");
        if (left.isPresent()) {
            consider(now, left.getAsDouble());
            return;
        }
        expectedEnds.clear();
        if (!noticed && now >= LONG_SECONDS) {
            notice("has run for " + TimeLeft.inWords(now) + ", and the time left is not known.");
        }
    }

    private void consider(double now, double left) {
        expectedEnds.addLast(now + left);
        boolean settled =
                expectedEnds.size() == LOOKS_TO_SETTLE && left >= SETTLED * (expectedEnds.removeFirst() - now);
        boolean isLong = left >= (now < EARLY_SECONDS ? 2 * LONG_SECONDS : LONG_SECONDS);
        if (settled && isLong && now + left > 2 * announcedEnd) {
            notice((announcedEnd > 0 ? "is slower than it seemed, and will take " : "will take ")
                    + TimeLeft.inWords(left) + " more.");
            announcedEnd = now + left;
        }
    }

    private void notice(String words) {
        noticed = true;
        listener.longWait(origin, "Line " + origin.mainLine() + " " + words + " " + advice.sentence());
    }

    private void show(String left) {
        if (!left.equals(shownLeft)) {
            shownLeft = left;
            listener.timeLeft(origin, left);
        }
    }

    synchronized void end() {
        over = true;
        show("");
    }

    private double now() {
        return (clock.getAsLong() - started) / 1e9;
    }
}
