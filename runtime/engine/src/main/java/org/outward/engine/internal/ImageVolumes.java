package org.outward.engine.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** The volumes of the images under Q of nested balls, each by the method that suits the dimension and the map. */
public final class ImageVolumes {
    /** About how many simplices the lower hull has for each point, by dimension. */
    private static final int[] SIMPLICES_PER_POINT = {0, 1, 2, 7, 30, 150};

    /** Beyond this many simplices, following rays is much faster than visiting them all. */
    private static final int MOST_SIMPLICES = 100_000;

    /** The Jacobian peaks on widths of 1 / (xi times distance); nodes find the peaks while that product is below this. */
    private static final double RESOLVABLE = 1000;

    private static final int LEAST_SHELLS = 32;

    private ImageVolumes() {}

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
        LowerHull hull = new LowerHull(map.envelope());
        Optional<Simplex> start = hull.centralSimplex();
        if (start.isEmpty()) {
            return Estimates.exact(new double[radii.length]);
        }
        Rays rays = new Rays(map, hull, start.get(), radii);
        if (map instanceof SoftmaxMap softmax) {
            return integralOrRays(softmax, rays, radii, workers);
        }
        if (map instanceof SharpMap
                && (long) points.size() * SIMPLICES_PER_POINT[points.dimension()] <= MOST_SIMPLICES) {
            Optional<double[]> exact = Triangulation.volumes(hull, start.get(), radii, workers.cancellation());
            if (exact.isPresent()) {
                return Estimates.exact(exact.get());
            }
        }
        return SphereAverage.of(rays::volumes, points.dimension(), 2048, workers);
    }

    /** Returns the estimate with the smaller measured error, unless the integral has plainly missed its peaks. */
    private static Estimates integralOrRays(SoftmaxMap map, Rays rays, double[] radii, Workers workers) {
        Points points = map.envelope().points();
        int dimension = points.dimension();
        if (map.xi() * Vectors.typicalNorm(points) > RESOLVABLE) {
            return SphereAverage.of(rays::volumes, dimension, 256, workers);
        }
        Estimates integral = SphereAverage.of(
                (direction, offset) -> integrate(map, radii, direction, offset), dimension, 64, workers);
        boolean resolved =
                IntStream.range(0, points.size()).allMatch(i -> map.xi() * Vectors.norm(points.row(i)) <= RESOLVABLE);
        if (resolved && integral.worstError() <= SphereAverage.targetError(dimension)) {
            return integral;
        }
        Estimates followed = SphereAverage.of(rays::volumes, dimension, 256, workers);
        return integral.worstError() < followed.worstError() && !integral.fallsShortOf(followed) ? integral : followed;
    }

    /** Integrates det(xi Cov_w(x)) along one radius, with one node in each of some thin shells. */
    private static double[] integrate(SoftmaxMap map, double[] radii, double[] direction, double offset) {
        int dimension = direction.length;
        double[] volumes = new double[radii.length];
        double sum = 0;
        for (int at = 0; at < radii.length; at++) {
            double inner = at == 0 ? 0 : radii[at - 1];
            int shells = (int) Math.ceil(LEAST_SHELLS * (radii[at] - inner) / radii[radii.length - 1]);
            double width = (radii[at] - inner) / shells;
            for (int shell = 0; shell < shells; shell++) {
                double radius = inner + (shell + offset) * width;
                double surface = dimension * Ball.volume(radius, dimension) / radius;
                sum += width * surface * map.jacobian(Vectors.times(radius, direction));
            }
            volumes[at] = sum;
        }
        return volumes;
    }
}
