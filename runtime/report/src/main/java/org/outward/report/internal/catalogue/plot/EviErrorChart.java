package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.chart.Span;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.EviErrorPlot;

/** How accurate the estimates of the tail index are over replications. */
public final class EviErrorChart {
    private static final int MOST_CASES = 3;

    private EviErrorChart() {}

    public static PlotKind kind(EviErrorPlot plot) {
        String meaning = plot.trueIndex() == null
                ? "The mean and spread of each estimate over the replications. The data have no known index to compare with."
                : "Bias is the mean error of an estimate over the replications, and RMSE its typical error. Nearer to 0 is better.";
        PlotKind kind = PlotKind.of("evi-bias-rmse", "Accuracy of the index estimates", meaning, EviErrorChart::sheet)
                .marking("", new Fields().put("times", plot.times()))
                .joiningOnly(cases -> cases.size() < MOST_CASES);
        return Tunings.marked(kind, plot.tuning()).averagedBy(new PathMean());
    }

    /** A row of two panels for each case: RMSE and bias, or spread and mean where the true index is unknown. */
    private static Sheet sheet(Page page) {
        List<Shown<EviErrorPlot>> all = page.plots(EviErrorPlot.class);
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
            String title = Tunings.titled(
                    one.label() + (one.label().isEmpty() || index.isEmpty() ? "" : ", ") + index, plot.tuning());
            panels.add(errorPanel(title, truth == null ? "standard deviation" : "RMSE", plot.k(), error));
            panels.add(errorPanel(title, truth == null ? "mean estimate" : "bias", plot.k(), bias));
        }
        String subtitle = Numbers.count(all.get(0).plot().times(), "replication") + ", " + page.subtitle();
        return new Sheet(page.title(), subtitle, panels, 2, false);
    }

    private static Panel errorPanel(String title, String measure, int[] k, List<double[]> paths) {
        List<Layer> layers = EviChart.lines(k, paths);
        layers.add(new Layer.Rule(false, 0, ""));
        Axis y = Axis.of(measure).over(EviChart.steady(paths).union(Span.of(0)));
        return Panel.of(title.isEmpty() ? measure : measure + ", " + title, EviChart.K, y, layers);
    }
}
