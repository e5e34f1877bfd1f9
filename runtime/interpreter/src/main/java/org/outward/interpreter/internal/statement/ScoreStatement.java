package org.outward.interpreter.internal.statement;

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
import org.outward.interpreter.internal.run.Fault;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.DataRequest;
import org.outward.language.ast.Score;
import org.outward.report.internal.Bases;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;

/** Places the rows of a file among the fitted ones. */
record ScoreStatement(Score statement, Step step, DataRequest request, DataFrame fitted) {
    static void score(Score statement, Step step) {
        new ScoreStatement(
                        statement,
                        step,
                        step.values().request(statement.getSource()),
                        step.fitted().sample().rows().frame())
                .run();
    }

    private void run() {
        NewRows file = new NewRows(request, fitted, statement.isRaw(), step);
        Table rows = (statement.isRaw() ? replayed(file) : file.read(fitted.names())).requireComplete();
        var scores = step.fitted().fit().score(Points.ofColumns(rows.columns()), step.workers());
        List<ScoredRow> scored = IntStream.range(0, rows.rowCount())
                .mapToObj(row -> {
                    var score = scores.get(row);
                    return RowStatements.scored(
                            rows,
                            row,
                            score.order(),
                            score.y(),
                            score.beyondData(),
                            column -> amount(rows, row, column));
                })
                .toList();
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

    private double amount(Table rows, int row, int column) {
        return statement.isRaw()
                ? rows.frame().amount(rows.frame().used().get(column), row)
                : fitted.used().get(column).unit().amount(rows.value(row, column));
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
