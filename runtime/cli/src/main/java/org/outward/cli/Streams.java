package org.outward.cli;

import java.io.PrintWriter;
import java.nio.file.Path;

/**
 * Where a command writes.
 *
 * @param terminal whether a person is watching {@code err}, so that a progress bar makes sense
 */
record Streams(PrintWriter out, PrintWriter err, boolean terminal) {
    void print(String text) {
        out.print(text);
        out.flush();
    }

    void complain(String text) {
        err.print(text);
        err.flush();
    }

    /** Reports a fault of a whole file, and returns the exit status for it. */
    int fail(Path file, String message) {
        complain(ProblemText.of(file + ": error: " + message));
        return OutwardCommand.FAULT;
    }
}
