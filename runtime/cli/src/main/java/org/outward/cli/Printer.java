package org.outward.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outward.interpreter.RunListener;
import org.outward.language.Problem;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.view.PlainText;
import org.outward.report.view.Presentation;
import org.outward.report.view.Sequence;

/** Prints results as they arrive: text to standard output, warnings and progress to standard error. */
final class Printer implements RunListener {
    private final Streams streams;
    private final ProgressBar bar;
    private final WaitLog log;
    private final Path script;
    private final boolean text;
    private final Sequence sequence = new Sequence();
    private Presentation.@Nullable Role previous;

    Printer(Streams streams, ProgressBar bar, Path script, boolean text) {
        this.streams = streams;
        this.bar = bar;
        this.log = new WaitLog(streams, script);
        this.script = script;
        this.text = text;
    }

    @Override
    public void result(Result result) {
        Presentation presentation = sequence.next(result);
        bar.aside(() -> {
            if (text) {
                print(presentation);
            }
            for (String warning : presentation.warnings()) {
                streams.complain(
                        ProblemText.of(script + ":" + result.context().origin().mainLine() + ": warning: " + warning));
            }
        });
    }

    private void print(Presentation presentation) {
        String printed = PlainText.of(presentation);
        if (printed.isBlank()) {
            return;
        }
        boolean joined = previous == null || (previous == Presentation.Role.NOTICE && presentation.role() == previous);
        streams.print(joined ? printed : "\n" + printed);
        previous = presentation.role();
    }

    @Override
    public void warning(Problem problem) {
        bar.aside(() -> streams.complain(ProblemText.of(problem)));
    }

    @Override
    public void progress(Origin statement, double done) {
        bar.update(statement, done);
        log.progress(statement, done);
    }

    @Override
    public void timeLeft(Origin statement, String time) {
        bar.timeLeft(time);
        log.timeLeft(time);
    }

    @Override
    public void longWait(Origin statement, String notice) {
        bar.aside(() -> log.notice(statement, notice));
    }
}
