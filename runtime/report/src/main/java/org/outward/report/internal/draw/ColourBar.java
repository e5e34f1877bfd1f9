package org.outward.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Scale;
import org.outward.report.internal.chart.Span;

/** The key to a scale. Its colours are spread evenly, and its ticks stand wherever their values' colours are. */
final class ColourBar {
    private static final int LEVELS = 10;

    private ColourBar() {}

    static PaintScaleLegend of(Scale scale, Style style) {
        NumberAxis axis = Axes.styled(new LevelAxis(scale), style);
        axis.setRange(0, 1);
        axis.setAxisLineVisible(false);
        PaintScaleLegend bar = new PaintScaleLegend(new Colours(scale.ramp(), style), axis);
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        bar.setStripWidth(12);
        bar.setSubdivisionCount(128);
        bar.setBackgroundPaint(style.paper());
        return bar;
    }

    /** Round values on the scale, rising, as many as differ clearly in colour. */
    static double[] levels(Scale scale) {
        double step = scale.ramp() == Ink.Ramp.DIRECTION ? 90 : Axes.step(new Span(scale.low(), scale.high()), LEVELS);
        TreeSet<Double> levels = new TreeSet<>();
        for (double steps = Math.ceil(scale.low() / step); steps * step <= scale.high(); steps++) {
            levels.add(steps * step);
        }
        // Where the low values take more of the colours, they get levels too: at 5, 2 and 1 times a power of ten.
        double finer = Axes.step(new Span(0, step), 2.6);
        while (scale.power() < 1 && finer > scale.low() && scale.place(finer) > 0.15 && levels.size() < 2 * LEVELS) {
            levels.add(finer);
            finer = Axes.step(new Span(0, finer), 2.6);
        }
        return levels.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static final class LevelAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;

        private final transient Scale scale;

        LevelAxis(Scale scale) {
            super(scale.label());
            this.scale = scale;
        }

        @Override
        public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            List<NumberTick> ticks = new ArrayList<>();
            double last = -1;
            for (double level : levels(scale)) {
                if (scale.place(level) - last > 0.045) {
                    last = scale.place(level);
                    ticks.add(new NumberTick(
                            last, Numbers.brief(level, 4), TextAnchor.CENTER_LEFT, TextAnchor.CENTER_LEFT, 0));
                }
            }
            return ticks;
        }
    }

    private record Colours(Ink.Ramp ramp, Style style) implements PaintScale {

        @Override
        public double getLowerBound() {
            return 0;
        }

        @Override
        public double getUpperBound() {
            return 1;
        }

        @Override
        public Paint getPaint(double place) {
            return style.of(new Ink(ramp, place));
        }
    }
}
