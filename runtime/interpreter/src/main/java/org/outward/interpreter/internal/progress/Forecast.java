package org.outward.interpreter.internal.progress;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.outward.report.result.Origin;

/** Decides when the wait for a statement deserves a notice, and words it. Times are seconds since the statement's start. */
final class Forecast {
    private static final double LONG = 60;

    /** A wait that is worth naming as a part of a long run. */
    private static final double NOTABLE = 15;

    /** Until then an estimate may be twice too high. */
    private static final double EARLY = 10;

    /** An estimate that has fallen to less than this, within so many looks, is still finding its level. */
    private static final double SETTLED = 0.8;

    private static final int LOOKS_TO_SETTLE = 3;

    /** A fit reports its first step within about a tenth of its time. */
    private static final double SILENT_FIT = LONG / 10;

    /** Early estimates nearly always fall, so only a large fall is worth another notice, and not at once. */
    private static final double LARGE_FALL = 3;

    private final String subject;
    private final double before;
    private final double laterWork;
    private final Deque<Double> expectedEnds = new ArrayDeque<>();
    private boolean given;
    private double announcedAt;
    private double announcedEnd;

    /** For a run that is already known to be long, where a statement is judged alone. */
    Forecast(Origin work) {
        this(work, 0, 0);
    }

    /**
     * @param before how long the run has taken up to this statement
     * @param laterWork how many times this statement's work is known to follow it
     */
    Forecast(Origin work, double before, double laterWork) {
        this.subject = work.mainLine() > 0
                ? "Line " + work.mainLine()
                : Character.toUpperCase(work.text().charAt(0)) + work.text().substring(1);
        this.before = before;
        this.laterWork = laterWork;
    }

    /** Names the whole time and not what is left, so that the words stay true while an editor shows them. */
    Optional<String> withEstimate(double now, double left) {
        double end = now + left;
        expectedEnds.addLast(end);
        boolean settled =
                expectedEnds.size() == LOOKS_TO_SETTLE && left >= SETTLED * (expectedEnds.removeFirst() - now);
        double later = laterWork * end;
        boolean isLong = left + later >= (now < EARLY ? 2 * LONG : LONG);
        boolean addsUp = !given && before + now >= LONG && left >= NOTABLE;
        boolean slower = end > 2 * announcedEnd;
        boolean faster = LARGE_FALL * end < announcedEnd && now - announcedAt >= LONG / 2;
        if (!settled || !(isLong || addsUp) || !(slower || faster)) {
            return Optional.empty();
        }
        String time = TimeLeft.inWords(end);
        String words = announcedEnd > 0
                ? " is " + (slower ? "slower" : "faster") + " than it seemed, and will take " + time + " in all"
                : " will take " + time + otherLines(isLong ? 0 : before, later < end / 4 ? 0 : later);
        announcedAt = now;
        announcedEnd = end;
        return give(words);
    }

    private static String otherLines(double before, double after) {
        return (before < NOTABLE ? "" : ", after " + TimeLeft.inWords(before) + " for the lines before it")
                + (after < NOTABLE ? "" : ", and the lines after it " + TimeLeft.inWords(after));
    }

    /** @param silentFit for how long a fit has run without reporting its first step */
    Optional<String> withoutEstimate(double now, double silentFit) {
        expectedEnds.clear();
        if (given || (now < LONG && silentFit < SILENT_FIT)) {
            return Optional.empty();
        }
        return give((now < LONG ? " is likely to take" : " has taken")
                + " more than a minute, and the time left is not known yet");
    }

    /** For a statement that ended too soon to be announced, and is one of many. */
    Optional<String> ofLaterLines(double taken) {
        return before + taken < EARLY || laterWork * taken < LONG
                ? Optional.empty()
                : give(" is done, and the lines after it will take " + TimeLeft.inWords(laterWork * taken));
    }

    boolean wasGiven() {
        return given;
    }

    private Optional<String> give(String words) {
        given = true;
        return Optional.of(subject + words + ".");
    }
}
