package org.outward.engine.internal.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.Law;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.QuantileMap;
import org.outward.engine.internal.SharpMap;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.Vectors;

class RaysTest {
    private static final double[] RADII = {0.4, 0.7};

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void raysAgreeWithTheSumOverAllSimplices(int dimension) {
        Envelope planes = delaunay(120, dimension);
        LowerHull hull = new LowerHull(planes, Cancellation.NEVER);
        double[] sum = Triangulation.volumes(hull, hull.centralSimplex().orElseThrow(), RADII, Cancellation.NEVER)
                .orElseThrow();
        assertAgree(follow(new SharpMap(planes), 8192), Estimates.exact(sum));
    }

    /** The two ways share nothing but Q: one works in the data's space, and one on the ball. */
    @Test
    void raysAgreeWithTheIntegralOfTheJacobian() {
        double[] once = new double[60];
        Arrays.fill(once, 1);
        SoftmaxMap map = new SoftmaxMap(delaunay(60, 3), once, 8, Cancellation.NEVER);
        Estimates integral = SphereAverage.of(
                (direction, offset) -> ImageVolumes.integrate(map, RADII, direction, offset, Cancellation.NEVER),
                3,
                4096,
                Workers.SERIAL);
        assertAgree(follow(map, 4096), integral);
    }

    /** The expected values come from the same rays and Newton steps, with the library's exponential in every sum. */
    @Test
    void smoothedRaysKeepTheirFigures() {
        double[] once = new double[400];
        Arrays.fill(once, 1);
        SoftmaxMap map = new SoftmaxMap(delaunay(400, 3), once, 300, Cancellation.NEVER);
        assertThat(follow(map, 512).values())
                .containsExactly(new double[] {6.374849940044046, 30.65706888585353}, within(1e-9));
    }

    /** The planes of the linear quantile function Q(u) = 3u. */
    private static Envelope delaunay(int size, int dimension) {
        Points points = Law.normal().sample(size, dimension, 1);
        double[] prices = new double[size];
        Arrays.setAll(prices, i -> Vectors.dot(points.row(i), points.row(i)) / 6);
        return new Envelope(
                points,
                prices,
                Points.ofRowMajor(Vectors.times(1.0 / 3, points.toRowMajor()), dimension),
                Cancellation.NEVER);
    }

    private static Estimates follow(QuantileMap map, int directions) {
        LowerHull hull = new LowerHull(map.envelope(), Cancellation.NEVER);
        Rays rays = new Rays(map, hull, hull.centralSimplex().orElseThrow(), RADII, Cancellation.NEVER);
        return SphereAverage.of(rays::volumes, map.envelope().points().dimension(), directions, Workers.SERIAL);
    }

    private static void assertAgree(Estimates first, Estimates second) {
        for (int at = 0; at < RADII.length; at++) {
            assertThat(first.values()[at])
                    .isCloseTo(second.values()[at], within(4 * Math.hypot(first.errors()[at], second.errors()[at])));
        }
        assertThat(Math.hypot(first.errors()[1], second.errors()[1])).isLessThan(0.02 * second.values()[1]);
    }
}
