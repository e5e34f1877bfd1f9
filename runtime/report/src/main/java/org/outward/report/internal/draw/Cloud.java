package org.outward.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;

/** Paints dots, in a time and a file size that hardly grow with their number. */
final class Cloud {
    /** Up to this many dots stay shapes in an SVG file. */
    private static final int MOST_SHAPES = 1200;

    private Cloud() {}

    static void paint(Canvas canvas, Layer.Points points, double radius, IntFunction<Ink> ink) {
        int[] shown = thinned(canvas, points, Math.max(1, 0.6 * radius));
        Consumer<Graphics2D> painter = g -> {
            for (int i : shown) {
                Ink own = ink.apply(i);
                g.setPaint(canvas.style().of(own));
                g.fill(Style.mark(own, canvas.x(points.x()[i]), canvas.y(points.y()[i]), radius));
            }
        };
        if (canvas.style().vector() && shown.length > MOST_SHAPES) {
            Rasters.flatten(canvas.g(), canvas.area(), painter);
        } else {
            painter.accept(canvas.g());
        }
    }

    /** One dot for each small square of the page. The others would be hidden; a lone outlier is always kept. */
    private static int[] thinned(Canvas canvas, Layer.Points points, double side) {
        Rectangle2D area = canvas.area();
        int columns = 1 + (int) (area.getWidth() / side);
        BitSet taken = new BitSet();
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < points.x().length; i++) {
            double x = canvas.x(points.x()[i]);
            double y = canvas.y(points.y()[i]);
            if (area.contains(x, y)) {
                int row = (int) ((y - area.getY()) / side);
                int square = row * columns + (int) ((x - area.getX()) / side);
                if (!taken.get(square)) {
                    taken.set(square);
                    kept.add(i);
                }
            }
        }
        return kept.build().toArray();
    }
}
