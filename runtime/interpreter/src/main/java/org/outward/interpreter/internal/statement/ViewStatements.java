package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.Column;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.ExportData;
import org.outward.language.ast.ShowData;
import org.outward.report.internal.catalogue.DataRows;
import org.outward.report.internal.catalogue.plot.DataPlot;
import org.outward.report.result.Context;

/** The statements that show the rows as they stand, those with empty cells included. */
final class ViewStatements {
    private static final int DEFAULT_ROWS = 10;

    private ViewStatements() {}

    static void show(ShowData statement, Step step) {
        DataFrame frame = frame(step);
        DataFrame first = frame.select(IntStream.range(
                        0, Math.min(frame.size(), step.integer(statement.getCount(), DEFAULT_ROWS)))
                .toArray());
        step.emit(new DataRows.Shown(context(step), rows(first)));
    }

    static void export(ExportData statement, Step step) {
        Column.Dates dates = frame(step).dates();
        step.notice(
                dates == null || dates.instants() == null
                        ? List.of()
                        : List.of("The column `date` holds the day alone, without the time."));
        step.emit(new DataRows.Exported(
                context(step), ReportStatements.exportName(statement.getFile(), step), rows(frame(step))));
    }

    static void plot(Step step) {
        DataFrame frame = frame(step);
        DataFrame series = frame.select(IntStream.concat(
                        Arrays.stream(frame.inSeries(frame.allRows())),
                        Arrays.stream(frame.rowsWhere(row -> frame.dates() != null && !frame.isDated(row))))
                .toArray());
        double[] days = IntStream.range(0, series.dateRange().isEmpty() ? 0 : series.size())
                .mapToDouble(row -> series.isDated(row) ? series.day(row) : Double.NaN)
                .toArray();
        step.emit(new DataPlot(context(step), days, values(series)));
    }

    private static DataFrame frame(Step step) {
        return step.workspace().data().table().frame();
    }

    private static Context context(Step step) {
        return step.context(
                step.workspace().data().basis(step.workspace().data().table()));
    }

    private static double[][] values(DataFrame frame) {
        return frame.used().stream().map(frame::values).toArray(double[][]::new);
    }

    private static DataRows rows(DataFrame frame) {
        List<@Nullable LocalDate> dates = new ArrayList<>();
        for (int row = 0; frame.dates() != null && row < frame.size(); row++) {
            dates.add(frame.isDated(row) ? LocalDate.ofEpochDay(frame.day(row)) : null);
        }
        List<@Nullable Object[]> labels = new ArrayList<>();
        for (DataField label : frame.labels()) {
            @Nullable Object[] cells = new Object[frame.size()];
            for (int row = 0; row < cells.length; row++) {
                cells[row] = frame.cell(label, row);
            }
            labels.add(cells);
        }
        return new DataRows(dates, frame.labels().stream().map(DataField::name).toList(), labels, values(frame));
    }
}
