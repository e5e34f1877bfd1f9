package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.List;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Scale;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.chart.Span;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.Shown;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** What the charts over a scatter plot of the data share. */
final class Scatter {
    private static final int ALL_PAIRS_UP_TO = 4;
    private static final int MOST_PANELS = 12;
    private static final int MOST_SHARING_PAIRS = 3;

    static final Scale DIRECTION = new Scale("direction of the rank, in degrees", Ink.Ramp.DIRECTION, 0, 360, 1);

    private Scatter() {}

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

    /** Whether the panels of a plot's pairs fit into one chart with those of these cases. */
    static boolean hasRoom(List<Study.Cell> cases, Result plot) {
        int dimension = plot.context().basis().columns().size();
        int panels = pairs(dimension).size();
        return cases.get(0).result().context().basis().columns().size() == dimension
                && panels <= MOST_SHARING_PAIRS
                && (cases.size() + 1) * panels <= MOST_PANELS;
    }

    /** Lines over two columns of data. With {@code whole}, no part of a line is cut off. */
    static Panel overData(Shown<?> one, double[][] data, List<Layer> lines, boolean whole) {
        Span x = body(data[0]);
        Span y = body(data[1]);
        for (Layer line : whole ? lines : List.<Layer>of()) {
            x = x.union(line.across());
            y = y.union(line.upwards());
        }
        List<Layer> layers = new ArrayList<>(lines);
        layers.add(new Layer.Dots("", data[0], data[1], Ink.FAINT, radius(data[0].length, true)));
        return new Panel(one.label(), one.axis(0).over(x), one.axis(1).over(y), layers, true);
    }

    /** Says so if the axes leave rows out. */
    static Sheet sheet(Page page, List<Panel> panels) {
        boolean cut = panels.stream()
                .anyMatch(panel -> panel.layers().stream()
                        .anyMatch(layer -> cuts(panel.x(), layer.across()) || cuts(panel.y(), layer.upwards())));
        return Sheet.of(
                page.title(),
                (cut ? "The furthest rows may lie outside the frame. " : "") + page.subtitle(),
                panels,
                page.oneScale());
    }

    private static boolean cuts(Axis axis, Span values) {
        return !axis.span().isEmpty() && !axis.span().union(values).equals(axis.span());
    }

    /** The range of a column, unless a few far rows would squeeze all the others into a corner. */
    static Span body(double[] column) {
        Span whole = Span.of(column);
        Span most = Span.trimmed(column, 0.02).widened(0.4).intersection(whole);
        return most.length() > 0 && most.length() < 0.7 * whole.length() ? most : whole;
    }

    static double radius(int rows, boolean small) {
        return (rows > 20_000 ? 1.2 : rows > 2000 ? 1.8 : 2.6) * (small ? 0.8 : 1);
    }

    static double degrees(double radians) {
        return (Math.toDegrees(radians) % 360 + 360) % 360;
    }
}
