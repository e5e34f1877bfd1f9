package org.outward.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.outward.common.Unit;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Span;

/** An axis of logarithms whose ticks are round amounts. JFreeChart's own log axes would want the amounts as data. */
final class AmountAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int MOST_DECADES = 400;
    private static final double ANY_LENGTH = 500;

    private final transient Map<Double, String> ticks;

    /** {@code room} gives the length of axis that a tick's text needs. */
    AmountAxis(String label, Span span, Unit unit, double length, ToDoubleFunction<String> room) {
        super(label);
        setRange(span.low(), span.high());
        ticks = ticks(span, unit, length, room);
    }

    static double widestTick(Span span, Unit unit, ToDoubleFunction<String> width) {
        return ticks(span, unit, ANY_LENGTH, text -> 1).values().stream()
                .mapToDouble(width)
                .max()
                .orElse(0);
    }

    /** The texts by their places. Where they would crowd, those of the larger amounts stay. */
    static Map<Double, String> ticks(Span span, Unit unit, double length, ToDoubleFunction<String> room) {
        Map<Double, String> ticks = new TreeMap<>();
        double perValue = length / span.length();
        for (double amount : roundAmounts(span, unit, perValue, room)) {
            double place = unit.value(amount);
            if (!(place >= span.low() && place <= span.high())) {
                continue;
            }
            String text = Numbers.brief(amount, 10);
            if (ticks.entrySet().stream()
                    .allMatch(tick -> 2 * perValue * Math.abs(tick.getKey() - place)
                            >= room.applyAsDouble(text) + room.applyAsDouble(tick.getValue()))) {
                ticks.put(place, text);
            }
        }
        return ticks;
    }

    private static double[] roundAmounts(Span span, Unit unit, double perValue, ToDoubleFunction<String> room) {
        Span amounts =
                Span.of(unit.amount(span.low()), unit.amount(span.high())).drawable();
        double far = -amounts.low() > amounts.high() ? amounts.low() : amounts.high();
        double near = far == amounts.low() ? amounts.high() : amounts.low();
        if (near / far > 0.1) {
            double step = Axes.step(amounts, 6);
            return IntStream.rangeClosed(0, 7)
                    .mapToDouble(at -> (Math.floor(amounts.high() / step) - at) * step)
                    .toArray();
        }
        double decade = perValue * Math.abs(unit.value(far) - unit.value(far / 10));
        boolean roomy = decade * Math.log10(2) >= room.applyAsDouble(Numbers.brief(far, 1));
        double[] leads = roomy ? new double[] {5, 2, 1} : new double[] {1};
        int top = (int) Math.floor(Math.log10(Math.abs(far)));
        DoubleStream powers = IntStream.range(0, MOST_DECADES)
                .boxed()
                .flatMapToDouble(down ->
                        DoubleStream.of(leads).map(lead -> Math.copySign(lead * Math.pow(10, top - down), far)));
        return DoubleStream.concat(DoubleStream.of(0), powers).toArray();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return ticks.entrySet().stream()
                .map(tick -> new NumberTick(tick.getKey(), tick.getValue(), anchor, anchor, 0))
                .toList();
    }
}
