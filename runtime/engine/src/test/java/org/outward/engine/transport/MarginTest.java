package org.outward.engine.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

class MarginTest {
    private final Random random = new Random(4);

    private record Program(Points observations, Points ranks, double[] start) {
        Margin maximise() {
            return Margin.maximise(observations, ranks, start, Cancellation.NEVER);
        }

        Program fromZero() {
            return new Program(observations, ranks, new double[start.length]);
        }

        /** Returns the least {@code psi_i(F_i) - psi_j(F_i)}, over the points whose lambda is below a limit. */
        double marginOf(double[] lambda, double limit) {
            double[][] gains = Oracle.gains(ranks, observations);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < lambda.length; i++) {
                for (int j = 0; j < lambda.length; j++) {
                    if (i != j && lambda[i] < limit && lambda[j] < limit) {
                        least = Math.min(least, gains[i][i] - lambda[i] - gains[i][j] + lambda[j]);
                    }
                }
            }
            return least;
        }
    }

    private Program program(Points rows, int gridpoints, int origins, int grids) {
        DistinctPoints distinct = DistinctPoints.of(rows);
        int d = rows.dimension();
        double[][] ranks = new double[distinct.points().size()][d];
        double[] start = new double[ranks.length];
        for (int k = 0; k < grids; k++) {
            Points grid = Shape.grid(gridpoints, d, origins, random);
            Plan plan = Oracle.solve(rows, grid);
            double[] prices = plan.prices();
            Arrays.setAll(start, i -> start[i] + prices[i] / grids);
            for (int e = 0; e < plan.size(); e++) {
                double[] rank = ranks[plan.observation(e)];
                double[] u = grid.row(plan.gridpoint(e));
                double weight = plan.mass(e) * rows.size() / distinct.multiplicity(plan.observation(e)) / grids;
                Arrays.setAll(rank, c -> rank[c] + weight * u[c]);
            }
        }
        return new Program(distinct.points(), Points.ofRows(ranks), start);
    }

    /** The expected values are from SciPy's HiGHS. */
    @ParameterizedTest
    @CsvSource({"small-d2, 2, 0.0002667288741780948", "small-d3, 3, 0.0005345934241657024"})
    void deltaMatchesALinearProgram(String name, int d, double expected) throws IOException {
        Path folder = Csv.inCheckout("runtime/engine/src/test/resources/reference/" + name);
        Points data = Csv.read(folder.resolve("data.csv"), 0, d);
        Program program = new Program(data, Csv.read(folder.resolve("ranks.csv"), 0, d), new double[data.size()]);
        Margin margin = program.maximise();
        assertThat(margin.delta()).isCloseTo(expected, withinPercentage(1e-7));
        assertThat(program.marginOf(margin.lambda(), Double.MAX_VALUE)).isCloseTo(expected, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"ALL_ROWS_EQUAL", "ONE_OUTLIER"})
    void deltaMatchesKarpAndLambdaReachesIt(Shape shape) {
        for (int trial = 0; trial < 8; trial++) {
            int size = 30 + random.nextInt(80);
            Points rows = shape.draw(size, 1 + trial % 4, random);
            Program program = program(rows, trial % 3 == 0 ? size + 1 : size, 0, trial < 4 ? 1 : 5);
            double tolerance = 1e-13
                    * Arrays.stream(rows.toRowMajor()).map(Math::abs).max().orElseThrow();
            double expected = Oracle.leastCycleMean(program.observations(), program.ranks());
            for (Margin margin :
                    new Margin[] {program.maximise(), program.fromZero().maximise()}) {
                assertThat(margin.delta()).isCloseTo(expected, within(tolerance));
                assertThat(program.marginOf(margin.lambda(), Double.MAX_VALUE)).isCloseTo(expected, within(tolerance));
                assertThat(Arrays.stream(margin.lambda()).min()).hasValue(0);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "ONE_OUTLIER", "MOSTLY_ZERO"})
    void lambdaReachesDeltaAmongAllPairsOfALargerSample(Shape shape) {
        Program program = program(shape.draw(1200, 2, random), 1200, 0, 3);
        Margin margin = program.maximise();
        assertThat(margin.delta())
                .isPositive()
                .isCloseTo(program.fromZero().maximise().delta(), within(1e-13));
        assertThat(program.marginOf(margin.lambda(), 1e6)).isCloseTo(margin.delta(), within(1e-13));
    }

    @Test
    void tiedRanksLeaveNoMargin() {
        for (Program program : new Program[] {
            program(Shape.NORMAL.draw(300, 2, random), 300, 40, 1), program(Shape.NORMAL.draw(300, 3, random), 97, 0, 1)
        }) {
            Margin margin = program.maximise();
            assertThat(margin.delta()).isZero();
            assertThat(program.marginOf(margin.lambda(), Double.MAX_VALUE)).isCloseTo(0, within(1e-13));
        }
    }

    @Test
    void nothingConstrainsASinglePoint() {
        Margin margin =
                program(Shape.ALL_ROWS_EQUAL.draw(5, 2, random), 5, 0, 1).maximise();
        assertThat(margin.lambda()).containsExactly(0);
        assertThat(margin.delta()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void badArgumentsAreRefusedAndCancellingIsHeard() {
        Points points = Shape.grid(4, 2, 0, random);
        assertThatIllegalArgumentException().isThrownBy(new Program(points, points, new double[3])::maximise);
        assertThatIllegalArgumentException()
                .isThrownBy(new Program(points, points, new double[] {0, 0, 0, Double.NaN})::maximise);
        assertThatThrownBy(() -> Margin.maximise(points, points, new double[4], () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
