package org.outward.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Scale;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.chart.Span;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.Curve;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.RankPlot;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.SignPlot;

/** Describes the charts that are drawn over a scatter plot of the data. */
final class CloudCharts {
    private static final int ALL_PAIRS_UP_TO = 4;
    private static final int MOST_NUMBERED = 20;
    private static final Scale ORDER = new Scale("order", Ink.Ramp.AMOUNT, 0, 1, 1);
    private static final Scale DIRECTION =
            new Scale("direction of the rank, in degrees", Ink.Ramp.DIRECTION, 0, 360, 1);

    private CloudCharts() {}

    /** The pairs of columns to plot: all of a few columns, and of many just enough to show each column. */
    static List<int[]> pairs(int dimension) {
        List<int[]> pairs = new ArrayList<>();
        if (dimension > ALL_PAIRS_UP_TO || dimension == 1) {
            for (int a = 0; a < dimension; a += 2) {
                pairs.add(new int[] {a, (a + 1) % dimension});
            }
        } else {
            for (int a = 0; a < dimension; a++) {
                for (int b = a + 1; b < dimension; b++) {
                    pairs.add(new int[] {a, b});
                }
            }
        }
        return pairs;
    }

    static Sheet contours(PlotView.Head head, List<Shown<ContourPlot>> all, boolean shared) {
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
            panels.add(overData(one, one.plot().data(), lines, true));
        }
        return sheet(head, panels, shared);
    }

    static Sheet signs(PlotView.Head head, List<Shown<SignPlot>> all, boolean shared) {
        List<Panel> panels = new ArrayList<>();
        for (Shown<SignPlot> one : all) {
            List<Layer> lines = new ArrayList<>();
            lines.add(new Layer.Shades(new double[0], new double[0], new double[0], DIRECTION, 0));
            for (Curve curve : one.plot().curves()) {
                Ink ink = new Ink(Ink.Ramp.DIRECTION, DIRECTION.place(degrees(curve.level())));
                lines.add(new Layer.Line("", curve.x(), curve.y(), ink, Layer.Dash.SOLID));
            }
            panels.add(overData(one, one.plot().data(), lines, false));
        }
        return sheet(head, panels, shared);
    }

    static Sheet ranks(PlotView.Head head, List<Shown<RankPlot>> all, boolean shared, boolean byOrder) {
        List<Panel> panels = new ArrayList<>();
        for (Shown<RankPlot> one : all) {
            RankPlot plot = one.plot();
            List<String> names = one.basis().columns();
            for (int[] pair : pairs(names.size())) {
                boolean line = names.size() == 1;
                double[] first = plot.ranks()[pair[0]];
                double[] second = plot.ranks()[pair[1]];
                double[] shade = byOrder
                        ? plot.order()
                        : IntStream.range(0, first.length)
                                .mapToDouble(i -> degrees(Math.atan2(line ? 0 : second[i], first[i])))
                                .toArray();
                double[] x = plot.data()[pair[0]];
                double[] y = line ? first : plot.data()[pair[1]];
                Layer dots = new Layer.Shades(
                        x, y, shade, byOrder ? ORDER : DIRECTION, radius(x.length, all.size() > 1 || names.size() > 2));
                panels.add(new Panel(
                        one.label(),
                        Axis.of(names.get(pair[0])).over(body(x)),
                        Axis.of(line ? "rank F" : names.get(pair[1])).over(body(y)),
                        List.of(dots),
                        !line));
            }
        }
        return sheet(head, panels, shared);
    }

    static Sheet extremes(PlotView.Head head, List<Shown<ExtremesPlot>> all, boolean shared) {
        List<Panel> panels = new ArrayList<>();
        for (Shown<ExtremesPlot> one : all) {
            List<ScoredRow> marked = one.plot().extremes();
            List<String> names = one.basis().columns();
            int numbered = Math.min(marked.size(), MOST_NUMBERED);
            for (int[] pair : pairs(names.size())) {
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
                                "all rows", x, y, Ink.FAINT, radius(x.length, all.size() > 1 || names.size() > 2)),
                        new Layer.Dots(
                                "the " + Numbers.count(marked.size()) + " with the highest Y",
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
                Axis upwards = Axis.of(line ? "share of rows below" : names.get(pair[1]));
                panels.add(Panel.of(one.label(), Axis.of(names.get(pair[0])), upwards, layers));
            }
        }
        return sheet(head, panels, shared);
    }

    /** Lines over two columns of data. With {@code whole}, no part of a line is cut off. */
    private static Panel overData(Shown<?> one, double[][] data, List<Layer> lines, boolean whole) {
        Span x = body(data[0]);
        Span y = body(data[1]);
        for (Layer line : whole ? lines : List.<Layer>of()) {
            x = x.union(line.across());
            y = y.union(line.upwards());
        }
        List<Layer> layers = new ArrayList<>(lines);
        layers.add(new Layer.Dots("", data[0], data[1], Ink.FAINT, radius(data[0].length, true)));
        List<String> names = one.basis().columns();
        return new Panel(
                one.label(),
                Axis.of(names.get(0)).over(x),
                Axis.of(names.get(1)).over(y),
                layers,
                true);
    }

    /** Says so if the axes leave rows out. */
    private static Sheet sheet(PlotView.Head head, List<Panel> panels, boolean shared) {
        boolean cut = panels.stream()
                .anyMatch(panel -> panel.layers().stream()
                        .anyMatch(layer -> cuts(panel.x(), layer.across()) || cuts(panel.y(), layer.upwards())));
        return Sheet.of(
                head.title(),
                head.subtitle() + (cut ? "; the furthest rows may lie outside the frame" : ""),
                panels,
                shared);
    }

    private static boolean cuts(Axis axis, Span values) {
        return !axis.span().isEmpty() && !axis.span().union(values).equals(axis.span());
    }

    /** The range of a column, unless a few far rows would squeeze all the others into a corner. */
    private static Span body(double[] column) {
        Span whole = Span.of(column);
        Span most = Span.trimmed(column, 0.02).widened(0.4).intersection(whole);
        return most.length() > 0 && most.length() < 0.7 * whole.length() ? most : whole;
    }

    private static double[] sharesBelow(double[] values, double[] column) {
        double[] sorted = column.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value -> Math.abs(Arrays.binarySearch(sorted, value) + 0.5) / sorted.length)
                .toArray();
    }

    private static double radius(int rows, boolean small) {
        return (rows > 20_000 ? 1.2 : rows > 2000 ? 1.8 : 2.6) * (small ? 0.8 : 1);
    }

    private static double degrees(double radians) {
        return (Math.toDegrees(radians) % 360 + 360) % 360;
    }
}
