package org.outward.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.Curve;
import org.outward.report.result.EviPlot;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.LogVolumePlot;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.RankPlot;
import org.outward.report.result.Result;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.SignPlot;
import org.outward.report.result.SurfacePlot;
import org.outward.report.result.VolumePlot;

/** Plots of a made-up spherical sample with a Pareto tail of index 1/3, whose ranks are known exactly. */
public final class ExamplePlots {
    private final Context context;
    private final double scale;
    private final double[][] data;
    private final double[][] ranks;
    private final double[] order;
    private final double[] y;

    public ExamplePlots(int rows, int dimension, double scale, long seed) {
        Random random = new Random(seed);
        List<String> names = IntStream.range(0, dimension)
                .mapToObj(c -> c < 3 ? Examples.COLUMNS.get(c) : "X" + (c + 1))
                .toList();
        this.context = Examples.at(1, Basis.of("claims.csv", names, rows));
        this.scale = scale;
        data = new double[dimension][rows];
        ranks = new double[dimension][rows];
        order = random.doubles(rows).toArray();
        y = Arrays.stream(order).map(p -> p * radius(p)).toArray();
        for (int i = 0; i < rows; i++) {
            double[] direction =
                    DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
            double length = Math.sqrt(Arrays.stream(direction).map(v -> v * v).sum());
            for (int c = 0; c < dimension; c++) {
                ranks[c][i] = order[i] * direction[c] / length;
                data[c][i] = radius(order[i]) * direction[c] / length;
            }
        }
    }

    /** Every kind of plot that this dimension has. */
    public List<Result> all() {
        List<Result> plots = new ArrayList<>(List.of(pareto(), evi(), ranks(), extremes()));
        double[] p = IntStream.range(1, 50).mapToDouble(i -> i / 50.0).toArray();
        double[] volume = Arrays.stream(p)
                .map(level -> Math.PI * Math.pow(radius(level), 2))
                .toArray();
        double[] normal = Arrays.stream(p)
                .map(level -> -2 * Math.PI * scale * scale * Math.log(1 - level))
                .toArray();
        plots.add(new VolumePlot(
                context,
                "normal",
                p,
                normal,
                volume,
                Arrays.stream(volume).map(v -> v / 50).toArray()));
        plots.add(new LogVolumePlot(context, p, volume));
        if (data.length == 2) {
            plots.add(new ContourPlot(
                    context,
                    data,
                    Stream.of(0.25, 0.5, 0.75, 0.9).map(this::contour).toList()));
            plots.add(new SignPlot(
                    context,
                    data,
                    IntStream.range(0, 12).mapToObj(i -> ray(i * Math.PI / 6)).toList()));
            plots.add(surface(
                    SurfacePlot.Kind.RISK, (u, v) -> (1.2 + u * v + 0.3 * u) * radius(0.995 * Math.hypot(u, v))));
            plots.add(surface(SurfacePlot.Kind.POTENTIAL, (u, v) -> scale * (u * u + v * v + 0.6 * u * v)));
        }
        return plots;
    }

    public ParetoPlot pareto() {
        return new ParetoPlot(context, y, y.length / 10, 0.39);
    }

    public RankPlot ranks() {
        return new RankPlot(context, data, ranks, order);
    }

    public EviPlot evi() {
        double[] rising = Arrays.stream(y).sorted().toArray();
        int[] k = IntStream.range(1, y.length / 2).toArray();
        double[] hill = new double[k.length];
        double sum = 0;
        for (int i = 0; i < k.length; i++) {
            sum += Math.log(rising[y.length - 1 - i]);
            hill[i] = sum / k[i] - Math.log(rising[y.length - 2 - i]);
        }
        double[] ls = IntStream.range(0, k.length)
                .mapToDouble(i -> i == 0 ? Double.NaN : 2 * hill[i / 2] - hill[i])
                .toArray();
        double[] ridge = IntStream.range(0, k.length)
                .mapToDouble(i -> (hill[i] + 2 * ls[i]) / 3)
                .toArray();
        return new EviPlot(context, k, hill, ls, ridge, y.length / 10, 1 / 3.0);
    }

    public ExtremesPlot extremes() {
        List<ScoredRow> rows = IntStream.range(0, y.length)
                .filter(i -> order[i] > 1 - 40.0 / y.length)
                .mapToObj(i -> new ScoredRow(
                        i + 2,
                        null,
                        "",
                        Arrays.stream(data).mapToDouble(c -> c[i]).toArray(),
                        order[i],
                        y[i],
                        false))
                .sorted(Comparator.comparingDouble(row -> -row.y()))
                .limit(10)
                .toList();
        return new ExtremesPlot(context, data, rows);
    }

    private double radius(double p) {
        return scale * Math.sqrt(3 * (Math.pow(1 - p, -2 / 3.0) - 1));
    }

    private Curve contour(double p) {
        double[] angles =
                IntStream.rangeClosed(0, 60).mapToDouble(i -> i * Math.PI / 30).toArray();
        return new Curve(
                p,
                Arrays.stream(angles).map(a -> radius(p) * Math.cos(a)).toArray(),
                Arrays.stream(angles).map(a -> radius(p) * Math.sin(a)).toArray());
    }

    private Curve ray(double angle) {
        return new Curve(
                angle, new double[] {0, radius(0.98) * Math.cos(angle)}, new double[] {0, radius(0.98) * Math.sin(angle)
                });
    }

    private SurfacePlot surface(SurfacePlot.Kind kind, DoubleBinaryOperator height) {
        double[][] values = new double[101][101];
        for (int i = 0; i <= 100; i++) {
            double u = i / 50.0 - 1;
            Arrays.setAll(
                    values[i],
                    j -> Math.hypot(u, j / 50.0 - 1) > 1 ? Double.NaN : height.applyAsDouble(u, j / 50.0 - 1));
        }
        return new SurfacePlot(context, kind, values);
    }
}
