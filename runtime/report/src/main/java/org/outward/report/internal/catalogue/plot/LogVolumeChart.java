package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.LogVolumePlot;

/** The QQ plot of volumes for heavy tails. Several cases are overlaid. */
public final class LogVolumeChart {
    public static final PlotKind KIND = PlotKind.of(
            "log-volume-qq",
            "Log volume QQ plot",
            "Each point is one quantile region. A straight run towards the right points to a heavy tail. The last few"
                    + " points tend to bend down, whatever the tail.",
            LogVolumeChart::sheet);

    private LogVolumeChart() {}

    private static Sheet sheet(Page page) {
        List<Shown<LogVolumePlot>> all = page.plots(LogVolumePlot.class);
        List<Layer> layers = new ArrayList<>();
        for (Shown<LogVolumePlot> one : all) {
            double[] x = Arrays.stream(one.plot().p()).map(p -> -Math.log1p(-p)).toArray();
            double[] y = Arrays.stream(one.plot().volume()).map(Math::log).toArray();
            layers.add(new Layer.Dots(one.label(), x, y, Ink.series(layers.size()), VolumeChart.RADIUS));
        }
        Panel panel = Panel.of(
                "",
                Axis.of("exponential quantile, -log(1 - p)"),
                Axis.of("log volume of the region of order p"),
                layers);
        return page.sheet(List.of(panel), false);
    }
}
