package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.MoreauMap;
import org.outward.engine.internal.QuantileMap;
import org.outward.engine.internal.SharpMap;
import org.outward.engine.internal.SoftmaxImages;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.Vectors;

/** A {@link Fit} under a {@link Smoothing}: the quantile function Q, and all that is measured with it. */
public final class Quantiles {
    private static final double VISIBLE_SHRINKAGE = 0.01;

    /** Once xi times the data's spread is above this, only rounding errors would tell the weights from sharp ones. */
    private static final double SHARP_IN_EFFECT = 1e12;

    private final Fit fit;
    private final Smoothing smoothing;
    private final Memo<QuantileMap> map;

    /** The s_i = Q(F_i) of the distinct points, centred. */
    private final Points values;

    /** The same, as the measures take them. */
    private final Points measured;

    private Quantiles(Fit fit, Smoothing smoothing, Memo<QuantileMap> map, Points working) {
        this.fit = fit;
        this.smoothing = smoothing;
        this.map = map;
        this.values = Vectors.minus(working, fit.sample().centre());
        boolean recentred = fit.measuresFromMean() && fit.settings().centre() != Centre.MEAN;
        this.measured = recentred ? Vectors.minus(working, fit.sample().mean()) : values;
    }

    static Quantiles of(Fit fit, Smoothing smoothing, Workers workers) {
        Memo<QuantileMap> map = new Memo<>();
        Sample sample = fit.sample();
        Points working = sample.points();
        if (smoothing.equals(Smoothing.INTERPOLATION)) {
            map.get(() -> interpolation(fit, workers));
        } else if (smoothing.isSoftmax() && smoothing.xiValue() * Vectors.typicalNorm(working) < SHARP_IN_EFFECT) {
            SoftmaxMap softmax = new SoftmaxMap(
                    fit.potential(workers).envelope(),
                    sample.multiplicities(),
                    smoothing.xiValue(),
                    workers.cancellation());
            map.get(() -> softmax);
            working = SoftmaxImages.of(softmax, fit.distinctRanks().points(), workers);
        }
        return new Quantiles(fit, smoothing, map, working);
    }

    private static QuantileMap interpolation(Fit fit, Workers workers) {
        Fit.Potential potential = fit.potential(workers);
        if (!(potential.delta() > Vectors.typicalNorm(fit.sample().points()) * 1e-14)) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "No interpolation passes through every row, because the grid does not tell some rows apart."
                            + " Use random grids with as many points as there are rows, or the default smoothing.");
        }
        return MoreauMap.through(
                potential.envelope(), fit.distinctRanks().points(), fit.sample().centre(), workers.cancellation());
    }

    public Fit fit() {
        return fit;
    }

    public Smoothing smoothing() {
        return smoothing;
    }

    /** Returns {@code Y = <F, Q(F)>} for each row, with Q measured from the centre. */
    public double[] y() {
        Points ranks = fit.distinctRanks().points();
        return fit.sample().byRow(i -> Vectors.dot(ranks.row(i), values.row(i)));
    }

    /** Returns the plan-weighted mean of {@code <u, Q(F)>} over a part of each grid, averaged over the grids. */
    public Measure measure(Part part) {
        GridWeights selection = GridWeights.of(part, fit.layout().radii());
        return Measure.of(perGrid(selection), selection);
    }

    /** Returns the share of rho that the smoothing takes away, apart from what the choice of centre adds to rho. */
    public double shrinkage() {
        double sharp = fit.covariance(fit.sample().points());
        return sharp > 0 && smoothing.isSoftmax()
                ? 1 - fit.covariance(Vectors.minus(values, workingOrigin())) / sharp
                : 0;
    }

    private double[] workingOrigin() {
        return Vectors.times(-1, fit.sample().centre());
    }

    /** Returns whether xi is so small, for the unit of the data, that rho loses more than 1%. */
    public boolean shrinksVisibly() {
        return shrinkage() > VISIBLE_SHRINKAGE;
    }

    /** Returns Q(u) for a point u of the unit ball, in the data's own coordinates. */
    public double[] at(double[] u, Workers workers) {
        requireInBall(u);
        return fit.sample().inDataCoordinates(map(workers).at(u));
    }

    /** Returns the potential at u: the convex function whose gradient is Q, measured from the centre. */
    public double potential(double[] u, Workers workers) {
        requireInBall(u);
        return map(workers).potential(u) - Vectors.dot(u, fit.sample().centre());
    }

    /**
     * Returns the contour of an order, for two columns, in the data's own coordinates. Its last point is its first,
     * except on a positive grid, where it is an open arc.
     */
    public Points contour(double order, Workers workers) {
        return new PlaneFigures(this, "Contours").contour(order, workers);
    }

    /** Returns the images of evenly spaced radii, for two columns, from the centre out, in the data's coordinates. */
    public List<Points> signCurves(int count, Workers workers) {
        return new PlaneFigures(this, "Sign curves").signCurves(count, workers);
    }

    /** Samples the potential on a lattice of {@code side} by {@code side} points, for two columns. */
    public Surface potentialSurface(int side, Workers workers) {
        return new PlaneFigures(this, "Surfaces").surface(side, u -> potential(u, workers), workers);
    }

    /** Samples {@code <u, Q(u)>}, with Q measured from the centre, in the same way. */
    public Surface riskSurface(int side, Workers workers) {
        double[] centre = fit.sample().centre();
        return new PlaneFigures(this, "Surfaces")
                .surface(side, u -> Vectors.dot(u, Vectors.plus(map(workers).at(u), -1, centre)), workers);
    }

    /** Returns the volumes of the quantile regions of these orders. Many cost little more than one. */
    public List<Volume> volumes(double[] orders, Workers workers) {
        return Regions.volumes(this, orders, workers);
    }

    /** Returns a measure with its bias removed, by comparing it with fits of four random quarters of the rows. */
    public Corrected corrected(Part part, Workers workers) {
        return new Corrected(this, part, workers);
    }

    private void requireInBall(double[] u) {
        if (u.length != fit.dimension() || !(Vectors.norm(u) <= 1 + Ranks.SAME_RADIUS)) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT,
                    "%s is not a point of the unit ball. Give %s coordinates, at most 1 from the origin.",
                    Arrays.toString(u),
                    fit.dimension());
        }
    }

    /** Returns the columns' parts of a measure, for each grid. */
    List<double[]> perGrid(GridWeights selection) {
        return fit.matchings().stream()
                .map(matching -> matching.meanProducts(measured, selection.weights()))
                .toList();
    }

    QuantileMap map(Workers workers) {
        return map.get(() -> new SharpMap(fit.potential(workers).envelope()));
    }
}
