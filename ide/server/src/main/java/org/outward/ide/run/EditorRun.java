package org.outward.ide.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.ide.run.internal.Protocol;
import org.outward.interpreter.RunListener;
import org.outward.interpreter.RunOutcome;
import org.outward.interpreter.RunRequest;
import org.outward.interpreter.Session;
import org.outward.language.Location;
import org.outward.language.Problem;
import org.outward.report.part.Chart;
import org.outward.report.part.ChartException;
import org.outward.report.part.Theme;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.view.HtmlFragment;
import org.outward.report.view.Presentation;

/** One run, told to the editor as it goes. Its charts are kept undrawn until the editor asks for them. */
final class EditorRun implements RunListener {
    private final Protocol.Start start;
    private final Protocol.Editor editor;
    private final List<Chart> charts = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private int percent;
    private String left = "";
    private String notice = "";
    private Protocol.@Nullable Progress lastProgress;

    EditorRun(Protocol.Start start, Protocol.Editor editor) {
        this.start = start;
        this.editor = editor;
    }

    int number() {
        return start.run();
    }

    void cancel() {
        cancelled = true;
    }

    Protocol.Ending in(Session session) {
        RunOutcome outcome = session.run(request(), this, () -> cancelled);
        if (outcome instanceof RunOutcome.Finished finished) {
            List<String> inputs = finished.run().inputs().stream()
                    .map(Path::toString)
                    .sorted()
                    .toList();
            return new Protocol.Ending("finished", List.of(), inputs, Objects.toString(finished.report(), null));
        }
        if (outcome instanceof RunOutcome.Failed failed) {
            List<Protocol.Fault> faults =
                    failed.errors().stream().map(EditorRun::fault).toList();
            return new Protocol.Ending("failed", faults, List.of(), null);
        }
        return new Protocol.Ending("cancelled", List.of(), List.of(), null);
    }

    private RunRequest request() {
        Map<Path, String> texts = start.texts().entrySet().stream()
                .collect(Collectors.toMap(text -> Path.of(text.getKey()), Map.Entry::getValue));
        RunRequest whole = RunRequest.of(Path.of(start.script())).withUnsavedTexts(texts);
        Integer lastLine = start.lastLine();
        return lastLine == null ? whole : whole.upToLine(lastLine);
    }

    Protocol.Image draw(int chart, boolean dark) {
        try {
            byte[] png = charts.get(chart).png(dark ? Theme.DARK : Theme.LIGHT);
            return new Protocol.Image(HtmlFragment.dataUrl(png), null);
        } catch (ChartException cannotDraw) {
            return new Protocol.Image(null, cannotDraw.getMessage());
        }
    }

    @Override
    public void result(Result result) {
        Presentation presentation = Presentation.of(result);
        String html = HtmlFragment.of(presentation, chart -> {
            charts.add(chart);
            return "#" + (charts.size() - 1);
        });
        List<Protocol.Label> labels = presentation.labels().stream()
                .map(label -> new Protocol.Label(label.origin().mainLine(), label.text()))
                .toList();
        editor.result(new Protocol.Shown(number(), html, labels, presentation.warnings()));
    }

    @Override
    public void warning(Problem problem) {
        editor.warning(new Protocol.Warned(number(), fault(problem)));
    }

    @Override
    public void progress(Origin statement, double done) {
        // Rounded up, so that work that has begun does not show as 0%.
        percent = (int) Math.ceil(100 * done);
        tell(statement);
    }

    @Override
    public void timeLeft(Origin statement, String time) {
        left = time;
        tell(statement);
    }

    @Override
    public void longWait(Origin statement, String words) {
        notice = words;
        tell(statement);
    }

    private void tell(Origin statement) {
        Protocol.Progress progress = new Protocol.Progress(
                number(), statement.mainLine(), statement.text().strip(), percent, left, notice);
        if (!progress.equals(lastProgress)) {
            lastProgress = progress;
            editor.progress(progress);
        }
    }

    private static Protocol.Fault fault(Problem problem) {
        List<Protocol.Place> places = Stream.concat(Stream.of(problem.location()), problem.calledFrom().stream())
                .map(EditorRun::place)
                .toList();
        return new Protocol.Fault(problem.code(), problem.message(), problem.fix(), places);
    }

    private static Protocol.Place place(Location at) {
        return new Protocol.Place(at.file(), Objects.toString(at.path(), null), at.line(), at.column(), at.length());
    }
}
