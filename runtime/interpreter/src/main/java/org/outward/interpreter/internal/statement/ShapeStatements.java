package org.outward.interpreter.internal.statement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outward.common.Unit;
import org.outward.data.Table;
import org.outward.data.internal.frame.DataField;
import org.outward.engine.Quantiles;
import org.outward.engine.Surface;
import org.outward.engine.core.Points;
import org.outward.engine.internal.GridDirections;
import org.outward.interpreter.internal.progress.ProgressShare;
import org.outward.interpreter.internal.run.Fitted;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.ExportContours;
import org.outward.language.ast.PlotContours;
import org.outward.language.ast.Value;
import org.outward.report.internal.catalogue.ContourExport;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.Curve;
import org.outward.report.result.RankPlot;
import org.outward.report.result.SignPlot;
import org.outward.report.result.SurfacePlot;

/** The pictures of the fitted distribution. */
final class ShapeStatements {
    private static final List<Double> DEFAULT_ORDERS = List.of(0.25, 0.5, 0.75, 0.9);
    private static final int SIGN_CURVES = 16;
    private static final int SURFACE_SIDE = 101;

    private ShapeStatements() {}

    static void contours(PlotContours statement, Step step) {
        List<Curve> curves = contours(statement.getOrders(), step);
        step.emit(new ContourPlot(step.context(), step.fitted().sample().columns(), curves));
    }

    static void exportContours(ExportContours statement, Step step) {
        String file = ReportStatements.exportName(statement.getFile(), step);
        Table rows = step.fitted().sample().rows();
        List<Unit> units = rows.frame().used().stream().map(DataField::nextUnit).toList();
        List<Curve> curves = contours(statement.getOrders(), step).stream()
                .map(curve -> new Curve(
                        curve.level(),
                        Arrays.stream(curve.x()).map(units.get(0)::amount).toArray(),
                        Arrays.stream(curve.y()).map(units.get(1)::amount).toArray()))
                .toList();
        step.notice(
                rows.frame().units().stream().anyMatch(Unit::followsVolatility)
                        ? List.of("The contours are scaled to the volatility that is forecast for the next row.")
                        : List.of());
        step.emit(new ContourExport(step.context(LossTotal.basis(rows, step)), file, curves));
    }

    private static List<Curve> contours(List<Value> written, Step step) {
        List<Double> orders = written.isEmpty()
                ? DEFAULT_ORDERS
                : written.stream().map(step.values()::number).toList();
        Quantiles quantiles = step.fitted().quantiles();
        Supplier<ProgressShare> shares = step.progress().split(orders.size());
        return orders.stream()
                .map(order -> curve(
                        order, shares.get().during(step.workers(), 1, workers -> quantiles.contour(order, workers))))
                .toList();
    }

    static void signs(Step step) {
        Fitted fitted = step.fitted();
        List<Points> lines = step.finishWith(1, workers -> fitted.quantiles().signCurves(SIGN_CURVES, workers));
        double[] angles = GridDirections.signAngles(fitted.fit().settings().grid(), SIGN_CURVES);
        List<Curve> curves = IntStream.range(0, lines.size())
                .mapToObj(i -> curve(angles[i], lines.get(i)))
                .toList();
        step.emit(new SignPlot(step.context(), fitted.sample().columns(), curves));
    }

    static void ranks(Step step) {
        Fitted fitted = step.fitted();
        step.emit(new RankPlot(step.context(), fitted.sample().columns(), fitted.ranks(), fitted.orders()));
    }

    static void potential(Step step) {
        Quantiles quantiles = step.fitted().quantiles();
        Surface surface = step.finishWith(1, workers -> quantiles.potentialSurface(SURFACE_SIDE, workers));
        step.emit(
                new SurfacePlot(step.context(), SurfacePlot.Kind.POTENTIAL, surface.heights(), surface.axis()[0] == 0));
    }

    static void riskSurface(Step step) {
        step.warn(FigureWarnings.ofY(step.fitted()));
        Quantiles quantiles = step.fitted().quantiles();
        Surface surface = step.finishWith(1, workers -> quantiles.riskSurface(SURFACE_SIDE, workers));
        step.emit(new SurfacePlot(step.context(), SurfacePlot.Kind.RISK, surface.heights(), surface.axis()[0] == 0));
    }

    private static Curve curve(double level, Points points) {
        return new Curve(level, points.column(0), points.column(1));
    }
}
