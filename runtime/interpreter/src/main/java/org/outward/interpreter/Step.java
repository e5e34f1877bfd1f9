package org.outward.interpreter;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outward.data.DataFile;
import org.outward.engine.Fit;
import org.outward.engine.core.Workers;
import org.outward.language.Bindings;
import org.outward.language.DataRequest;
import org.outward.language.Location;
import org.outward.language.ast.Value;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
import org.outward.report.result.Notice;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;

/** One statement being run: all that its handler may read, change and give. */
final class Step {
    private final Frame frame;
    private final Location place;
    private final Origin origin;
    private final ProgressShare progress;
    private final Set<String> warnings = new LinkedHashSet<>();

    Step(Frame frame, Location place) {
        this.frame = frame;
        this.place = place;
        this.origin = frame.execution().origin(place, frame.calls());
        ProgressShare ofPass = frame.share();
        this.progress = ofPass != null ? ofPass : frame.execution().startProgress(origin);
    }

    Frame frame() {
        return frame;
    }

    Location place() {
        return place;
    }

    Origin origin() {
        return origin;
    }

    ProgressShare progress() {
        return progress;
    }

    Bindings values() {
        return frame.bindings();
    }

    double number(@Nullable Value value, double otherwise) {
        return value == null ? otherwise : values().number(value);
    }

    int integer(@Nullable Value value, int otherwise) {
        return value == null ? otherwise : values().integer(value);
    }

    Workspace workspace() {
        return frame.workspace();
    }

    Workers workers() {
        return frame.execution().workers();
    }

    DataFile read(DataRequest request) {
        return frame.execution().inputs().read(request);
    }

    /** The current fit. What is doubtful about it is said once, by the statement that causes it to be made. */
    Fitted fitted() {
        return workspace().fitted(() -> {
            Settings settings = workspace().settings();
            Sample sample = new Sample(workspace().data());
            Workers reporting = workers().reportingTo((done, total) -> progress.completeOneOf(total - done + 1));
            Fit fit = frame.execution().fit(sample.points(), settings, reporting);
            Fitted fitted =
                    new Fitted(sample, fit.quantiles(settings.smoothing().value(), workers()));
            frame.execution().noteFit(settings);
            warn(Doubts.ofFit(fitted, workspace().data()));
            return fitted;
        });
    }

    /** Adds warnings to the next result. */
    void warn(List<String> sentences) {
        warnings.addAll(sentences);
    }

    /** The context of a result of the current fit, with the warnings so far. */
    Context context() {
        return context(fitted().sample().basis());
    }

    Context context(Basis basis) {
        Context context = new Context(origin, basis, List.copyOf(warnings));
        warnings.clear();
        return context;
    }

    void emit(Result result) {
        frame.results().accept(result);
    }

    /** Says what a statement did, if there is anything to say or to warn of. */
    void notice(List<String> sentences) {
        if (!sentences.isEmpty() || !warnings.isEmpty()) {
            emit(new Notice(context(Basis.NONE), String.join(" ", sentences)));
        }
    }
}
