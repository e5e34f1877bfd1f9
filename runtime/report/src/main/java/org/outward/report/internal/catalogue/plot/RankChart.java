package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Scale;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.RankPlot;

/** The rows, coloured by their order and by the direction of their rank. */
public final class RankChart {
    private static final Scale ORDER = new Scale("order", Ink.Ramp.AMOUNT, 0, 1, 1);

    private RankChart() {}

    public static PlotKind kind(RankPlot plot) {
        String meaning =
                "A row's order runs from 0 at the centre of the data to 1 at their edge. Its direction says on which side"
                        + " of the centre it lies.";
        List<PlotKind.Drawing> drawings = List.of(
                new PlotKind.Drawing("ranks-by-order", "Rows coloured by order", page -> sheet(page, true)),
                new PlotKind.Drawing("ranks-by-direction", "Rows coloured by direction", page -> sheet(page, false)));
        return PlotKind.of("Center-outward ranks", meaning, drawings)
                .joiningOnly(cases -> Scatter.hasRoom(cases, plot));
    }

    private static Sheet sheet(Page page, boolean byOrder) {
        List<Shown<RankPlot>> all = page.plots(RankPlot.class);
        List<Panel> panels = new ArrayList<>();
        for (Shown<RankPlot> one : all) {
            RankPlot plot = one.plot();
            List<String> names = one.columns();
            for (int[] pair : Scatter.pairs(names.size())) {
                boolean line = names.size() == 1;
                double[] first = plot.ranks()[pair[0]];
                double[] second = plot.ranks()[pair[1]];
                double[] shade = byOrder
                        ? plot.order()
                        : IntStream.range(0, first.length)
                                .mapToDouble(i -> Scatter.degrees(Math.atan2(line ? 0 : second[i], first[i])))
                                .toArray();
                double[] x = plot.data()[pair[0]];
                double[] y = line ? first : plot.data()[pair[1]];
                Layer dots = new Layer.Shades(
                        x,
                        y,
                        shade,
                        byOrder ? ORDER : Scatter.DIRECTION,
                        Scatter.radius(x.length, all.size() > 1 || names.size() > 2));
                panels.add(new Panel(
                        one.label(),
                        one.axis(pair[0]).over(Scatter.body(x)),
                        (line ? Axis.of("rank F") : one.axis(pair[1])).over(Scatter.body(y)),
                        List.of(dots),
                        !line));
            }
        }
        return Scatter.sheet(page, panels);
    }
}
