package org.outward.cli;

import java.nio.file.Path;
import org.outward.report.result.Origin;

/** The lines about a long statement: its notice, and where there is no progress bar, the time left then and at each tenth. */
final class WaitLog {
    private static final int NOT_LONG = Integer.MAX_VALUE;

    private final Streams streams;
    private final Path script;
    private double done;
    private String left = "";
    private int loggedTenths = NOT_LONG;

    WaitLog(Streams streams, Path script) {
        this.streams = streams;
        this.script = script;
    }

    void notice(Origin statement, String notice) {
        write(statement, notice);
        if (done > 0) {
            log(statement);
        }
        loggedTenths = tenths();
    }

    void timeLeft(String time) {
        left = time;
    }

    void progress(Origin statement, double share) {
        done = share;
        if (share == 0) {
            loggedTenths = NOT_LONG;
        } else if (tenths() > loggedTenths) {
            loggedTenths = tenths();
            log(statement);
        }
    }

    private void log(Origin statement) {
        if (!streams.terminal()) {
            write(
                    statement,
                    Math.max(1, (int) (100 * done)) + "% done" + (left.isEmpty() ? "." : ", " + left + " left."));
        }
    }

    private int tenths() {
        return (int) (10 * done);
    }

    private void write(Origin statement, String text) {
        String line = statement.mainLine() > 0 ? ":" + statement.mainLine() : "";
        streams.complain(ProblemText.of(script + line + ": note: " + text));
    }
}
