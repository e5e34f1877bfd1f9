package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.List;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.Curve;
import org.outward.report.result.SignPlot;

/** Sign curves over the data, coloured by their direction. */
public final class SignChart {
    public static final PlotKind KIND = PlotKind.of(
            "signs",
            "Sign curves",
            "Each curve runs from the centre outwards, through the outcomes whose ranks have the same direction.",
            SignChart::sheet);

    private SignChart() {}

    private static Sheet sheet(Page page) {
        List<Panel> panels = new ArrayList<>();
        for (Shown<SignPlot> one : page.plots(SignPlot.class)) {
            List<Layer> lines = new ArrayList<>();
            lines.add(new Layer.Shades(new double[0], new double[0], new double[0], Scatter.DIRECTION, 0));
            for (Curve curve : one.plot().curves()) {
                Ink ink = new Ink(Ink.Ramp.DIRECTION, Scatter.DIRECTION.place(Scatter.degrees(curve.level())));
                lines.add(new Layer.Line("", curve.x(), curve.y(), ink, Layer.Dash.SOLID));
            }
            panels.add(Scatter.overData(one, one.plot().data(), lines, false));
        }
        return Scatter.sheet(page, panels);
    }
}
