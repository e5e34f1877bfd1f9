package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.List;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.Curve;

/** Quantile contours over the data. */
public final class ContourChart {
    public static final PlotKind KIND = PlotKind.of(
            "contours",
            "Quantile contours",
            "Each contour encloses about the stated share of the rows, the most central ones.",
            ContourChart::sheet);

    private ContourChart() {}

    private static Sheet sheet(Page page) {
        List<Shown<ContourPlot>> all = page.plots(ContourPlot.class);
        List<Double> levels = all.stream()
                .flatMap(one -> one.plot().contours().stream())
                .map(Curve::level)
                .distinct()
                .sorted()
                .toList();
        List<Panel> panels = new ArrayList<>();
        for (Shown<ContourPlot> one : all) {
            List<Layer> lines = new ArrayList<>();
            for (Curve curve : one.plot().contours()) {
                int index = levels.indexOf(curve.level());
                Ink ink = levels.size() <= Ink.SERIES
                        ? Ink.series(index)
                        : new Ink(Ink.Ramp.AMOUNT, index / (levels.size() - 1.0));
                lines.add(new Layer.Line(Numbers.percent(curve.level()), curve.x(), curve.y(), ink, Layer.Dash.SOLID));
            }
            panels.add(Scatter.overData(one, one.plot().data(), lines, true));
        }
        return Scatter.sheet(page, panels);
    }
}
