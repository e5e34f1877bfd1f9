package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Labels;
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
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.Losses;
import org.outward.report.result.ScoredRow;

/** The rows with the highest Y, marked in scatter plots of the data. */
public final class ExtremesChart {
    private static final int MOST_NUMBERED = 20;

    private ExtremesChart() {}

    public static PlotKind kind(ExtremesPlot plot) {
        String meaning = "The marked rows have the highest risk Y; number 1 is the most extreme." + side(plot.losses());
        return PlotKind.of("extremes", "Where the extremes lie", meaning, ExtremesChart::sheet)
                .marking("", fields(plot.losses()))
                .joiningOnly(cases -> Scatter.hasRoom(cases, plot));
    }

    /** A further sentence, if only losses count as extremes. */
    public static String side(@Nullable Losses losses) {
        return losses == null
                ? ""
                : " Only rows whose total is " + (losses == Losses.HIGH ? "above" : "below")
                        + " its median count, since a " + Labels.word(losses) + " one is the loss.";
    }

    public static Fields fields(@Nullable Losses losses) {
        return new Fields().put("losses", losses == null ? null : Labels.word(losses));
    }

    private static Sheet sheet(Page page) {
        List<Shown<ExtremesPlot>> all = page.plots(ExtremesPlot.class);
        List<Panel> panels = new ArrayList<>();
        for (Shown<ExtremesPlot> one : all) {
            List<ScoredRow> marked = one.plot().extremes();
            List<String> names = one.columns();
            int numbered = Math.min(marked.size(), MOST_NUMBERED);
            for (int[] pair : Scatter.pairs(names.size())) {
                boolean line = names.size() == 1;
                double[] x = one.plot().data()[pair[0]];
                double[] y = line ? sharesBelow(x, x) : one.plot().data()[pair[1]];
                double[] markedX = marked.stream()
                        .mapToDouble(row -> row.values()[pair[0]])
                        .toArray();
                double[] markedY = line
                        ? sharesBelow(markedX, x)
                        : marked.stream()
                                .mapToDouble(row -> row.values()[pair[1]])
                                .toArray();
                List<Layer> layers = List.of(
                        new Layer.Dots(
                                "all rows",
                                x,
                                y,
                                Ink.FAINT,
                                Scatter.radius(x.length, all.size() > 1 || names.size() > 2)),
                        new Layer.Dots(
                                "the " + Numbers.count(marked.size())
                                        + (one.plot().losses() == null ? "" : " losses") + " with the highest Y",
                                markedX,
                                markedY,
                                Ink.series(1),
                                3.6),
                        new Layer.Tags(
                                Arrays.copyOf(markedX, numbered),
                                Arrays.copyOf(markedY, numbered),
                                IntStream.rangeClosed(1, numbered)
                                        .mapToObj(Integer::toString)
                                        .toList()));
                Axis upwards = line ? Axis.of("share of rows below") : one.axis(pair[1]);
                panels.add(Panel.of(one.label(), one.axis(pair[0]), upwards, layers));
            }
        }
        return Scatter.sheet(page, panels);
    }

    static double[] sharesBelow(double[] values, double[] column) {
        double[] sorted = column.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value -> Math.abs(Arrays.binarySearch(sorted, value) + 0.5) / sorted.length)
                .toArray();
    }
}
