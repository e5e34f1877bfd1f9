package org.outward.interpreter.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.DataFile;
import org.outward.data.internal.formula.Keeping;
import org.outward.engine.Fit;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.language.Bindings;
import org.outward.language.DataRequest;
import org.outward.language.Location;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Value;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
import org.outward.report.result.Notice;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;

/** One statement being run: all that its handler may read, change and give. */
public final class Step {
    private final Frame frame;
    private final Statement statement;
    private final Location place;
    private final Origin origin;
    private final ProgressShare progress;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    Step(Frame frame, Statement statement) {
        this.frame = frame;
        this.statement = statement;
        this.place = frame.execution().program().locate(statement);
        this.origin = frame.execution().origin(place, frame.calls());
        ProgressShare ofPass = frame.share();
        this.progress = ofPass != null ? ofPass : frame.execution().startProgress(origin);
    }

    public Frame frame() {
        return frame;
    }

    public Location place() {
        return place;
    }

    public Origin origin() {
        return origin;
    }

    public ProgressShare progress() {
        return progress;
    }

    public Bindings values() {
        return frame.bindings();
    }

    public double number(@Nullable Value value, double otherwise) {
        return value == null ? otherwise : values().number(value);
    }

    public int integer(@Nullable Value value, int otherwise) {
        return value == null ? otherwise : values().integer(value);
    }

    public Workspace workspace() {
        return frame.workspace();
    }

    /** Makes this statement's outcome the data, and says what it did. */
    public void changeData(Dataset changed) {
        workspace().setData(changed.after(values().spell(statement)));
        boolean checked = frame.execution().program().problems().stream()
                .anyMatch(problem -> problem.code().equals(Keeping.ABSENT_TEXT)
                        && problem.location().line() == place.line()
                        && problem.location().file().equals(place.file()));
        // What the checks have said of this line is not said again.
        Warning.behind(changed.table().warnings()).stream()
                .filter(warning -> !(checked && warning.kind().startsWith(Keeping.ABSENT_TEXT)))
                .forEach(warnings::add);
        notice(changed.table().notes());
    }

    /** Makes fresh rows the data. */
    public void startData(Dataset fresh) {
        workspace().startData(fresh.after(values().spell(statement)));
    }

    public Workers workers() {
        return frame.execution().workers();
    }

    public DataFile read(DataRequest request) {
        return frame.execution().files().apply(request);
    }

    /** A file's name without its folder, which results must not hold. */
    public String fileName(DataRequest request) {
        return String.valueOf(read(request).path().getFileName());
    }

    /** The current fit. What is doubtful about it is said once, by the statement that causes it to be made. */
    public Fitted fitted() {
        return workspace().fitted(() -> fitted(workspace().data()));
    }

    /** A fit of other data, under the current settings. */
    public Fitted fitted(Dataset data) {
        Sample sample = new Sample(data);
        Fit fit = fit(sample.points(), reportingWorkers());
        Fitted fitted = new Fitted(
                sample, fit.quantiles(workspace().settings().smoothing().value(), workers()));
        warn(FitWarnings.of(fitted, data));
        return fitted;
    }

    /** The same of bare points, with no warnings. Any thread may call it. */
    public Fit fit(Points points, Workers workers) {
        Fit fit = frame.execution().fits().fit(points, workspace().settings().forFit(), workers);
        frame.execution().noteFit(workspace().settings());
        return fit;
    }

    /** Workers whose tasks move this statement's progress. */
    public Workers reportingWorkers() {
        return workers().reportingTo((done, total) -> progress.completeOneOf(total - done + 1));
    }

    /** Adds warnings to the next result. One whose text varies between cases needs a kind: see {@link Warning#texts}. */
    public void warn(List<String> sentences) {
        warnings.addAll(Warning.behind(sentences));
    }

    /** The context of a result of the current fit, with the warnings so far. */
    public Context context() {
        return context(fitted().sample().basis());
    }

    public Context context(Basis basis) {
        Context context = new Context(origin, basis, Warning.texts(List.copyOf(warnings)));
        warnings.clear();
        return context;
    }

    public void emit(Result result) {
        frame.results().accept(result);
    }

    /** Says what a statement did, if there is anything to say or to warn of. */
    public void notice(List<String> sentences) {
        if (!sentences.isEmpty() || !warnings.isEmpty()) {
            emit(new Notice(context(Basis.NONE), String.join(" ", sentences)));
        }
    }
}
