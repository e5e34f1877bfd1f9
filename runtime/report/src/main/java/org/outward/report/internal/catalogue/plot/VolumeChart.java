package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.internal.loss.Level;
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
import org.outward.report.result.VolumePlot;

/** The volumes of the quantile regions against those of a reference law. */
public final class VolumeChart {
    static final double RADIUS = 3;

    private VolumeChart() {}

    public static PlotKind kind(VolumePlot plot) {
        VolumePlot.Band band = plot.band();
        String reading = band == null
                ? "Points near the diagonal agree with the reference law; points above it mean that the data are more spread out. A sample tends to fall below it, the more so with more columns: add `with interval 95%` to see how far."
                : "Samples of the reference law, with independent rows and of this size, fall in the band. It lies below the diagonal, since a sample's volumes fall short of its law's.";
        PlotKind kind = PlotKind.of(
                "volume-qq", "Volume QQ plot", "Each point is one quantile region. " + reading, VolumeChart::sheet);
        return band == null
                ? kind
                : kind.marking(
                                "",
                                new Fields()
                                        .put("level", band.level())
                                        .put("samples", band.samples())
                                        .put("pValue", band.pValue()))
                        .answering(verdict(plot.reference(), band));
    }

    private static String verdict(String law, VolumePlot.Band band) {
        // No sample deviated as far, so the p-value is only a bound.
        String p = band.pValue() * (band.samples() + 1) < 1.5
                ? Numbers.pValue(band.pValue()) + " or less"
                : Numbers.pValue(band.pValue());
        String place = " the " + Numbers.percent(band.level()) + " band of its samples (" + p + ").";
        return new Level(band.level()).isPassedBy(band.pValue())
                ? "The " + law + " law does not fit: the data's volumes leave" + place
                : "The " + law + " law is not rejected: the data's volumes stay inside" + place;
    }

    /** Windows are overlaid. Other cases get a panel each, as volumes in different dimensions do not compare; so do bands. */
    private static Sheet sheet(Page page) {
        List<Shown<VolumePlot>> all = page.plots(VolumePlot.class);
        List<Panel> panels = page.oneScale() && all.get(0).plot().band() == null
                ? List.of(volumePanel("", all))
                : all.stream()
                        .map(one -> volumePanel(one.label(), List.of(new Shown<>("", one.plot()))))
                        .toList();
        return page.sheet(panels, false);
    }

    private static Panel volumePanel(String title, List<Shown<VolumePlot>> all) {
        List<Layer> layers = new ArrayList<>();
        double reach = 0;
        for (int s = 0; s < all.size(); s++) {
            VolumePlot plot = all.get(s).plot();
            reach = Math.max(reach, Span.of(plot.expected()).high());
            VolumePlot.Band band = plot.band();
            if (band != null) {
                layers.add(new Layer.Band(
                        Numbers.percent(band.level()) + " of the law's samples",
                        plot.expected(),
                        band.low(),
                        band.high(),
                        Ink.series(2)));
                layers.add(new Layer.Line(
                        "a typical sample", plot.expected(), band.typical(), Ink.series(2), Layer.Dash.SOLID));
            } else if (Arrays.stream(plot.standardError()).anyMatch(error -> error > 0)) {
                String name = all.size() == 1 ? "2 numerical standard errors" : "";
                layers.add(new Layer.Band(name, plot.expected(), shifted(plot, -2), shifted(plot, 2), Ink.series(s)));
            }
            layers.add(new Layer.Dots(
                    all.get(s).named("quantile regions"), plot.expected(), plot.observed(), Ink.series(s), RADIUS));
        }
        double[] diagonal = {0, reach};
        layers.add(new Layer.Line(
                "equal volumes", diagonal, diagonal, all.size() == 1 ? Ink.series(1) : Ink.PLAIN, Layer.Dash.DASHED));
        Axis x = Axis.of("volume under the " + all.get(0).plot().reference() + " law");
        return Panel.of(title, x, Axis.of("volume in the data"), layers);
    }

    private static double[] shifted(VolumePlot plot, int errors) {
        return IntStream.range(0, plot.observed().length)
                .mapToDouble(i -> plot.observed()[i] + errors * plot.standardError()[i])
                .toArray();
    }
}
