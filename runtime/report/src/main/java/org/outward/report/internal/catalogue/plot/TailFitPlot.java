package org.outward.report.internal.catalogue.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.outward.common.Unit;
import org.outward.engine.internal.loss.GeneralizedPareto;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.result.Context;
import org.outward.report.result.Losses;
import org.outward.report.result.Plot;

/**
 * A fitted Pareto tail beside the losses that it was fitted to, against how rare they are.
 *
 * @param excesses those over the threshold, in rising order
 */
public record TailFitPlot(
        Context context, Losses side, double p, double threshold, double[] excesses, GeneralizedPareto law)
        implements Plot {
    private static final int CURVE_POINTS = 100;
    private static final double HEAVY_SHAPE = 0.3;

    public static PlotKind kind(TailFitPlot plot) {
        return Tunings.marked(
                PlotKind.of(
                        "pareto-fit",
                        "Fit of the Pareto tail",
                        "The dots are the losses above the threshold, and the line is the fitted tail. Trust a level beyond the dots only if they follow the line; the last few may well stray.",
                        page -> page.sheet(
                                page.plots(TailFitPlot.class).stream()
                                        .map(one -> one.plot().panel(one.label()))
                                        .toList(),
                                false)),
                plot.side);
    }

    private Panel panel(String title) {
        int rows = context.basis().rows();
        int count = excesses.length;
        // The fit gives the threshold the chance k/N, so the j-th largest of the k gets j/(k+1) of that.
        double start = Math.log((double) rows / count);
        double level = -Math.log1p(-p);
        double end = Math.max(level, start + Math.log(count + 1.0)) + Math.log(1.5);
        boolean logarithmic = threshold > 0 && law.shape() > HEAVY_SHAPE;
        DoubleUnaryOperator height = excess -> logarithmic ? Math.log(threshold + excess) : threshold + excess;
        DoubleUnaryOperator fitted = rarity -> height.applyAsDouble(law.excess(Math.exp(start - rarity)));
        double[] along = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(at -> start + (end - start) * at / CURVE_POINTS)
                .toArray();
        List<Layer> layers = List.of(
                new Layer.Dots(
                        "losses above the threshold",
                        IntStream.range(0, count)
                                .mapToDouble(i -> start + Math.log((count + 1.0) / (count - i)))
                                .toArray(),
                        Arrays.stream(excesses).map(height).toArray(),
                        Ink.series(0),
                        2.6),
                new Layer.Line(
                        "fitted tail",
                        along,
                        Arrays.stream(along).map(fitted).toArray(),
                        Ink.series(1),
                        Layer.Dash.SOLID),
                new Layer.Rule(
                        true,
                        level,
                        "var " + Numbers.percent(p) + " = "
                                + Numbers.figure(threshold + law.excess(Math.exp(start - level)))));
        Unit log = Unit.OWN.then(Unit.Stage.LOG);
        return Panel.of(
                title,
                Axis.of("passed once in so many rows", log),
                Axis.of("loss on the total", logarithmic ? log : Unit.OWN),
                layers);
    }
}
