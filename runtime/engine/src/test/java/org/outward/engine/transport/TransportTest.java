package org.outward.engine.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.core.Points;

class TransportTest {
    private final Random random = new Random(1);

    @Test
    void smallAssignmentsMatchBruteForce() {
        for (int trial = 0; trial < 300; trial++) {
            int size = 1 + random.nextInt(7);
            int d = 1 + random.nextInt(4);
            Points rows = (trial % 2 == 0 ? Shape.NORMAL : Shape.WHOLE_NUMBERS).draw(size, d, random);
            Points grid = Shape.grid(size, d, random.nextInt(3), random);
            assertThat(Oracle.solve(rows, grid).value())
                    .isCloseTo(Oracle.bruteForce(Oracle.gains(rows, grid)), within(1e-13));
        }
    }

    @Test
    void anySizesAndShapesMatchTheHungarianMethod() {
        for (int trial = 0; trial < 400; trial++) {
            Shape shape = Shape.values()[trial % Shape.values().length];
            int d = 1 + random.nextInt(5);
            int size = 1 + random.nextInt(60);
            int gridpoints = random.nextBoolean() ? 1 + random.nextInt(60) : Math.max(1, size - 3 + random.nextInt(7));
            Points grid =
                    Shape.grid(gridpoints, d, random.nextInt(4) == 0 ? random.nextInt(gridpoints + 1) : 0, random);
            HardShapesTest.assertOptimal(shape.draw(size, d, random), grid);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "150, 300, 2, 0",
        "300, 150, 2, 0",
        "160, 161, 2, 0",
        "160, 159, 3, 0",
        "160, 165, 2, 0",
        "170, 113, 2, 0",
        "300, 300, 2, 120",
        "300, 300, 9, 0",
        "200, 200, 20, 0",
        "150, 151, 1, 20"
    })
    void largerProblemsMatchTheHungarianMethod(int size, int gridpoints, int d, int origins) {
        HardShapesTest.assertOptimal(Shape.CAUCHY.draw(size, d, random), Shape.grid(gridpoints, d, origins, random));
    }

    @Test
    void massesAndPricesKeepTheirContract() {
        DistinctPoints distinct = DistinctPoints.of(Shape.WHOLE_NUMBERS.draw(400, 2, random));
        Points grid = Shape.grid(301, 2, 30, random);
        Plan plan = Transport.solve(distinct, grid, () -> false);
        double[][] gains = Oracle.gains(grid, distinct.points());
        double[] prices = plan.prices();
        double[] received = new double[prices.length];
        double[] sent = new double[grid.size()];
        for (int e = 0; e < plan.size(); e++) {
            double[] row = gains[plan.gridpoint(e)];
            double best = IntStream.range(0, prices.length)
                    .mapToDouble(i -> row[i] - prices[i])
                    .max()
                    .orElseThrow();
            assertThat(row[plan.observation(e)] - prices[plan.observation(e)]).isCloseTo(best, within(1e-12));
            received[plan.observation(e)] += plan.mass(e);
            sent[plan.gridpoint(e)] += plan.mass(e);
        }
        assertThat(Arrays.stream(sent)).allSatisfy(mass -> assertThat(mass).isCloseTo(1.0 / 301, within(1e-16)));
        for (int i = 0; i < received.length; i++) {
            assertThat(received[i]).isCloseTo(distinct.multiplicity(i) / 400.0, within(1e-15));
        }
        assertThat(IntStream.range(0, plan.size()).map(plan::gridpoint).toArray())
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-250, 1e-9, 1e9, 1e250})
    void scalingChangesNothingButTheScale(double factor) {
        Points rows = Shape.CAUCHY.draw(500, 3, random);
        Points grid = Shape.grid(500, 3, 0, random);
        Plan plain = Oracle.solve(rows, grid);
        Plan scaled = Oracle.solve(
                Points.ofRowMajor(
                        Arrays.stream(rows.toRowMajor()).map(x -> x * factor).toArray(), 3),
                grid);
        assertThat(partners(scaled)).isEqualTo(partners(plain));
        assertThat(scaled.value() / factor).isCloseTo(plain.value(), within(1e-12));
    }

    @Test
    void aLargeShiftChangesNoPartner() {
        // Rounded so that the shift is exact.
        double[] values =
                random.doubles(1000).map(x -> Math.rint(x * 0x1p20) / 0x1p20).toArray();
        Points shifted =
                Points.ofRowMajor(Arrays.stream(values).map(x -> x + 1e9).toArray(), 2);
        Points grid = Shape.grid(500, 2, 0, random);
        assertThat(partners(Oracle.solve(shifted, grid)))
                .isEqualTo(partners(Oracle.solve(Points.ofRowMajor(values, 2), grid)));
    }

    @Test
    void rowOrderChangesNoBitEvenWhereManyPlansAreOptimal() {
        Points rows = Shape.WHOLE_NUMBERS.draw(600, 3, random);
        Points grid = Shape.grid(601, 3, 100, random);
        List<double[]> shuffled =
                Arrays.asList(IntStream.range(0, 600).mapToObj(rows::row).toArray(double[][]::new));
        Collections.shuffle(shuffled, random);
        assertThat(Oracle.solve(Points.ofRows(shuffled.toArray(double[][]::new)), grid))
                .usingRecursiveComparison()
                .isEqualTo(Oracle.solve(rows, grid));
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 500, 500, 2", "TRENDING, 150, 3000, 3"})
    void cancellingIsHeardAtEveryStage(Shape shape, int size, int gridpoints, int d) {
        DistinctPoints distinct = DistinctPoints.of(shape.draw(size, d, random));
        Points grid = Shape.grid(gridpoints, d, 0, random);
        AtomicInteger questions = new AtomicInteger();
        Transport.solve(distinct, grid, () -> questions.incrementAndGet() < 0);
        assertThat(questions.get()).isGreaterThan(grid.size());
        for (int tenths = 0; tenths <= 10; tenths++) {
            AtomicInteger patience = new AtomicInteger(questions.get() * tenths / 10);
            assertThatThrownBy(() -> Transport.solve(distinct, grid, () -> patience.decrementAndGet() <= 0))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void cloudsThatCannotBeMatchedAreRefused() {
        Points plane = Shape.grid(3, 2, 0, random);
        Points empty = Points.ofRowMajor(new double[0], 2);
        assertThatIllegalArgumentException().isThrownBy(() -> Oracle.solve(empty, plane));
        assertThatIllegalArgumentException().isThrownBy(() -> Oracle.solve(plane, empty));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Oracle.solve(plane, Shape.grid(3, 3, 0, random)))
                .withMessageContaining("dimension 3");
    }

    @Test
    void equalRowsMergeInLexicographicOrder() {
        DistinctPoints distinct =
                DistinctPoints.of(Points.ofRowMajor(new double[] {1, 2, -0.0, 5, 1, -3, 0.0, 5, 1, 2, 1, 2}, 2));
        assertThat(distinct.points().toRowMajor()).containsExactly(0.0, 5, 1, -3, 1, 2);
        assertThat(IntStream.range(0, 3).map(distinct::multiplicity)).containsExactly(2, 1, 3);
        assertThat(IntStream.range(0, distinct.rows()).map(distinct::indexOfRow))
                .containsExactly(2, 0, 1, 0, 2, 2);
    }

    private static int[] partners(Plan plan) {
        return IntStream.range(0, plan.size()).map(plan::observation).toArray();
    }
}
