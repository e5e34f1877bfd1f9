package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.data.Table;
import org.outward.data.internal.frame.DataFrame;
import org.outward.interpreter.internal.run.Fitted;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.ExportRanks;
import org.outward.language.ast.PlotExtremes;
import org.outward.language.ast.ShowExtremes;
import org.outward.language.ast.Value;
import org.outward.report.result.Extremes;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.RanksExport;
import org.outward.report.result.ScoredRow;

/** The statements about single rows: the most extreme ones, and all of them as a file. */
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
        step.warn(FigureWarnings.ofY(fitted));
        double[] y = fitted.y();
        double[] orders = fitted.orders();
        Table rows = fitted.sample().rows();
        DataFrame frame = rows.frame();
        return IntStream.range(0, y.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -y[row]))
                .limit(step.integer(count, DEFAULT_EXTREMES))
                .map(row -> scored(
                        rows,
                        row,
                        orders[row],
                        y[row],
                        false,
                        c -> frame.amount(frame.used().get(c), row)))
                .toList();
    }

    /** {@code amount} gives the row's amount in a column. */
    static ScoredRow scored(Table rows, int row, double order, double y, boolean beyond, IntToDoubleFunction amount) {
        double[] values = IntStream.range(0, rows.names().size())
                .mapToDouble(column -> rows.value(row, column))
                .toArray();
        return new ScoredRow(
                rows.line(row),
                rows.date(row).orElse(null),
                rows.label(row).orElse(""),
                values,
                order,
                y,
                beyond,
                IntStream.range(0, values.length).mapToDouble(amount).toArray());
    }

    static void exportRanks(ExportRanks statement, Step step) {
        String file = ReportStatements.exportName(statement.getFile(), step);
        Fitted fitted = step.fitted();
        Table rows = fitted.sample().rows();
        List<@Nullable LocalDate> dates = new ArrayList<>();
        for (int row = 0; rows.hasDates() && row < rows.rowCount(); row++) {
            dates.add(rows.date(row).orElse(null));
        }
        step.warn(FigureWarnings.ofY(fitted));
        double[][] amounts =
                rows.frame().used().stream().map(rows.frame()::amounts).toArray(double[][]::new);
        step.emit(new RanksExport(
                step.context(),
                file,
                dates,
                fitted.sample().columns(),
                fitted.ranks(),
                fitted.orders(),
                fitted.y(),
                amounts));
    }
}
