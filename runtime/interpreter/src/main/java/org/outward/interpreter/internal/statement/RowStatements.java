package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.DataException;
import org.outward.data.Table;
import org.outward.data.internal.frame.DataFrame;
import org.outward.engine.Score;
import org.outward.engine.internal.loss.Level;
import org.outward.engine.internal.loss.ObservedLosses;
import org.outward.interpreter.internal.run.Fitted;
import org.outward.interpreter.internal.run.Sorting;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.ExportRanks;
import org.outward.language.ast.PlotExtremes;
import org.outward.language.ast.ShowExtremes;
import org.outward.language.ast.ShowScenarios;
import org.outward.language.ast.Value;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.Scenarios;
import org.outward.report.result.Extremes;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.RanksExport;
import org.outward.report.result.ScoredRow;

/** The statements about single rows: the most extreme ones, the worst inside a region, and all of them as a file. */
final class RowStatements {
    private static final int DEFAULT_EXTREMES = 10;
    private static final double DEFAULT_ORDER = 0.99;
    private static final String LOSSES = "losses";

    private RowStatements() {}

    static void showExtremes(ShowExtremes statement, Step step) {
        LossTotal total = losses(statement.getCount(), statement.isLosses(), step);
        List<ScoredRow> rows = extremes(statement.getCount(), total, step);
        step.emit(new Extremes(step.context(), rows, total == null ? null : total.side()));
    }

    static void plotExtremes(PlotExtremes statement, Step step) {
        LossTotal total = losses(statement.getCount(), statement.isLosses(), step);
        List<ScoredRow> rows = extremes(statement.getCount(), total, step);
        step.emit(new ExtremesPlot(
                step.context(), step.fitted().sample().columns(), rows, total == null ? null : total.side()));
    }

    /** The rows' losses, if the line asks for those alone. */
    private static @Nullable LossTotal losses(@Nullable Value count, boolean afterCount, Step step) {
        return afterCount || step.values().isWord(count, LOSSES)
                ? LossTotal.of(step.fitted().sample().rows().frame(), step)
                : null;
    }

    private static List<ScoredRow> extremes(@Nullable Value count, @Nullable LossTotal total, Step step) {
        Fitted fitted = step.fitted();
        step.warn(FigureWarnings.ofY(fitted));
        double[] y = fitted.y();
        double[] orders = fitted.orders();
        return (total == null ? IntStream.range(0, y.length) : losingRows(total))
                .boxed()
                .sorted(Sorting.cancellable(
                        Comparator.<Integer>comparingDouble(row -> -y[row]),
                        step.workers().cancellation()))
                .limit(step.values().isWord(count, LOSSES) ? DEFAULT_EXTREMES : step.integer(count, DEFAULT_EXTREMES))
                .map(row -> listed(fitted.sample().rows(), row, orders[row], y[row]))
                .toList();
    }

    private static IntStream losingRows(LossTotal total) {
        double[] losses =
                Arrays.stream(total.frame().allRows()).mapToDouble(total::of).toArray();
        // Whatever is above the lower of the two middle losses is above the median.
        double middle = ObservedLosses.valueAtRisk(losses.clone(), new Level(0.5));
        int[] rows = total.frame().rowsWhere(row -> losses[row] > middle);
        if (rows.length == 0) {
            throw DataException.tooFewRows(
                    "No row's total lies on the losing side of its median.",
                    "Leave out `losses`, or say which side hurts with `set losses`.");
        }
        return Arrays.stream(rows);
    }

    static void scenarios(ShowScenarios statement, Step step) {
        double p = step.number(statement.getOrder(), DEFAULT_ORDER);
        Fitted fitted = step.fitted();
        Table rows = fitted.sample().rows();
        LossTotal total = LossTotal.of(rows.frame(), step);
        double[] orders = fitted.orders();
        double[] y = fitted.y();
        List<Integer> inside = IntStream.range(0, orders.length)
                .filter(row -> orders[row] <= p)
                .boxed()
                .toList();
        if (inside.isEmpty()) {
            throw DataException.tooFewRows(
                    "No row lies inside the region of order " + Numbers.percent(p) + ".",
                    "Write a higher order, such as 99%.");
        }
        if (inside.size() == orders.length) {
            step.warn(Warning.texts(List.of(new Warning(
                    "whole-region",
                    "This region holds all " + Numbers.count(orders.length, "row")
                            + ", so these are only the worst that were seen, and a " + Numbers.percent(p)
                            + " outcome may be far worse. To reach beyond the data, write `measure var "
                            + Numbers.percent(p) + " pareto`."))));
        }
        Comparator<Integer> byTotal = Comparator.comparingDouble(total::of);
        List<ScoredRow> worst = Stream.concat(
                        Stream.of(byTotal),
                        rows.frame().used().stream()
                                .map(field -> Comparator.<Integer>comparingDouble(row -> total.of(field, row))
                                        .thenComparing(byTotal)))
                .map(worse -> Collections.max(inside, worse))
                .map(row -> listed(rows, row, orders[row], y[row]))
                .toList();
        step.emit(new Scenarios(step.context(), p, total.side(), worst));
    }

    /** A row of the data, with the amounts that it had. */
    static ScoredRow listed(Table rows, int row, double order, double y) {
        DataFrame frame = rows.frame();
        return scored(
                rows,
                row,
                new Score(order, y, false),
                column -> frame.amount(frame.used().get(column), row));
    }

    /** {@code amount} gives the row's amount in a column. */
    static ScoredRow scored(Table rows, int row, Score score, IntToDoubleFunction amount) {
        double[] values = IntStream.range(0, rows.names().size())
                .mapToDouble(column -> rows.value(row, column))
                .toArray();
        return new ScoredRow(
                rows.line(row),
                rows.date(row).orElse(null),
                rows.label(row).orElse(""),
                values,
                score.order(),
                score.y(),
                score.beyondData(),
                IntStream.range(0, values.length).mapToDouble(amount).toArray(),
                score.chance());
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
