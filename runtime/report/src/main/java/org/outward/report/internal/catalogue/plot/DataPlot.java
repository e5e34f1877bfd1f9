package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.Context;
import org.outward.report.result.Plot;

/**
 * The columns through time, and against each other.
 *
 * @param days each row's day since 1970, rising; NaN for a row without a date, and none for undated data
 * @param data by column; NaN where a value is missing
 */
public record DataPlot(Context context, double[] days, double[][] data) implements Plot {
    private static final int MOST_PANELS = 12;
    private static final int LONGEST_LINE = 20_000;

    public static PlotKind kind(DataPlot plot) {
        boolean single = plot.data.length == 1;
        List<PlotKind.Drawing> drawings = new ArrayList<>();
        for (int from = 0; plot.days.length > 0 && from < plot.data.length; from += MOST_PANELS) {
            int first = from;
            drawings.add(new PlotKind.Drawing(
                    "data-through-time", "The data through time", page -> throughTime(page, first)));
        }
        drawings.add(new PlotKind.Drawing(
                "data", single ? "How the values are spread" : "The columns against each other", DataPlot::pairs));
        String meaning = (single ? "The curve gives the share of rows below each value." : "Each dot is one row.")
                + " Look for slips, gaps and trends before you measure.";
        return PlotKind.of("The data", meaning, drawings).joiningOnly(cases -> false);
    }

    private static Sheet throughTime(Page page, int from) {
        Shown<DataPlot> one = page.plots(DataPlot.class).get(0);
        double[] days = one.plot().days;
        // A line through several rows of one day would only blot the chart.
        boolean line = days.length <= LONGEST_LINE
                && IntStream.range(1, days.length).allMatch(row -> days[row] > days[row - 1]);
        List<Panel> panels = IntStream.range(from, Math.min(one.columns().size(), from + MOST_PANELS))
                .mapToObj(c -> {
                    double[] values = one.plot().data[c];
                    Layer layer = line
                            ? new Layer.Line("", days, values, Ink.series(0), Layer.Dash.SOLID)
                            : dots(days, values);
                    return Panel.of("", Axis.of("date", Axis.Kind.DATE), one.axis(c), List.of(layer));
                })
                .toList();
        return new Sheet(page.title(), page.subtitle(), panels, panels.size() > 3 ? 2 : 1, true);
    }

    private static Sheet pairs(Page page) {
        Shown<DataPlot> one = page.plots(DataPlot.class).get(0);
        double[][] data = one.plot().data;
        if (data.length == 1) {
            double[] present = Arrays.stream(data[0]).filter(Double::isFinite).toArray();
            return page.sheet(
                    List.of(Panel.of(
                            "",
                            one.axis(0),
                            Axis.of("share of rows below"),
                            List.of(dots(present, ExtremesChart.sharesBelow(present, present))))),
                    false);
        }
        return page.sheet(
                Scatter.pairs(data.length).stream()
                        .map(pair -> Panel.of(
                                "", one.axis(pair[0]), one.axis(pair[1]), List.of(dots(data[pair[0]], data[pair[1]]))))
                        .toList(),
                false);
    }

    private static Layer dots(double[] x, double[] y) {
        int[] rows = IntStream.range(0, x.length)
                .filter(row -> !Double.isNaN(x[row]) && !Double.isNaN(y[row]))
                .toArray();
        return new Layer.Dots(
                "",
                Arrays.stream(rows).mapToDouble(row -> x[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> y[row]).toArray(),
                Ink.series(0),
                Scatter.radius(rows.length, true));
    }
}
