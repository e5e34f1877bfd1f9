package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Curves;
import org.outward.engine.internal.GridDirections;
import org.outward.engine.internal.QuantileMap;
import org.outward.engine.internal.Vectors;

/** The curves and surfaces of a quantile function in the plane. A positive grid has only the first quadrant. */
final class PlaneFigures {
    private static final int MAX_CURVES = 1000;
    private static final int MAX_SIDE = 2000;

    private final Quantiles quantiles;
    private final Fit fit;

    PlaneFigures(Quantiles quantiles, String name) {
        this.quantiles = quantiles;
        fit = quantiles.fit();
        if (fit.dimension() != 2) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "%s need exactly 2 columns, but the data have %s. Choose two columns.",
                    name,
                    fit.dimension());
        }
    }

    Points contour(double order, Workers workers) {
        double radius = fit.radiusOfOrder(order);
        QuantileMap map = quantiles.map(workers);
        return inDataCoordinates(
                fit.layout().positive()
                        ? Curves.arc(map, radius, Math.PI / 2, workers.cancellation())
                        : Curves.circle(map, radius, workers.cancellation()));
    }

    List<Points> signCurves(int count, Workers workers) {
        requireBetween(count, 1, MAX_CURVES, "sign curves");
        QuantileMap map = quantiles.map(workers);
        double[] angles = GridDirections.signAngles(fit.settings().grid(), count);
        return workers.map(
                count, curve -> inDataCoordinates(Curves.radius(map, angles[curve], workers.cancellation())));
    }

    Surface surface(int side, ToDoubleFunction<double[]> height, Workers workers) {
        requireBetween(side, 2, MAX_SIDE, "points along a surface's side");
        // Made here, the map is made once and not by each worker.
        quantiles.map(workers);
        double[] axis = new double[side];
        Arrays.setAll(axis, at -> (fit.layout().positive() ? at : 2 * at - (side - 1)) / (side - 1.0));
        List<double[]> heights = workers.map(side, across -> {
            double[] line = new double[side];
            for (int up = 0; up < side; up++) {
                workers.cancellation().check();
                double[] u = {axis[across], axis[up]};
                line[up] = Vectors.norm(u) <= 1 ? height.applyAsDouble(u) : Double.NaN;
            }
            return line;
        });
        return new Surface(axis, heights.toArray(double[][]::new));
    }

    private static void requireBetween(int count, int least, int most, String what) {
        if (count < least || count > most) {
            throw MethodException.of(Reason.BAD_ARGUMENT, "Ask for %s to %s %s, not %s.", least, most, what, count);
        }
    }

    private Points inDataCoordinates(List<double[]> working) {
        return Points.ofRows(
                working.stream().map(fit.sample()::inDataCoordinates).toArray(double[][]::new));
    }
}
