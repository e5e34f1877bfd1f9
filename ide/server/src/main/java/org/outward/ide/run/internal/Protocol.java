package org.outward.ide.run.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** The messages between an editor and the run process. Lines and columns count from 1; paths are absolute. */
public final class Protocol {
    private Protocol() {}

    /** What the editor asks. */
    public interface Runner {
        /** Answers when the run has really stopped, after all its notifications. It cancels any earlier run. */
        @JsonRequest
        CompletableFuture<Ending> run(Start start);

        @JsonNotification
        void cancel(Cancel cancel);

        /** Draws a chart of the latest run, beside the run and never in its way. */
        @JsonRequest
        CompletableFuture<Image> chart(ChartChoice choice);

        /** Writes a starter script beside a data file. */
        @JsonRequest
        CompletableFuture<Starter> starter(DataPath data);
    }

    /** What the editor hears during a run. */
    public interface Editor {
        @JsonNotification
        void result(Shown result);

        @JsonNotification
        void warning(Warned warning);

        @JsonNotification
        void progress(Progress progress);
    }

    /**
     * @param run the editor's number for this run
     * @param texts the editor's texts by path, which stand in for those files
     * @param lastLine null to run the whole script and write its report
     */
    public record Start(
            int run,
            String script,
            Map<String, String> texts,
            @Nullable Integer lastLine) {}

    public record Cancel(int run) {}

    /**
     * @param status {@code finished}, {@code failed} or {@code cancelled}
     * @param inputs the scripts and data files that a finished run read
     */
    public record Ending(
            String status,
            List<Fault> faults,
            List<String> inputs,
            @Nullable String report) {}

    /** @param html all text escaped; each chart is an image whose address is {@code #} and the chart's number */
    public record Shown(int run, String html, List<Label> labels, List<String> warnings) {}

    /** A few words for the end of a line of the main script. */
    public record Label(int line, String text) {}

    public record Warned(int run, Fault warning) {}

    /**
     * @param line 0 for work that belongs to no line
     * @param left the time left in words, or empty
     * @param notice the latest word that the run is long and what would shorten it, or empty
     */
    public record Progress(int run, int line, String statement, int percent, String left, String notice) {}

    /** @param places where it happened, then the {@code run} lines that led there */
    public record Fault(String code, String message, String fix, List<Place> places) {}

    /**
     * @param path null in a library script
     * @param line 0 for the whole file
     */
    public record Place(String file, @Nullable String path, int line, int column, int length) {}

    public record ChartChoice(int run, int chart, boolean dark) {}

    /** Either a {@code data:} address or why there is none. */
    public record Image(@Nullable String url, @Nullable String problem) {}

    public record DataPath(String path) {}

    /** Either the script that was written or why there is none. */
    public record Starter(@Nullable String script, @Nullable String problem) {}
}
