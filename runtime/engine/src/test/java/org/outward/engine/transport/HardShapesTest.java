package org.outward.engine.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

class HardShapesTest {
    private final Random random = new Random(2);

    /** Compares with the Hungarian method, to 13 digits of the largest coordinate. */
    static void assertOptimal(Points rows, Points grid) {
        double largest = Arrays.stream(rows.toRowMajor()).map(Math::abs).max().orElseThrow();
        assertThat(Oracle.solve(rows, grid).value()).isCloseTo(Oracle.optimum(rows, grid), within(1e-13 * largest));
    }

    @ParameterizedTest
    @EnumSource
    void theValueIsOptimal(Shape shape) {
        assertOptimal(shape.draw(320, 2, random), Shape.grid(320, 2, 0, random));
        assertOptimal(shape.draw(260, 3, random), Shape.grid(260, 3, 0, random));
        assertOptimal(shape.draw(100, 2, random), Shape.grid(101, 2, 0, random));
    }

    /** Too large for the Hungarian method; by duality, a plan is optimal if its prices bound the value it reaches. */
    @ParameterizedTest
    @EnumSource
    void theDualityGapVanishes(Shape shape) {
        Points rows = shape.draw(1500, 2, random);
        assertNoDualityGap(rows, Shape.grid(1500, 2, 0, random));
    }

    static void assertNoDualityGap(Points rows, Points grid) {
        DistinctPoints distinct = DistinctPoints.of(rows);
        Plan plan = Oracle.solve(rows, grid);
        double[] prices = plan.prices();
        double bound = 0;
        for (int i = 0; i < prices.length; i++) {
            bound += prices[i] * distinct.multiplicity(i) / rows.size();
        }
        for (double[] gains : Oracle.gains(grid, distinct.points())) {
            Arrays.setAll(gains, i -> gains[i] - prices[i]);
            bound += Arrays.stream(gains).max().orElseThrow() / grid.size();
        }
        double meanSize =
                Arrays.stream(rows.toRowMajor()).map(Math::abs).average().orElseThrow();
        assertThat(plan.value()).isCloseTo(bound, within(1e-12 * meanSize));
    }

    /** The total hides the other rows, so their part is compared alone. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void anOutlierLeavesTheOtherRowsOptimal(int d) {
        for (int trial = 0; trial < 3; trial++) {
            Points rows = Shape.ONE_OUTLIER.draw(250, d, random);
            Points grid = Shape.grid(250, d, 0, random);
            DistinctPoints distinct = DistinctPoints.of(rows);
            Plan plan = Transport.solve(distinct, grid, Cancellation.NEVER);
            double[] pull = Oracle.gains(rows, grid)[0];
            int farthest = IntStream.range(0, 250)
                    .reduce((a, b) -> pull[a] > pull[b] ? a : b)
                    .orElseThrow();
            assertThat(plan.observation(farthest)).isEqualTo(distinct.indexOfRow(0));
            double others = IntStream.range(0, 250)
                    .filter(j -> j != farthest)
                    .mapToDouble(j -> Oracle.dot(grid.row(j), distinct.points().row(plan.observation(j))))
                    .average()
                    .orElseThrow();
            assertThat(others).isCloseTo(Oracle.optimum(without(rows, 0), without(grid, farthest)), within(1e-13));
        }
    }

    /** The row that is held back at first may be the most central one, whose price then says nothing of the others'. */
    @Test
    void anOutlierBesideAGridOfOnePointLess() {
        for (int trial = 0; trial < 400; trial++) {
            int size = 16 + trial % 8;
            assertOptimal(Shape.ONE_OUTLIER.draw(size, 2, random), Shape.grid(size - 1, 2, 0, random));
        }
    }

    private static Points without(Points points, int left) {
        return Points.ofRows(IntStream.range(0, points.size())
                .filter(i -> i != left)
                .mapToObj(points::row)
                .toArray(double[][]::new));
    }

    @Test
    void airPollutionInLeeds() throws IOException {
        Path file = Path.of(System.getProperty("outward.shared"), "data/studies/leeds-air-winter.csv");
        assumeTrue(Files.exists(file), "the Leeds data are not on this machine");
        assertOptimal(Csv.read(file, 0, 5), Shape.grid(532, 5, 0, random));
        assertOptimal(Csv.read(file, 3, 2), Shape.grid(532, 2, 0, random));
    }

    @Test
    void madeUpAirPollution() {
        assertOptimal(Shape.WHOLE_NUMBERS.draw(532, 5, random), Shape.grid(532, 5, 0, random));
    }

    @Test
    void rawDanishAmounts() throws IOException {
        assertNoDualityGap(
                Csv.read(Csv.inCheckout("samples/data/danish-fire.csv"), 1, 3), Shape.grid(2167, 3, 0, random));
    }

    /** The gradient of a strictly convex function, here {@code |u|^2 / 2 + |u|^4}, is the only optimal map. */
    @Test
    void aPlantedOptimumIsFoundWhereRowsSquaredOverflowsAnInt() {
        int size = 47_000;
        Points grid = Shape.grid(size, 2, 0, random);
        double[] images = grid.toRowMajor();
        Arrays.setAll(images, at -> images[at] * (1 + 4 * Oracle.dot(grid.row(at / 2), grid.row(at / 2))));
        DistinctPoints distinct = DistinctPoints.of(Points.ofRowMajor(images, 2));
        Plan plan = Transport.solve(distinct, grid, Cancellation.NEVER);
        assertThat(IntStream.range(0, plan.size()).map(plan::observation).toArray())
                .isEqualTo(IntStream.range(0, size).map(distinct::indexOfRow).toArray());
    }

    /** Here the units of mass overflow an int too. On a line, the sorted plan is optimal. */
    @Test
    void twoHeavyRowsSplitAGridWhoseUnitsOverflowAnInt() {
        double[] values = new double[2 * 47_000];
        Arrays.fill(values, 0, 2 * 46_999, 1);
        Points grid = Shape.grid(47_001, 2, 0, random);
        double[] pulls = IntStream.range(0, 47_001)
                .mapToDouble(j -> grid.get(j, 0) + grid.get(j, 1))
                .sorted()
                .toArray();
        double expected = (Arrays.stream(pulls).sum() - pulls[0] - pulls[1] / 47_000) / 47_001;
        assertThat(Oracle.solve(Points.ofRowMajor(values, 2), grid).value()).isCloseTo(expected, within(1e-14));
    }
}
