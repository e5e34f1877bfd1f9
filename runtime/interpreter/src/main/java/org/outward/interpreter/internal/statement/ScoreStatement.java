package org.outward.interpreter.internal.statement;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.Unit;
import org.outward.data.ColumnChoice;
import org.outward.data.ColumnInfo;
import org.outward.data.ColumnNames;
import org.outward.data.DataException;
import org.outward.data.Table;
import org.outward.data.internal.operations.DataField;
import org.outward.data.internal.operations.DataFrame;
import org.outward.data.internal.operations.Replay;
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
        Table rows = (statement.isRaw() ? replayed(read()) : read()).requireComplete();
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

    private Table replayed(Table raw) {
        Table rows = raw;
        for (Replay replay : step.workspace().data().replays()) {
            DataFrame before = rows.frame();
            try {
                rows = Table.after(() -> replay.on(before));
            } catch (DataException refusal) {
                throw notRaw(refusal.getMessage());
            }
            step.warn(rows.warnings());
            step.notice(rows.notes());
        }
        if (rows.rowCount() == 0 && raw.rowCount() > 0) {
            throw notRaw("No row is left to score, since a change is taken from one row of this file to the next.");
        }
        if (fitted.dates() != null && !raw.hasDates() && rows.rowCount() < raw.rowCount()) {
            step.warn(List.of(
                    "These rows have no dates, so each is scored by its change from the row above it. If they are separate scenarios, give them as "
                            + Bases.units(step.fitted().sample().basis()) + " and write `" + line("transformed")
                            + "`."));
        }
        return rows;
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

    /** Columns are matched by name: by position, two swapped columns would give wrong figures unseen. */
    private Table read() {
        Set<String> offered = (request.columns().isEmpty()
                        ? step.read(request).columns().stream().map(ColumnInfo::name)
                        : request.columns().stream().map(c -> Objects.requireNonNullElse(c.alias(), c.name())))
                .map(ColumnNames::key)
                .collect(Collectors.toSet());
        List<ColumnChoice> wanted = fitted.used().stream()
                .map(field -> new ColumnChoice(nameAmong(offered, field), field.name()))
                .toList();
        return request.columns().isEmpty()
                ? DataStatements.read(request, wanted, step)
                : DataStatements.read(request, DataStatements.choices(request), step)
                        .use(wanted);
    }

    /** A file like the loaded one has a column under the name from before {@code as}. */
    private String nameAmong(Set<String> offered, DataField field) {
        String inFile = field.column().name();
        if (offered.contains(ColumnNames.key(field.name()))) {
            return field.name();
        }
        boolean unmistakable = fitted.used().stream()
                        .filter(other -> Stream.of(other.name(), other.column().name())
                                .map(ColumnNames::key)
                                .anyMatch(ColumnNames.key(inFile)::equals))
                        .count()
                == 1;
        if (unmistakable && offered.contains(ColumnNames.key(inFile))) {
            return inFile;
        }
        throw new Fault(
                "score-columns",
                "The rows to score have no column `" + field.name() + "`.",
                "They need the fitted columns: " + String.join(", ", fitted.names())
                        + ". If the file names them otherwise, add an option such as: columns Other as "
                        + ColumnNames.inScript(field.name()));
    }
}
