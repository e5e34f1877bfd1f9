package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.Combinations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.Vectors;

class VolumeTest {
    private static final double[] ORDERS = {0.75, 0.25, 0.5};

    @Test
    void inOneColumnItIsTheDistanceBetweenTwoQuantiles() {
        Points data = Points.ofColumns(new double[] {10, 1, 4, 2, 3});
        Quantiles quantiles = Samples.sharp(data, FitSettings.DEFAULT.withGrid(Grid.regular(2, 2)));
        assertThat(quantiles.volumes(new double[] {2.0 / 3, 1.0 / 3}, Workers.SERIAL))
                .containsExactly(new Volume(2.0 / 3, 9, 0), new Volume(1.0 / 3, 2, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aNormalSampleComesNearTheNormalVolumes(int dimension) {
        List<Volume> volumes = volumes(Samples.sharp(Law.normal().sample(500, dimension, 1), Samples.THREE_GRIDS));
        assertThat(volumes)
                .hasSize(3)
                .allSatisfy(volume -> assertThat(volume.value())
                        .isCloseTo(Law.normal().volume(volume.order(), dimension), withinPercentage(25)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theWholeOfALatticeHasTheVolumeOfItsCube(int dimension) {
        // Grid and data are the same lattice: as degenerate as a triangulation can be.
        double[] values = IntStream.range(0, (int) Math.pow(3, dimension) * dimension)
                .mapToDouble(at -> at / dimension / (int) Math.pow(3, at % dimension) % 3 - 1)
                .toArray();
        Points lattice = Points.ofRowMajor(values, dimension);
        FitSettings settings = FitSettings.DEFAULT.withGrid(Grid.given(Samples.map(lattice, x -> 0.1 * x)));
        Quantiles quantiles = Samples.sharp(Samples.map(lattice, x -> 0.3 * x + 0.1), settings);
        Volume whole = quantiles.volumes(new double[] {0.9}, Workers.SERIAL).get(0);
        assertThat(whole.value()).isCloseTo(Math.pow(0.6, dimension), withinPercentage(1e-7));
    }

    @Test
    void aSmoothVolumeStatesItsErrorAndTendsToTheSharpOne() {
        Quantiles sharp = Samples.sharp(Law.hyperbolic(0.3).sample(90, 3, 1), Samples.THREE_GRIDS);
        Volume limit = volumes(sharp).get(0);
        Volume nearLimit = volumes(sharp.fit().quantiles(Smoothing.xi(1e7), Workers.SERIAL))
                .get(0);
        Volume shrunk =
                volumes(sharp.fit().quantiles(Smoothing.xi(2), Workers.SERIAL)).get(0);
        assertThat(nearLimit.value()).isCloseTo(limit.value(), withinPercentage(0.1));
        assertThat(shrunk.value()).isLessThan(limit.value() / 2);
        assertThat(shrunk.standardError() / shrunk.value()).isStrictlyBetween(0.0, 0.01);
    }

    @Test
    void theAreaInsideASmoothContourIsTheIntegralOfTheJacobian() {
        Quantiles quantiles = Samples.smooth(Law.t(5).sample(60, 2, 1), Samples.ONE_GRID, Smoothing.xi(15));
        SoftmaxMap map = (SoftmaxMap) quantiles.map(Workers.SERIAL);
        double integral = 0;
        for (int ring = 0; ring < 100; ring++) {
            double radius = 0.75 * (ring + 0.5) / 100;
            for (int turn = 0; turn < 200; turn++) {
                integral += map.jacobian(Vectors.polar(radius, Math.PI * turn / 100)) * radius * 0.0075 * Math.PI / 100;
            }
        }
        assertThat(volumes(quantiles).get(0).value()).isCloseTo(integral, withinPercentage(0.01));
    }

    @Test
    void smoothAreasTendToTheSharpOne() {
        Quantiles sharp = Samples.sharp(Law.t(3).sample(100, 2, 1), Samples.THREE_GRIDS);
        assertThat(volumes(sharp.fit().quantiles(Smoothing.xi(1e9), Workers.SERIAL))
                        .get(0)
                        .value())
                .isCloseTo(volumes(sharp).get(0).value(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void volumesScaleWithTheData(double scale) {
        Points data = Law.t(3).sample(80, 3, 2);
        assertThat(volumes(Samples.sharp(Samples.map(data, x -> x * scale), Samples.ONE_GRID))
                        .get(0)
                        .value())
                .isCloseTo(
                        Math.pow(scale, 3)
                                * volumes(Samples.sharp(data, Samples.ONE_GRID))
                                        .get(0)
                                        .value(),
                        withinPercentage(1e-7));
    }

    @Test
    void dataInAPlaneHaveNoVolume() {
        Points flat = Law.t(3).sample(60, 2, 1);
        double[] total = Vectors.plus(flat.column(0), 1, flat.column(1));
        List<Volume> volumes =
                volumes(Samples.sharp(Points.ofColumns(flat.column(0), flat.column(1), total), Samples.ONE_GRID));
        assertThat(volumes).extracting(Volume::value).containsOnly(0.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e6, 1e12})
    void withAnOutlierTheSumIsThatOverAllTetrahedraOfTheLowerHull(double outlier) {
        double[] values = Law.t(3).sample(18, 3, 2).toRowMajor();
        Arrays.setAll(values, at -> values[at] * (at % 3 == 1 ? 3 : 1) * (at < 3 ? outlier : 1));
        Quantiles quantiles = Samples.sharp(Points.ofRowMajor(values, 3), Samples.ONE_GRID);
        Envelope planes = quantiles.map(Workers.SERIAL).envelope();
        double sum = 0;
        for (int[] four : new Combinations(18, 4)) {
            sum += volumeIfInRegion(planes, four, 0.99);
        }
        Volume volume = quantiles.volumes(new double[] {0.99}, Workers.SERIAL).get(0);
        assertThat(volume.standardError()).isZero();
        assertThat(volume.value()).isPositive().isCloseTo(sum, withinPercentage(1e-7));
    }

    private static double volumeIfInRegion(Envelope planes, int[] four, double radius) {
        int[] vertices = Arrays.stream(four)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Vectors.norm(planes.point(i))))
                .mapToInt(i -> i)
                .toArray();
        double[][] edges = new double[3][];
        double[] rises = new double[3];
        Arrays.setAll(edges, k -> Vectors.plus(planes.point(vertices[k + 1]), -1, planes.point(vertices[0])));
        Arrays.setAll(rises, k -> planes.price(vertices[k + 1]) - planes.price(vertices[0]));
        QRDecomposition system = new QRDecomposition(new Array2DRowRealMatrix(edges).transpose());
        RealMatrix inverse = system.getSolver().getInverse().transpose();
        double[] u = inverse.operate(rises);
        boolean lowest = IntStream.range(0, 18)
                .filter(i -> Arrays.stream(four).noneMatch(vertex -> vertex == i))
                .allMatch(i -> planes.height(i, u) < planes.height(vertices[0], u));
        RealMatrix r = system.getR();
        return lowest && Vectors.norm(u) <= radius
                ? Math.abs(r.getEntry(0, 0) * r.getEntry(1, 1) * r.getEntry(2, 2)) / 6
                : 0;
    }

    private static List<Volume> volumes(Quantiles quantiles) {
        return quantiles.volumes(ORDERS, Workers.SERIAL);
    }
}
