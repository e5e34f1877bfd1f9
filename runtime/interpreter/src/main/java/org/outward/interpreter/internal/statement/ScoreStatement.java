package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outward.common.Unit;
import org.outward.data.DataException;
import org.outward.data.Table;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.engine.core.Points;
import org.outward.interpreter.internal.run.Dataset;
import org.outward.interpreter.internal.run.Fault;
import org.outward.interpreter.internal.run.FitWarnings;
import org.outward.interpreter.internal.run.Fitted;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.DataRequest;
import org.outward.language.ast.Score;
import org.outward.language.ast.ScoreRows;
import org.outward.report.internal.Bases;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;

/** Places the rows of a file, or the later rows of the data, among the fitted ones. */
record ScoreStatement(Score statement, Step step, DataRequest request, DataFrame fitted) {
    /** The fitted rows are scored first, and then the new ones. */
    static final int SCORING_BATCHES = 2;

    static void score(Score statement, Step step) {
        new ScoreStatement(
                        statement,
                        step,
                        step.values().request(statement.getSource()),
                        step.fitted().sample().rows().frame())
                .run();
    }

    static void scoreRows(ScoreRows statement, Step step) {
        Dataset data = step.workspace().data();
        LocalDate from = step.values().constant(statement.getFrom()).firstDay();
        LocalDate to = statement.getTo() == null
                ? null
                : step.values().constant(statement.getTo()).lastDay();
        Table earlier = data.table().keep(null, from.minusDays(1));
        Table period = data.table().keep(from, to);
        Table later = period.complete();
        if (earlier.rowCount() == 0 || later.rowCount() == 0) {
            throw DataException.tooFewRows(
                    earlier.rowCount() == 0
                            ? "No row lies before " + from + ", so there is nothing to fit."
                            : "No complete row lies in the period from " + from + ", so there is nothing to score.",
                    data.table()
                            .firstDate()
                            .map(first -> "Write a date between " + first + " and "
                                    + data.table().lastDate().orElseThrow() + ".")
                            .orElse("Keep more rows."));
        }
        step.warn(period.warnings());
        step.notice(later.notes());
        step.warn(FitWarnings.ofLookingAhead(later.frame(), field -> true));
        Fitted fit = step.fitted(data.narrowedTo(earlier));
        step.warn(FigureWarnings.ofY(fit));
        step.emit(new Scores(
                step.context(fit.sample().basis()),
                "the data from " + from + (to == null ? "" : " to " + to),
                scored(later, fit, true, step)));
    }

    private void run() {
        NewRows file = new NewRows(request, fitted, statement.isRaw(), step);
        Table rows = (statement.isRaw() ? replayed(file) : file.read(fitted.names())).requireComplete();
        List<ScoredRow> scored = scored(rows, step.fitted(), statement.isRaw(), step);
        if (!statement.isRaw()
                && !statement.isTransformed()
                && !fitted.units().stream().allMatch(Unit::isOwn)) {
            step.warn(List.of("The fitted data are "
                    + Bases.units(step.fitted().sample().basis())
                    + ", but these rows are scored as they stand. If they are in the units of the loaded file, write `"
                    + line("raw") + "`. If they are transformed already, write `" + line("transformed") + "`."));
        }
        step.warn(FigureWarnings.ofY(step.fitted()));
        step.emit(new Scores(step.context(), step.fileName(request), scored));
    }

    /** Rows that did not go through the script's steps get the amounts that their values would stand for next. */
    private static List<ScoredRow> scored(Table rows, Fitted fit, boolean prepared, Step step) {
        var scores =
                step.finishWith(SCORING_BATCHES, workers -> fit.fit().score(Points.ofColumns(rows.columns()), workers));
        DataFrame frame = rows.frame();
        List<Unit> units = fit.sample().rows().frame().used().stream()
                .map(DataField::nextUnit)
                .toList();
        return IntStream.range(0, rows.rowCount())
                .mapToObj(row -> RowStatements.scored(
                        rows,
                        row,
                        scores.get(row),
                        column -> prepared
                                ? frame.amount(frame.used().get(column), row)
                                : units.get(column).amount(rows.value(row, column))))
                .toList();
    }

    /** Rows that cannot be totalled or spread are taken to be so already, if no step before that would have changed them. */
    private Table replayed(NewRows file) {
        List<Replay> all = step.workspace().data().replays();
        ReplayPlan plan = ReplayPlan.of(all, fitted.names());
        Optional<ReplayPlan> shorter = ReplayPlan.afterRegrouping(all, fitted.names());
        if (!plan.suits(file) && shorter.filter(other -> other.suits(file)).isPresent()) {
            plan = shorter.get();
            step.notice(
                    List.of(
                            "These rows are taken as they would stand after the script's last `total by`, `last by` or `spread`."));
        }
        Table raw = file.read(plan.columns());
        Table rows = raw;
        for (Replay replay : plan.replays()) {
            step.workers().cancellation().check();
            DataFrame before = rows.frame();
            try {
                rows = Table.after(() -> replay.step().apply(before));
            } catch (DataException refusal) {
                throw refusal.needsMoreRows() ? refusal : notRaw(refusal.getMessage());
            }
            step.warn(rows.warnings());
            step.notice(rows.notes());
        }
        if (rows.rowCount() == 0 && raw.rowCount() > 0) {
            throw notRaw("No row is left to score. A change is taken from one row of this file to the next.");
        }
        boolean named = raw.rowCount() > 0 && raw.label(0).isPresent();
        if ((fitted.dates() != null || named)
                && !raw.hasDates()
                && rows.rowCount() < raw.rowCount()
                && fitted.used().stream().anyMatch(DataField::holdsChanges)) {
            step.warn(List.of(
                    "These rows have no dates, so each is scored by its change from the row above it. If they are separate scenarios, give them as "
                            + Bases.units(step.fitted().sample().basis()) + " and write `" + line("transformed")
                            + "`."));
        }
        DataFrame done = rows.frame();
        return Table.after(() -> Outcome.silent(
                done.withFields(fitted.names().stream().map(done::find).toList(), done.others())));
    }

    private Fault notRaw(String cause) {
        return new Fault(
                "score-raw",
                cause,
                "The script's transforms are applied to these rows, so give them as in the loaded file. If they are transformed already, write: "
                        + line("transformed"));
    }

    /** This statement with a word after {@code score}. */
    private String line(String word) {
        return "score " + word + " "
                + step.origin()
                        .text()
                        .replaceFirst(statement.isRaw() ? "^\\p{L}+\\P{L}+\\p{L}+" : "^\\p{L}+", "")
                        .strip();
    }
}
