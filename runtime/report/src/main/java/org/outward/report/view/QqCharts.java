package org.outward.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.chart.Span;
import org.outward.report.result.LogVolumePlot;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.VolumePlot;

/** Describes the QQ plots. Several cases are overlaid. */
final class QqCharts {
    private static final double RADIUS = 2.6;
    private static final Ink FIT = Ink.series(1);

    private QqCharts() {}

    /** All rows, and beside them the tail enlarged, since the Y near 0 stretch the log scale far downwards. */
    static Sheet pareto(PlotView.Head head, List<Shown<ParetoPlot>> all) {
        List<Layer> whole = new ArrayList<>();
        List<Layer> tail = new ArrayList<>();
        for (int s = 0; s < all.size(); s++) {
            ParetoPlot plot = all.get(s).plot();
            double[] rising =
                    Arrays.stream(plot.y()).filter(value -> value > 0).sorted().toArray();
            int positive = rising.length;
            double[] x = new double[positive];
            double[] y = new double[positive];
            Arrays.setAll(x, i -> Math.log((plot.y().length + 1.0) / (i + 1)));
            Arrays.setAll(y, i -> Math.log(rising[positive - 1 - i]));
            boolean fitted = plot.k() > 0 && plot.k() < positive && Double.isFinite(plot.slope());
            String slope = "slope " + Numbers.figure(plot.slope(), 2);
            String name = all.size() == 1 ? "rows" : all.get(s).label() + (fitted ? " (" + slope + ")" : "");
            int shown = Math.min(positive, Math.max(plot.y().length / 4, Math.max(10, plot.k() * 3 / 2)));
            whole.add(new Layer.Dots(name, x, y, Ink.series(s), RADIUS - 0.6));
            tail.add(new Layer.Dots(name, Arrays.copyOf(x, shown), Arrays.copyOf(y, shown), Ink.series(s), RADIUS));
            if (fitted) {
                int k = plot.k();
                double[] ends = {x[k], x[0]};
                double[] heights = {y[k], y[k] + plot.slope() * (x[0] - x[k])};
                Layer line = all.size() == 1
                        ? new Layer.Line(
                                "Hill slope " + Numbers.figure(plot.slope()), ends, heights, FIT, Layer.Dash.SOLID)
                        : new Layer.Line("", ends, heights, Ink.series(s), Layer.Dash.SOLID);
                whole.add(line);
                tail.add(line);
                if (all.size() == 1) {
                    tail.add(new Layer.Rule(true, x[k], "threshold, k = " + k));
                }
            }
        }
        Axis x = Axis.of("exponential quantile, log((N + 1) / j)");
        Axis y = Axis.of("log of the j-th highest Y");
        return Sheet.of(
                head.title(),
                head.subtitle(),
                List.of(Panel.of("All rows with Y above 0", x, y, whole), Panel.of("The tail, enlarged", x, y, tail)),
                false);
    }

    /** Windows are overlaid. Other cases get a panel each, as volumes in different dimensions do not compare. */
    static Sheet volume(PlotView.Head head, List<Shown<VolumePlot>> all, boolean overlaid) {
        List<Panel> panels = overlaid
                ? List.of(volumePanel("", all))
                : all.stream()
                        .map(one -> volumePanel(one.label(), List.of(new Shown<>("", one.plot()))))
                        .toList();
        return Sheet.of(head.title(), head.subtitle(), panels, false);
    }

    static Sheet logVolume(PlotView.Head head, List<Shown<LogVolumePlot>> all) {
        List<Layer> layers = new ArrayList<>();
        for (Shown<LogVolumePlot> one : all) {
            double[] x = Arrays.stream(one.plot().p()).map(p -> -Math.log1p(-p)).toArray();
            double[] y = Arrays.stream(one.plot().volume()).map(Math::log).toArray();
            layers.add(new Layer.Dots(one.label(), x, y, Ink.series(layers.size()), RADIUS + 0.4));
        }
        Panel panel = Panel.of(
                "",
                Axis.of("exponential quantile, -log(1 - p)"),
                Axis.of("log volume of the region of order p"),
                layers);
        return Sheet.of(head.title(), head.subtitle(), List.of(panel), false);
    }

    private static Panel volumePanel(String title, List<Shown<VolumePlot>> all) {
        List<Layer> layers = new ArrayList<>();
        double reach = 0;
        for (int s = 0; s < all.size(); s++) {
            VolumePlot plot = all.get(s).plot();
            reach = Math.max(reach, Span.of(plot.expected()).high());
            if (Arrays.stream(plot.standardError()).anyMatch(error -> error > 0)) {
                String name = all.size() == 1 ? "2 numerical standard errors" : "";
                layers.add(new Layer.Band(name, plot.expected(), shifted(plot, -2), shifted(plot, 2), Ink.series(s)));
            }
            layers.add(new Layer.Dots(
                    all.get(s).named("quantile regions"),
                    plot.expected(),
                    plot.observed(),
                    Ink.series(s),
                    RADIUS + 0.4));
        }
        double[] diagonal = {0, reach};
        layers.add(new Layer.Line(
                "equal volumes", diagonal, diagonal, all.size() == 1 ? FIT : Ink.PLAIN, Layer.Dash.DASHED));
        Axis x = Axis.of("volume under the " + all.get(0).plot().reference() + " law");
        return Panel.of(title, x, Axis.of("volume in the data"), layers);
    }

    private static double[] shifted(VolumePlot plot, int errors) {
        return IntStream.range(0, plot.observed().length)
                .mapToDouble(i -> plot.observed()[i] + errors * plot.standardError()[i])
                .toArray();
    }
}
