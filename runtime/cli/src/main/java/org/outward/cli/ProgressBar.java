package org.outward.cli;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Origin;
import org.outward.report.view.PlainText;

/** One line on the terminal that shows how far a long statement is. It draws nothing into a file or a pipe. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 20;

    /** A line that wraps in a terminal of 80 columns could not be drawn over. */
    private static final int LINE_LENGTH = 79;

    private static final String CUT = "...";
    private static final long TICK_MILLIS = 200;
    private static final long NANOS_BEFORE_SHOWING = 700_000_000;

    private final Streams streams;
    private final @Nullable Timer timer;
    private @Nullable Origin statement;
    private double done;
    private String left = "";
    private long started;
    private int drawn;

    ProgressBar(Streams streams) {
        this.streams = streams;
        timer = streams.terminal() ? new Timer("progress", true) : null;
        if (timer != null) {
            TimerTask tick = new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            };
            timer.schedule(tick, TICK_MILLIS, TICK_MILLIS);
        }
    }

    synchronized void update(Origin running, double share) {
        if (!running.equals(statement)) {
            statement = running;
            started = System.nanoTime();
        }
        done = share;
    }

    synchronized void timeLeft(String time) {
        left = time;
    }

    /** Takes the bar out of the way of other output; the next tick draws it again. */
    synchronized void aside(Runnable printing) {
        erase();
        printing.run();
    }

    private synchronized void draw() {
        long elapsed = System.nanoTime() - started;
        if (statement != null && elapsed >= NANOS_BEFORE_SHOWING) {
            String line = line(statement.text(), done, TimeUnit.NANOSECONDS.toSeconds(elapsed), left);
            streams.complain("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            drawn = line.length();
        }
    }

    static String line(String statement, double done, long seconds, String left) {
        int filled = (int) (done * WIDTH);
        String label = PlainText.safe(statement);
        String figures = String.format(
                Locale.ROOT,
                "[%s%s] %3d%% %3d s%s  ",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                percent(done),
                seconds,
                left.isEmpty() ? "" : ", " + left + " left");
        int room = LINE_LENGTH - figures.length();
        return figures + (label.length() > room ? label.substring(0, room - CUT.length()) + CUT : label);
    }

    /** Rounded up, so that work that has begun does not show as 0%. */
    static int percent(double done) {
        return (int) Math.ceil(100 * done);
    }

    private void erase() {
        if (drawn > 0) {
            streams.complain("\r" + " ".repeat(drawn) + "\r");
            drawn = 0;
        }
    }

    @Override
    public synchronized void close() {
        statement = null;
        erase();
        if (timer != null) {
            timer.cancel();
        }
    }
}
