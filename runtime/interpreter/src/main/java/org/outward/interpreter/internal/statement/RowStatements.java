package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.data.ColumnChoice;
import org.outward.data.ColumnInfo;
import org.outward.data.ColumnNames;
import org.outward.data.Table;
import org.outward.engine.core.Points;
import org.outward.interpreter.internal.run.Fault;
import org.outward.interpreter.internal.run.Fitted;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.DataRequest;
import org.outward.language.ast.ExportRanks;
import org.outward.language.ast.PlotExtremes;
import org.outward.language.ast.Score;
import org.outward.language.ast.ShowExtremes;
import org.outward.language.ast.Value;
import org.outward.report.result.Extremes;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.RanksExport;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;

/** The statements about single rows: the most extreme ones, new ones, and all of them as a file. */
final class RowStatements {
    private static final int DEFAULT_EXTREMES = 10;

    private RowStatements() {}

    static void showExtremes(ShowExtremes statement, Step step) {
        List<ScoredRow> rows = extremes(statement.getCount(), step);
        step.emit(new Extremes(step.context(), rows));
    }

    static void plotExtremes(PlotExtremes statement, Step step) {
        List<ScoredRow> rows = extremes(statement.getCount(), step);
        step.emit(new ExtremesPlot(step.context(), step.fitted().sample().columns(), rows));
    }

    private static List<ScoredRow> extremes(@Nullable Value count, Step step) {
        Fitted fitted = step.fitted();
        double[] y = fitted.y();
        double[] orders = fitted.orders();
        return IntStream.range(0, y.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -y[row]))
                .limit(step.integer(count, DEFAULT_EXTREMES))
                .map(row -> scored(fitted.sample().rows(), row, orders[row], y[row], false))
                .toList();
    }

    static void score(Score statement, Step step) {
        DataRequest request = step.values().request(statement.getSource());
        Fitted fitted = step.fitted();
        Table rows =
                inFittedColumns(request, fitted.sample().rows().names(), step).requireComplete();
        var scores = fitted.fit().score(Points.ofColumns(rows.columns()), step.workers());
        List<ScoredRow> scored = IntStream.range(0, rows.rowCount())
                .mapToObj(row -> {
                    var score = scores.get(row);
                    return scored(rows, row, score.order(), score.y(), score.beyondData());
                })
                .toList();
        if (step.workspace().data().transformed()) {
            step.notice(List.of("These rows are scored as they stand, so they must be in the units of the fitted data,"
                    + " after its transforms."));
        }
        step.emit(new Scores(step.context(), step.fileName(request), scored));
    }

    /** Columns are matched by name: by position, two swapped columns would give wrong figures unseen. */
    private static Table inFittedColumns(DataRequest request, List<String> names, Step step) {
        List<ColumnChoice> fitted = names.stream().map(ColumnChoice::of).toList();
        Set<String> offered = (request.columns().isEmpty()
                        ? step.read(request).columns().stream().map(ColumnInfo::name)
                        : request.columns().stream().map(c -> Objects.requireNonNullElse(c.alias(), c.name())))
                .map(ColumnNames::key)
                .collect(Collectors.toSet());
        for (String name : names) {
            if (!offered.contains(ColumnNames.key(name))) {
                throw new Fault(
                        "score-columns",
                        "The rows to score have no column `" + name + "`.",
                        "They need the fitted columns: " + String.join(", ", names) + ". If the file names them"
                                + " otherwise, add an option such as: columns Other as " + ColumnNames.inScript(name));
            }
        }
        return request.columns().isEmpty()
                ? DataStatements.read(request, fitted, step)
                : DataStatements.read(request, DataStatements.choices(request), step)
                        .use(fitted);
    }

    private static ScoredRow scored(Table rows, int row, double order, double y, boolean beyond) {
        double[] values = IntStream.range(0, rows.names().size())
                .mapToDouble(column -> rows.value(row, column))
                .toArray();
        return new ScoredRow(
                rows.line(row), rows.date(row).orElse(null), rows.label(row).orElse(""), values, order, y, beyond);
    }

    static void exportRanks(ExportRanks statement, Step step) {
        String file = ReportStatements.exportName(statement.getFile(), step);
        Fitted fitted = step.fitted();
        Table rows = fitted.sample().rows();
        List<@Nullable LocalDate> dates = new ArrayList<>();
        for (int row = 0; rows.hasDates() && row < rows.rowCount(); row++) {
            dates.add(rows.date(row).orElse(null));
        }
        step.emit(new RanksExport(
                step.context(), file, dates, fitted.sample().columns(), fitted.ranks(), fitted.orders(), fitted.y()));
    }
}
