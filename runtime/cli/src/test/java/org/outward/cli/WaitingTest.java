package org.outward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outward.report.result.Origin;

class WaitingTest {
    private static final String NOTICE = "Line 7 will take about 12 minutes.";

    @Test
    void theBarShowsShareTimesAndStatement() {
        assertThat(ProgressBar.line("repeat 100 times", 0.26, 7, ""))
                .isEqualTo("[#####---------------]  26%   7 s  repeat 100 times");
        assertThat(ProgressBar.line("measure rho", 0.001, 7, "about 2 hours"))
                .isEqualTo("[--------------------]   1%   7 s, about 2 hours left  measure rho");
    }

    @Test
    void theBarFitsANarrowTerminal() {
        assertThat(ProgressBar.line("x".repeat(100), 0.5, 12_345, "about 45 minutes"))
                .hasSize(79)
                .endsWith("x...");
    }

    @Test
    void aLogGetsTheNoticeAndEachFurtherTenthOfThatStatementAlone() {
        assertThat(linesOfALongRun(false))
                .containsExactly(
                        "a.risk:7: note: " + NOTICE,
                        "a.risk:7: note: 11% done, about 12 minutes left.",
                        "a.risk:7: note: 21% done, about 12 minutes left.",
                        "a.risk:7: note: 95% done.");
    }

    @Test
    void aTerminalGetsTheNoticeAndLeavesTheRestToTheBar() {
        assertThat(linesOfALongRun(true)).containsExactly("a.risk:7: note: " + NOTICE);
    }

    private static List<String> linesOfALongRun(boolean terminal) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(new PrintWriter(out), new PrintWriter(err), terminal);
        Origin slow = Origin.of("a.risk", 7, "measure rho");
        Origin next = Origin.of("a.risk", 8, "evi hill");
        // A bar that draws would do so by the real clock.
        try (ProgressBar bar = new ProgressBar(new Streams(streams.out(), streams.err(), false))) {
            Printer printer = new Printer(streams, bar, Path.of("a.risk"), true);
            printer.progress(slow, 0);
            printer.progress(slow, 0.11);
            printer.timeLeft(slow, "about 12 minutes");
            printer.longWait(slow, NOTICE);
            printer.progress(slow, 0.15);
            printer.progress(slow, 0.21);
            printer.progress(slow, 0.22);
            printer.timeLeft(slow, "");
            printer.progress(slow, 0.95);
            printer.progress(next, 0);
            printer.progress(next, 1);
        }
        assertThat(out.toString()).isEmpty();
        return err.toString().lines().toList();
    }
}
