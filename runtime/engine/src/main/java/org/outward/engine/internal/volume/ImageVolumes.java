package org.outward.engine.internal.volume;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Ball;
import org.outward.engine.internal.Curves;
import org.outward.engine.internal.QuantileMap;
import org.outward.engine.internal.SharpMap;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.Vectors;

/** The volumes of the images under Q of nested balls, each by the method that suits the dimension and the map. */
public final class ImageVolumes {
    /** About how many simplices the lower hull has for each point, by dimension. */
    private static final int[] SIMPLICES_PER_POINT = {0, 1, 2, 7, 30, 150};

    /** Beyond this many simplices, following rays is much faster than visiting them all. */
    private static final int MOST_SIMPLICES = 150_000;

    /** The Jacobian peaks on widths of 1 / (xi times distance); nodes find the peaks while that product is below this. */
    private static final double RESOLVABLE = 1000;

    /** Where the product is above this for a typical point, rays are the more precise for the same work. */
    private static final double WORTH_INTEGRATING = 200;

    private static final int LEAST_SHELLS = 32;

    // The most directions to try, by what one costs.
    private static final int MOST_RAYS = 32_768;
    private static final int MOST_SOFTMAX_RAYS = 4096;
    private static final int MOST_RADII = 1024;

    private final LowerHull hull;
    private final Simplex start;
    private final double[] radii;
    private final Workers workers;

    private ImageVolumes(LowerHull hull, Simplex start, double[] radii, Workers workers) {
        this.hull = hull;
        this.start = start;
        this.radii = radii;
        this.workers = workers;
    }

    /** Takes the radii in ascending order. */
    public static Estimates of(QuantileMap map, double[] radii, Workers workers) {
        Points points = map.envelope().points();
        if (points.dimension() == 1) {
            return Estimates.exact(Arrays.stream(radii)
                    .map(radius -> map.at(new double[] {radius})[0] - map.at(new double[] {-radius})[0])
                    .toArray());
        }
        if (points.dimension() == 2) {
            return Estimates.exact(
                    workers
                            .map(radii.length, at -> Curves.area(Curves.circle(map, radii[at], workers.cancellation())))
                            .stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        }
        LowerHull hull = new LowerHull(map.envelope(), workers.cancellation());
        Optional<Simplex> start = hull.centralSimplex();
        if (start.isEmpty()) {
            return Estimates.exact(new double[radii.length]);
        }
        ImageVolumes solid = new ImageVolumes(hull, start.get(), radii, workers);
        return map instanceof SoftmaxMap softmax ? solid.byIntegralOrRays(softmax) : solid.bySimplices(map);
    }

    /** Adds up all simplices if they are few enough, and leaves to rays only what the smoothing changes. */
    private Estimates bySimplices(QuantileMap map) {
        Points points = map.envelope().points();
        int dimension = points.dimension();
        int mostRays = map instanceof SoftmaxMap ? MOST_SOFTMAX_RAYS : MOST_RAYS;
        Optional<double[]> sum = (long) points.size() * SIMPLICES_PER_POINT[dimension] <= MOST_SIMPLICES
                ? Triangulation.volumes(hull, start, radii, workers.cancellation())
                : Optional.empty();
        Rays rays = new Rays(map, hull, start, radii, workers.cancellation());
        if (sum.isEmpty()) {
            return SphereAverage.of(rays::volumes, dimension, mostRays, workers);
        }
        if (map instanceof SharpMap) {
            return Estimates.exact(sum.get());
        }
        Rays sharp = new Rays(new SharpMap(map.envelope()), hull, start, radii, workers.cancellation());
        SphereAverage.Integrand adjusted = (direction, uniform) -> Vectors.plus(
                sum.get(), 1, Vectors.plus(rays.volumes(direction, uniform), -1, sharp.volumes(direction, uniform)));
        return SphereAverage.of(adjusted, dimension, mostRays, workers);
    }

    /** Returns the estimate with the smaller measured error, unless the integral has plainly missed its peaks. */
    private Estimates byIntegralOrRays(SoftmaxMap map) {
        Points points = map.envelope().points();
        int dimension = points.dimension();
        if (map.xi() * Vectors.typicalNorm(points) > WORTH_INTEGRATING) {
            return bySimplices(map);
        }
        Estimates integral = SphereAverage.of(
                (direction, offset) -> integrate(map, radii, direction, offset, workers.cancellation()),
                dimension,
                MOST_RADII,
                workers);
        boolean resolved =
                IntStream.range(0, points.size()).allMatch(i -> map.xi() * Vectors.norm(points.row(i)) <= RESOLVABLE);
        if (resolved && integral.worstError() <= SphereAverage.targetError(dimension)) {
            return integral;
        }
        Estimates followed = bySimplices(map);
        return integral.worstError() < followed.worstError() && !integral.fallsShortOf(followed) ? integral : followed;
    }

    /** Integrates det(xi Cov_w(x)) along one radius, with one node in each of some thin shells. */
    static double[] integrate(
            SoftmaxMap map, double[] radii, double[] direction, double offset, Cancellation cancellation) {
        int dimension = direction.length;
        double[] volumes = new double[radii.length];
        double sum = 0;
        for (int at = 0; at < radii.length; at++) {
            double inner = at == 0 ? 0 : radii[at - 1];
            int shells = (int) Math.ceil(LEAST_SHELLS * (radii[at] - inner) / radii[radii.length - 1]);
            double width = (radii[at] - inner) / shells;
            for (int shell = 0; shell < shells; shell++) {
                cancellation.check();
                double radius = inner + (shell + offset) * width;
                double surface = dimension * Ball.volume(radius, dimension) / radius;
                sum += width * surface * map.jacobian(Vectors.times(radius, direction));
            }
            volumes[at] = sum;
        }
        return volumes;
    }
}
