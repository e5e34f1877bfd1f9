package org.outward.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.result.Case;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.LogVolumePlot;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.RankPlot;
import org.outward.report.result.Result;
import org.outward.report.result.SignPlot;
import org.outward.report.result.Study;
import org.outward.report.result.SurfacePlot;
import org.outward.report.result.VolumePlot;

/** Presents plots. The cases of a study share a chart, overlaid or side by side, as far as that stays readable. */
final class PlotView {
    private static final int MOST_CASES = 6;
    private static final int MOST_PANELS = 12;

    private PlotView() {}

    static List<Part> parts(List<Study.Cell> cells) {
        Result first = cells.get(0).result();
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.Text(Wording.meaning(first) + (cells.size() == 1 ? marks(first) : ""), false));
        for (List<Study.Cell> group : groups(cells)) {
            parts.addAll(charts(group));
        }
        parts.add(new Part.Text(Wording.basis(cells), true));
        return parts;
    }

    /** A line under a chart's title that lets the picture be passed on by itself. */
    static String subtitle(List<Study.Cell> cells) {
        return Wording.basis(cells).replaceFirst("^Based on (.*)\\.$", "$1");
    }

    private static String marks(Result result) {
        if (result instanceof ParetoPlot plot && plot.k() > 0) {
            return " The line's slope, " + Numbers.figure(plot.slope()) + ", is the Hill estimate at k = " + plot.k()
                    + ".";
        }
        return result instanceof EviPlot plot && plot.chosenK() > 0
                ? " The chosen k = " + plot.chosenK() + " is marked."
                : "";
    }

    private static List<List<Study.Cell>> groups(List<Study.Cell> cells) {
        List<List<Study.Cell>> groups = new ArrayList<>();
        for (Study.Cell cell : cells) {
            if (groups.isEmpty() || !fits(groups.get(groups.size() - 1), cell.result())) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(cell);
        }
        return groups;
    }

    private static boolean fits(List<Study.Cell> group, Result plot) {
        if (plot instanceof RankPlot || plot instanceof ExtremesPlot) {
            int dimension = plot.context().basis().columns().size();
            int panels = CloudCharts.pairs(dimension).size();
            if (group.get(0).result().context().basis().columns().size() != dimension
                    || (group.size() + 1) * panels > MOST_PANELS
                    || panels > 3) {
                return false;
            }
        }
        return group.size() < (plot instanceof EviErrorPlot ? 3 : MOST_CASES);
    }

    private static List<Chart> charts(List<Study.Cell> cells) {
        Result first = cells.get(0).result();
        Group group = new Group(cells);
        // Windows of one data set are compared on one scale; different laws or files may differ a thousandfold.
        boolean shared = cells.get(0).cases().stream().noneMatch(Case.With.class::isInstance);
        if (first instanceof ParetoPlot) {
            return group.chart("pareto-qq", ParetoPlot.class, QqCharts::pareto);
        }
        if (first instanceof VolumePlot) {
            return group.chart("volume-qq", VolumePlot.class, (head, all) -> QqCharts.volume(head, all, shared));
        }
        if (first instanceof LogVolumePlot) {
            return group.chart("log-volume-qq", LogVolumePlot.class, QqCharts::logVolume);
        }
        if (first instanceof EviPlot) {
            return group.chart("evi", EviPlot.class, EviCharts::paths);
        }
        if (first instanceof EviErrorPlot) {
            return group.chart("evi-bias-rmse", EviErrorPlot.class, EviCharts::errors);
        }
        if (first instanceof ContourPlot) {
            return group.chart("contours", ContourPlot.class, (head, all) -> CloudCharts.contours(head, all, shared));
        }
        if (first instanceof SignPlot) {
            return group.chart("signs", SignPlot.class, (head, all) -> CloudCharts.signs(head, all, shared));
        }
        if (first instanceof ExtremesPlot) {
            return group.chart("extremes", ExtremesPlot.class, (head, all) -> CloudCharts.extremes(head, all, shared));
        }
        if (first instanceof SurfacePlot surface) {
            String name = surface.kind() == SurfacePlot.Kind.RISK ? "risk-surface" : "potential";
            return group.chart(name, SurfacePlot.class, SurfaceCharts::sheet);
        }
        return List.of(
                group.chart(
                        "ranks-by-order",
                        "Rows coloured by order",
                        RankPlot.class,
                        (head, all) -> CloudCharts.ranks(head, all, shared, true)),
                group.chart(
                        "ranks-by-direction",
                        "Rows coloured by direction",
                        RankPlot.class,
                        (head, all) -> CloudCharts.ranks(head, all, shared, false)));
    }

    /** A chart's title and the line under it. */
    record Head(String title, String subtitle) {}

    private record Group(List<Study.Cell> cells) {

        <T extends Result> List<Chart> chart(
                String name, Class<T> type, BiFunction<Head, List<Shown<T>>, Sheet> sheet) {
            return List.of(chart(name, Wording.heading(cells.get(0).result()), type, sheet));
        }

        <T extends Result> Chart chart(
                String name, String heading, Class<T> type, BiFunction<Head, List<Shown<T>>, Sheet> sheet) {
            List<Shown<T>> all = Shown.of(cells, type);
            Shown<T> first = all.get(0);
            boolean alone = all.size() == 1;
            return new Chart(
                    name,
                    alone && !first.label().isEmpty() ? heading + ", " + first.label() : heading,
                    cells.stream().map(Study.Cell::result).toList(),
                    title -> sheet.apply(
                            new Head(title, subtitle(cells)), alone ? List.of(new Shown<>("", first.plot())) : all));
        }
    }
}
