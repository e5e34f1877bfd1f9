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
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;

/** Describes the charts of the tail index against k. */
final class EviCharts {
    private static final Axis K = Axis.of("k, the number of extreme rows used", Axis.Kind.WHOLE);

    private EviCharts() {}

    static Sheet paths(PlotView.Head head, List<Shown<EviPlot>> all) {
        List<Panel> panels = new ArrayList<>();
        for (Shown<EviPlot> one : all) {
            EviPlot plot = one.plot();
            List<double[]> paths = List.of(plot.hill(), plot.ls(), plot.ridge());
            List<Layer> layers = lines(plot.k(), paths);
            Span span = steady(paths).union(Span.of(0));
            if (plot.trueIndex() != null) {
                layers.add(new Layer.Rule(false, plot.trueIndex(), "true index " + Numbers.brief(plot.trueIndex(), 3)));
                span = span.union(Span.of(plot.trueIndex()));
            }
            if (plot.chosenK() > 0) {
                layers.add(new Layer.Rule(true, plot.chosenK(), "k = " + plot.chosenK()));
            }
            panels.add(Panel.of(one.label(), K, Axis.of("estimated index").over(span), layers));
        }
        return Sheet.of(head.title(), head.subtitle(), panels, true);
    }

    /** A row of two panels for each case: RMSE and bias, or spread and mean where the true index is unknown. */
    static Sheet errors(PlotView.Head head, List<Shown<EviErrorPlot>> all) {
        List<Panel> panels = new ArrayList<>();
        for (Shown<EviErrorPlot> one : all) {
            EviErrorPlot plot = one.plot();
            Double truth = plot.trueIndex();
            List<double[]> bias = new ArrayList<>();
            List<double[]> error = new ArrayList<>();
            for (EviErrorPlot.Moments moments : List.of(plot.hill(), plot.ls(), plot.ridge())) {
                double[] off = Arrays.stream(moments.mean())
                        .map(mean -> truth == null ? mean : mean - truth)
                        .toArray();
                bias.add(off);
                error.add(IntStream.range(0, off.length)
                        .mapToDouble(i -> Math.hypot(truth == null ? 0 : off[i], moments.spread()[i]))
                        .toArray());
            }
            String index = truth == null ? "" : "true index " + Numbers.brief(truth, 3);
            String title = one.label() + (one.label().isEmpty() || index.isEmpty() ? "" : ", ") + index;
            panels.add(errorPanel(title, truth == null ? "standard deviation" : "RMSE", plot.k(), error));
            panels.add(errorPanel(title, truth == null ? "mean estimate" : "bias", plot.k(), bias));
        }
        String subtitle = Numbers.count(all.get(0).plot().times(), "replication") + ", " + head.subtitle();
        return new Sheet(head.title(), subtitle, panels, 2, false);
    }

    private static Panel errorPanel(String title, String measure, int[] k, List<double[]> paths) {
        List<Layer> layers = lines(k, paths);
        layers.add(new Layer.Rule(false, 0, ""));
        Axis y = Axis.of(measure).over(steady(paths).union(Span.of(0)));
        return Panel.of(title.isEmpty() ? measure : measure + ", " + title, K, y, layers);
    }

    private static List<Layer> lines(int[] k, List<double[]> paths) {
        double[] x = Arrays.stream(k).asDoubleStream().toArray();
        return new ArrayList<>(List.of(
                new Layer.Line("Hill", x, paths.get(0), Ink.series(1), Layer.Dash.DASHED),
                new Layer.Line("least squares", x, paths.get(1), Ink.series(2), Layer.Dash.DOTTED),
                new Layer.Line("ridge", x, paths.get(2), Ink.series(0), Layer.Dash.SOLID)));
    }

    /** The range without the wild values at the smallest and largest k, which would flatten all the rest. */
    private static Span steady(List<double[]> paths) {
        Span whole = paths.stream().map(Span::of).reduce(Span.EMPTY, Span::union);
        Span most = paths.stream().map(path -> Span.trimmed(path, 0.05)).reduce(Span.EMPTY, Span::union);
        return most.widened(0.25).intersection(whole);
    }
}
