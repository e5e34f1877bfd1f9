package org.outward.cli;

import java.nio.file.Path;
import org.outward.report.result.Origin;

/** The lines about a long statement: its notice, and where there is no progress bar, one for each further tenth. */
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
        loggedTenths = tenths();
        write(statement, notice);
    }

    void timeLeft(String time) {
        left = time;
    }

    void progress(Origin statement, double share) {
        done = share;
        if (share == 0) {
            loggedTenths = NOT_LONG;
        } else if (tenths() > loggedTenths && !streams.terminal()) {
            loggedTenths = tenths();
            write(statement, 10 * loggedTenths + "% done" + (left.isEmpty() ? "." : ", " + left + " left."));
        }
    }

    private int tenths() {
        return (int) (10 * done);
    }

    private void write(Origin statement, String text) {
        streams.complain(ProblemText.of(script + ":" + statement.mainLine() + ": note: " + text));
    }
}
