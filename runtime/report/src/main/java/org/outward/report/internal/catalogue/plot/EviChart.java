package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.chart.Span;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.EviPlot;

/** The three estimates of the tail index against k. */
public final class EviChart {
    static final Axis K = Axis.of("k, the number of extreme rows used", Axis.Kind.WHOLE);

    private EviChart() {}

    public static PlotKind kind(EviPlot plot) {
        PlotKind kind = PlotKind.of(
                "evi",
                "Extreme value index against k",
                "Three estimates of the tail's heaviness, from the k most extreme rows. Read the index where the lines are"
                        + " level: a small k is noisy, and a large k is biased.",
                EviChart::sheet);
        if (plot.chosenK() > 0) {
            kind = kind.marking(
                    " The chosen k = " + plot.chosenK() + " is marked.", new Fields().put("k", plot.chosenK()));
        }
        return Tunings.marked(kind, plot.tuning()).averagedBy(new PathMean());
    }

    private static Sheet sheet(Page page) {
        List<Shown<EviPlot>> all = page.plots(EviPlot.class);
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
            panels.add(Panel.of(
                    Tunings.titled(one.label(), plot.tuning()),
                    K,
                    Axis.of("estimated index").over(span),
                    layers));
        }
        return page.sheet(panels, true);
    }

    static List<Layer> lines(int[] k, List<double[]> paths) {
        double[] x = Arrays.stream(k).asDoubleStream().toArray();
        return new ArrayList<>(List.of(
                new Layer.Line("Hill", x, paths.get(0), Ink.series(1), Layer.Dash.DASHED),
                new Layer.Line("least squares", x, paths.get(1), Ink.series(2), Layer.Dash.DOTTED),
                new Layer.Line("ridge", x, paths.get(2), Ink.series(0), Layer.Dash.SOLID)));
    }

    /** The range without the wild values at the smallest and largest k, which would flatten all the rest. */
    static Span steady(List<double[]> paths) {
        Span whole = paths.stream().map(Span::of).reduce(Span.EMPTY, Span::union);
        Span most = paths.stream().map(path -> Span.trimmed(path, 0.05)).reduce(Span.EMPTY, Span::union);
        return most.widened(0.25).intersection(whole);
    }
}
