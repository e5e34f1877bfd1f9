package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outward.common.Unit;
import org.outward.engine.TailEstimate;
import org.outward.engine.TailIndex;
import org.outward.engine.core.Points;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.Losses;
import org.outward.report.result.ParetoPlot;

/** The Pareto QQ plot. Several cases are overlaid. */
public final class ParetoChart {
    private static final double RADIUS = 2.6;

    private ParetoChart() {}

    public static PlotKind kind(ParetoPlot plot) {
        PlotKind kind = PlotKind.of(
                "pareto-qq",
                "Pareto QQ plot",
                "Each point is one row's " + (plot.total() == null ? "risk Y" : "total loss")
                        + ". A straight run at the upper right points to a Pareto tail, and its slope is"
                        + " the extreme value index: the steeper, the heavier the tail.",
                ParetoChart::sheet);
        String line = " The line's slope, " + Numbers.figure(plot.slope()) + ", is the Hill estimate at k = " + plot.k()
                + ".";
        return Tunings.marked(
                plot.k() == 0
                        ? kind
                        : kind.marking(line, new Fields().put("k", plot.k()).put("slope", plot.slope())),
                plot.total());
    }

    /** All rows, and beside them the tail enlarged, since the Y near 0 stretch the log scale far downwards. */
    private static Sheet sheet(Page page) {
        List<Shown<ParetoPlot>> all = page.plots(ParetoPlot.class);
        List<Layer> whole = new ArrayList<>();
        List<Layer> tail = new ArrayList<>();
        for (int s = 0; s < all.size(); s++) {
            ParetoPlot plot = all.get(s).plot();
            TailIndex index = TailIndex.of(plot.y());
            Points points = index.paretoQq();
            double[] x = points.column(0);
            double[] y = points.column(1);
            int positive = x.length;
            boolean fitted = plot.k() > 0 && plot.k() < positive && Double.isFinite(plot.slope());
            String slope = "slope " + Numbers.figure(plot.slope(), 2);
            String name = all.size() == 1 ? "rows" : all.get(s).label() + (fitted ? " (" + slope + ")" : "");
            int shown = Math.min(positive, Math.max(plot.y().length / 4, Math.max(10, plot.k() * 3 / 2)));
            whole.add(new Layer.Dots(name, x, y, Ink.series(s), RADIUS - 0.6));
            tail.add(new Layer.Dots(name, Arrays.copyOf(x, shown), Arrays.copyOf(y, shown), Ink.series(s), RADIUS));
            if (fitted) {
                int k = plot.k();
                Points hill = index.fittedLine(new TailEstimate(plot.slope(), k, 0, Math.exp(y[k]), 0));
                double[] ends = hill.column(0);
                double[] heights = hill.column(1);
                Layer line = all.size() == 1
                        ? new Layer.Line(
                                "Hill slope " + Numbers.figure(plot.slope()),
                                ends,
                                heights,
                                Ink.series(1),
                                Layer.Dash.SOLID)
                        : new Layer.Line("", ends, heights, Ink.series(s), Layer.Dash.SOLID);
                whole.add(line);
                tail.add(line);
                if (all.size() == 1) {
                    tail.add(new Layer.Rule(true, x[k], "threshold, k = " + k));
                }
            }
        }
        Axis x = Axis.of("exponential quantile, log((N + 1) / j)");
        Losses total = all.get(0).plot().total();
        String subject = total == null ? "Y" : total == Losses.HIGH ? "total" : "negated total";
        Axis y = Axis.of("the j-th highest " + subject, Unit.OWN.then(Unit.Stage.LOG));
        return page.sheet(
                List.of(
                        Panel.of("All rows with " + subject + " above 0", x, y, whole),
                        Panel.of("The tail, enlarged", x, y, tail)),
                false);
    }
}
