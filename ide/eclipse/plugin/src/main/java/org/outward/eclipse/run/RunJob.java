package org.outward.eclipse.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Background;
import org.outward.eclipse.OutwardPlugin;
import org.outward.eclipse.ScriptFiles;
import org.outward.eclipse.editor.Faults;
import org.outward.ide.analysis.Diagnostic;
import org.outward.ide.analysis.Draft;
import org.outward.interpreter.RunListener;
import org.outward.interpreter.RunOutcome;
import org.outward.interpreter.RunRequest;
import org.outward.language.Problem;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.view.Presentation;
import org.outward.report.view.Sequence;

/** One run of a script, and what it has produced so far, which any thread may read. */
final class RunJob extends Job {
    private static final int TICKS_PER_LINE = 100;

    /** A run waits for the one that it cancelled, so that two never write to one folder. */
    private static final Object ONE_AT_A_TIME = new Object();

    private final Draft draft;
    private final RunRequest request;
    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private volatile State state;
    private volatile String notice = "";
    private volatile @Nullable Path report;

    /** Something for the Results view to show. */
    sealed interface Entry {
        /** The line of the script that it comes from, from 1. */
        int line();
    }

    record Shown(Presentation presentation) implements Entry {
        @Override
        public int line() {
            return presentation.origin().mainLine();
        }
    }

    record Trouble(Diagnostic diagnostic) implements Entry {
        @Override
        public int line() {
            return diagnostic.line();
        }
    }

    /** Where the run stands, in words, and the share of the script's lines that is done. */
    record State(String text, double done, boolean running) {}

    RunJob(Draft draft, RunRequest request) {
        super("Running " + draft.path().getFileName());
        this.draft = draft;
        this.request = request.withUnsavedTexts(draft.texts());
        this.state = new State("starting", 0, true);
        // A job that is cancelled before it starts never enters run().
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (state.running()) {
                end(event.getResult().getSeverity() == IStatus.CANCEL ? "cancelled" : "stopped by an error");
            }
        }));
    }

    Draft draft() {
        return draft;
    }

    boolean isOf(IDocument document) {
        return ScriptFiles.pathOf(document).equals(Optional.of(draft.path()));
    }

    List<Entry> entries() {
        return List.copyOf(entries);
    }

    State state() {
        return state;
    }

    /** That the running statement is long and what would shorten it, or empty. It outlasts a cancel. */
    String notice() {
        return notice;
    }

    Optional<Path> report() {
        return Optional.ofNullable(report);
    }

    @Override
    public boolean belongsTo(Object family) {
        return Background.FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        synchronized (ONE_AT_A_TIME) {
            return runScript(monitor);
        }
    }

    private IStatus runScript(IProgressMonitor monitor) {
        try {
            Faults.clear(draft.path());
            RunOutcome outcome = OutwardPlugin.get().session().run(request, new Follower(monitor), monitor::isCanceled);
            if (outcome instanceof RunOutcome.Cancelled) {
                return Status.CANCEL_STATUS;
            }
            notice = "";
            if (outcome instanceof RunOutcome.Finished finished) {
                finish(finished.report());
            } else if (outcome instanceof RunOutcome.Failed failed) {
                Faults.mark(draft, addTroubles(failed.errors()));
                end("stopped by an error");
            }
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    private void finish(@Nullable Path written) throws CoreException {
        Path folder = request.outputFolder();
        if (folder == null) {
            end("finished up to line " + request.lastLine() + "; no files were written");
            return;
        }
        report = written;
        ScriptFiles.refresh(folder);
        end("finished; the report is in " + folder.getFileName());
    }

    private List<Diagnostic> addTroubles(List<Problem> problems) {
        List<Diagnostic> placed = OutwardPlugin.get().services().faults(draft, problems);
        placed.forEach(diagnostic -> entries.add(new Trouble(diagnostic)));
        return placed;
    }

    private void end(String how) {
        state = new State(how, 1, false);
        Runs.changed();
        Runs.updateLineFigures(this);
    }

    private final class Follower implements RunListener {
        private final IProgressMonitor monitor;
        private final Sequence sequence = new Sequence();
        private final int ticks;
        private int ticksDone;
        private int percent;
        private String left = "";

        Follower(IProgressMonitor monitor) {
            this.monitor = monitor;
            this.ticks = TICKS_PER_LINE
                    * (int) Math.max(
                            1, Math.min(request.lastLine(), draft.text().lines().count()));
            monitor.beginTask("", ticks);
        }

        @Override
        public void result(Result result) {
            entries.add(new Shown(sequence.next(result)));
            Runs.changed();
        }

        @Override
        public void warning(Problem problem) {
            addTroubles(List.of(problem));
            Runs.changed();
        }

        @Override
        public void progress(Origin statement, double done) {
            int reached = Math.max(ticksDone, (int) (TICKS_PER_LINE * (statement.mainLine() - 1 + done)));
            monitor.worked(reached - ticksDone);
            ticksDone = reached;
            // Rounded up, so that work that has begun does not show as 0%.
            percent = (int) Math.ceil(100 * done);
            show(statement);
        }

        @Override
        public void timeLeft(Origin statement, String time) {
            left = time.isEmpty() ? "" : ", " + time + " left";
            show(statement);
        }

        @Override
        public void longWait(Origin statement, String words) {
            notice = words;
            Runs.changed();
        }

        private void show(Origin statement) {
            String doing = statement.mainLine() > 0 ? "running line " + statement.mainLine() : statement.text();
            monitor.subTask(statement.text() + left);
            state = new State(
                    doing + (percent > 0 ? ", " + percent + "%" : "") + left, (double) ticksDone / ticks, true);
            Runs.changed();
        }
    }
}
