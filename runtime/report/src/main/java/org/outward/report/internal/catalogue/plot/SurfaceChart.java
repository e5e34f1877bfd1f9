package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Scale;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.chart.Span;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.SurfacePlot;

/** Shows a surface twice, in perspective and as a map. All cases share one scale of height and colour. */
public final class SurfaceChart {
    private static final int MOST_COLUMNS = 3;

    private SurfaceChart() {}

    public static PlotKind kind(SurfacePlot plot) {
        String disc = plot.positive()
                ? "The corner of the quarter disc stands for the lowest outcomes and its rim for the most extreme. "
                : "The middle of the disc stands for central outcomes and its rim for the most extreme. ";
        if (plot.kind() == SurfacePlot.Kind.RISK) {
            String height = "The height is the risk there, so peaks show the directions that carry the most risk.";
            return PlotKind.of("risk-surface", "Risk surface", disc + height, SurfaceChart::sheet);
        }
        String slope = "The slope is the outcome there, so the steeper the bowl, the more spread out the data.";
        return PlotKind.of("potential", "Potential surface", disc + slope, SurfaceChart::sheet);
    }

    private static Sheet sheet(Page page) {
        List<Shown<SurfacePlot>> all = page.plots(SurfacePlot.class);
        double[] values = all.stream()
                .flatMap(one -> Arrays.stream(one.plot().values()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Span span = Span.of(values).drawable();
        // The power puts the median a third of the way up the ramp, however high the peaks are.
        double median = (Span.trimmed(values, 0.499).low() - span.low()) / span.length();
        double power = median > 0 && median < 1 ? Math.max(0.3, Math.min(1, Math.log(1 / 3.0) / Math.log(median))) : 1;
        power = power > 0.7 ? 1 : power;
        String label = all.get(0).plot().kind() == SurfacePlot.Kind.RISK ? "risk" : "potential";
        Scale scale = new Scale(label, Ink.Ramp.AMOUNT, span.low(), span.high(), power);
        int columns = all.size() == 4 ? 2 : Math.min(all.size(), MOST_COLUMNS);
        List<Panel> panels = new ArrayList<>();
        for (int from = 0; from < all.size(); from += columns) {
            for (boolean perspective : new boolean[] {true, false}) {
                for (int i = from; i < from + columns; i++) {
                    panels.add(
                            i < all.size()
                                    ? panel(all.get(i), scale, perspective)
                                    : Panel.of("", Axis.of(""), Axis.of(""), List.of()));
                }
            }
        }
        return new Sheet(page.title(), page.subtitle(), panels, Math.max(2, columns), false);
    }

    private static Panel panel(Shown<SurfacePlot> one, Scale scale, boolean perspective) {
        List<String> names = one.columns();
        Span disc = new Span(one.plot().positive() ? 0 : -1, 1);
        Axis x = Axis.of(perspective ? names.get(0) : "rank in " + names.get(0)).over(disc);
        Axis y = Axis.of(perspective ? names.get(1) : "rank in " + names.get(1)).over(disc);
        return new Panel(
                one.label(),
                x,
                y,
                List.of(new Layer.Relief(one.plot().values(), disc.low(), scale, perspective)),
                true);
    }
}
