package org.outward.report.internal.catalogue.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Unit;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.result.Context;
import org.outward.report.result.Losses;
import org.outward.report.result.Plot;

/**
 * The rows of a backtest through time.
 *
 * @param side the side that is the loss, for the value at risk; null for the joint alarm
 * @param times each row's day since 1970, or its number for undated data
 * @param outcomes each row's loss, or its chance
 * @param limits each row's value at risk, or 1 - p
 */
public record BacktestPlot(
        Context context,
        double p,
        @Nullable Losses side,
        double[] times,
        double[] outcomes,
        double[] limits,
        boolean[] exceptions)
        implements Plot {
    private static final double RAREST_DRAWN = 1e-9;

    public static PlotKind kind(BacktestPlot plot) {
        return PlotKind.of(
                        plot.side == null ? "backtest" : "backtest-var",
                        "Exceptions through time",
                        "Each dot is one tested row, and those past the line are the exceptions. Below, their count should climb steadily along the expected one; a steep rise is a cluster.",
                        page -> new Sheet(
                                page.title(),
                                page.subtitle(),
                                page.plots(BacktestPlot.class).get(0).plot().panels(),
                                1,
                                true))
                .joiningOnly(cases -> false);
    }

    private List<Panel> panels() {
        Axis time = context.basis().first() == null ? Axis.of("row", Axis.Kind.WHOLE) : Axis.of("date", Axis.Kind.DATE);
        String level = Numbers.percent(p);
        Layer limit = new Layer.Line(
                side == null ? level + " alarm" : "var " + level,
                times,
                Arrays.stream(limits).map(this::height).toArray(),
                Ink.series(0),
                Layer.Dash.SOLID);
        Axis upwards =
                side == null ? Axis.of("chance, 1 in", Unit.OWN.then(Unit.Stage.LOG)) : Axis.of("loss on the total");
        double[] seen = IntStream.range(0, times.length)
                .mapToDouble(row -> exceptions[row] ? 1 : 0)
                .toArray();
        Arrays.parallelPrefix(seen, Double::sum);
        double[] expected = IntStream.rangeClosed(1, times.length)
                .mapToDouble(rows -> rows * (1 - p))
                .toArray();
        return List.of(
                Panel.of(
                        "",
                        time,
                        upwards,
                        List.of(
                                dots("tested rows", false, Ink.FAINT, 1.4),
                                limit,
                                dots("exceptions", true, Ink.series(1), 2.8))),
                Panel.of(
                        "",
                        time,
                        Axis.of("exceptions so far", Axis.Kind.WHOLE),
                        List.of(
                                new Layer.Line("expected count", times, expected, Ink.PLAIN, Layer.Dash.DASHED),
                                new Layer.Line("count", times, seen, Ink.series(1), Layer.Dash.SOLID))));
    }

    private double height(double outcome) {
        return side == null ? -Math.log(Math.max(RAREST_DRAWN, outcome)) : outcome;
    }

    private Layer dots(String name, boolean exceptional, Ink ink, double radius) {
        int[] rows = IntStream.range(0, times.length)
                .filter(row -> exceptions[row] == exceptional)
                .toArray();
        return new Layer.Dots(
                name,
                Arrays.stream(rows).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> height(outcomes[row])).toArray(),
                ink,
                radius);
    }
}
