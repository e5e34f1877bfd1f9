package org.outward.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.outward.engine.Law;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** Holds the pruned sums and the series against the sum over all planes. */
class SoftmaxTest {
    /** Clouds with a spread of about one unit. */
    enum Shape {
        PLAIN(1),
        OUTLIERS(1),
        EQUAL_ROWS(1),
        EQUAL_RANKS(1),
        THIN(1),
        CONSTANT_COLUMN(1),
        TINY_UNIT(1e-120),
        HUGE_UNIT(1e90);

        final double unit;

        Shape(double unit) {
            this.unit = unit;
        }

        double[] bend(int index, double[] row) {
            return switch (this) {
                case OUTLIERS -> Vectors.times(index < 12 ? StrictMath.pow(10, 1 + index) : 1, row);
                case THIN, CONSTANT_COLUMN -> {
                    row[row.length - 1] *= this == THIN ? 1e-9 : 0;
                    yield row;
                }
                default -> Vectors.times(unit, row);
            };
        }
    }

    /** The planes that touch the potential whose conjugate is sqrt(4 + |x|^2), with the ranks at which they do. */
    private record Case(SoftmaxMap map, Points ranks) {
        static Case of(Shape shape, int size, int dimension, double xi) {
            Points drawn = Law.t(4).sample(size, dimension, size + dimension);
            SplittableRandom random = new SplittableRandom(size);
            double[][] rows = new double[size][];
            double[][] ranks = new double[size][];
            double[] prices = new double[size];
            double[] counts = new double[size];
            for (int i = 0; i < size; i++) {
                rows[i] = shape.bend(i, drawn.row(i));
                prices[i] = StrictMath.hypot(2 * shape.unit, Vectors.norm(rows[i]));
                ranks[i] = Arrays.stream(Vectors.times(1 / prices[i], rows[i]))
                        .map(u -> shape == Shape.EQUAL_RANKS ? Math.rint(2 * u) / 3 : u)
                        .toArray();
                counts[i] = shape == Shape.EQUAL_ROWS ? Math.floor(1 / StrictMath.pow(random.nextDouble(), 1.5)) : 1;
            }
            Envelope planes = new Envelope(Points.ofRows(rows), prices, Points.ofRows(ranks), Cancellation.NEVER);
            return new Case(new SoftmaxMap(planes, counts, xi / shape.unit, Cancellation.NEVER), Points.ofRows(ranks));
        }

        SoftmaxMap.Expansion naive(double[] u) {
            Envelope planes = map.envelope();
            int size = ranks.size();
            double[] heights = new double[size];
            Arrays.setAll(heights, i -> planes.height(i, u));
            double highest = Arrays.stream(heights).max().orElseThrow();
            double[] weights = new double[size];
            Arrays.setAll(weights, i -> map.multiplicities()[i] * StrictMath.exp(map.xi() * (heights[i] - highest)));
            double total = Vectors.sum(weights);
            double[] mean = Vectors.mean(planes.points(), weights);
            double[][] hessian = new double[u.length][u.length];
            for (int i = 0; i < size; i++) {
                for (int r = 0; r < u.length && weights[i] > 0; r++) {
                    double pull = map.xi() * weights[i] / total * (planes.coordinate(i, r) - mean[r]);
                    for (int c = 0; c < u.length; c++) {
                        hessian[r][c] += pull * (planes.coordinate(i, c) - mean[c]);
                    }
                }
            }
            return new SoftmaxMap.Expansion(highest + StrictMath.log(total) / map.xi(), mean, hessian);
        }

        /** Each column is held to its own scale, or to the value where an outlier makes that larger. */
        void assertImage(double[] image, double[] u) {
            double[] expected = naive(u).gradient();
            for (int c = 0; c < u.length; c++) {
                double scale = map.envelope().columnScales()[c] + Math.abs(expected[c]);
                assertThat(image[c])
                        .as(() -> "xi " + map.xi() + " at " + Arrays.toString(u))
                        .isCloseTo(expected[c], within(1e-12 * scale));
            }
        }

        long bySeries() {
            return SoftmaxImages.countBySeries(map, ranks);
        }
    }

    static Stream<Arguments> shapesAndDimensions() {
        return Arrays.stream(Shape.values())
                .flatMap(shape -> IntStream.of(1, 2, 3, 4, 6, 9).mapToObj(dimension -> Arguments.of(shape, dimension)));
    }

    @ParameterizedTest
    @MethodSource("shapesAndDimensions")
    void imagesOfManyPointsAreThoseOfThePlainSum(Shape shape, int dimension) {
        for (double xi : new double[] {1e-100, 1e-6, 0.3, 3, 30, 1e4, 1e11}) {
            Case given = Case.of(shape, dimension <= 3 ? 1500 : 300, dimension, xi);
            Points images = SoftmaxImages.of(given.map(), given.ranks(), Workers.SERIAL);
            // The outliers come first.
            for (int i = 0; i < images.size(); i += i < 12 ? 1 : 29) {
                given.assertImage(images.row(i), given.ranks().row(i));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PLAIN, 1, 30",
        "PLAIN, 2, 3",
        "OUTLIERS, 2, 3",
        "EQUAL_ROWS, 2, 3",
        "THIN, 2, 10",
        "TINY_UNIT, 2, 3",
        "HUGE_UNIT, 2, 3",
        "PLAIN, 3, 0.2"
    })
    void seriesServeMostPointsAndHoldAtTheRim(Shape shape, int dimension, double xi) {
        Case given = Case.of(shape, 6000, dimension, xi);
        assertThat(given.bySeries()).isGreaterThan(5000);
        Points images = SoftmaxImages.of(given.map(), given.ranks(), Workers.SERIAL);
        for (int i = 0; i < images.size(); i++) {
            double[] u = given.ranks().row(i);
            if (i % 50 == 0 || Vectors.norm(u) > 0.95) {
                given.assertImage(images.row(i), u);
            }
        }
    }

    /** A batch is chosen only where many planes have weight, but must hold at its other points too. */
    @ParameterizedTest
    @MethodSource("shapesAndDimensions")
    void batchesAreThePlainSumForAnyXi(Shape shape, int dimension) {
        int[] all = IntStream.range(0, 100).toArray();
        for (double xi : new double[] {1e-100, 1, 100, 1e4, 1e11}) {
            Case given = Case.of(shape, all.length, dimension, xi);
            BatchSums sums = new BatchSums(given.map(), all, given.ranks(), all, Cancellation.NEVER);
            for (int i : all) {
                given.assertImage(sums.mean(i), given.ranks().row(i));
            }
        }
    }

    /** Between the planes of x = 0 and x = 1, with equal prices, Q(u) is the logistic function of xi u. */
    @ParameterizedTest
    @CsvSource({"0.001, 3e-15", "1, 3e-15", "15, 2e-14", "40, 1e-10"})
    void aBatchKeepsTheDigitsOfSmallWeights(double xi, double tolerance) {
        Points line = Points.ofColumns(new double[] {0, 1});
        Envelope planes = new Envelope(line, new double[2], line, Cancellation.NEVER);
        SoftmaxMap map = new SoftmaxMap(planes, new double[] {1, 1}, xi, Cancellation.NEVER);
        double[] u = new SplittableRandom(1).doubles(20_000, -1, 0).toArray();
        int[] all = IntStream.range(0, u.length).toArray();
        BatchSums sums = new BatchSums(map, new int[] {0, 1}, Points.ofColumns(u), all, Cancellation.NEVER);
        double worst = Arrays.stream(all)
                .mapToDouble(i -> Math.abs(sums.mean(i)[0] * (1 + StrictMath.exp(-xi * u[i])) - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(tolerance);
    }

    @Test
    void aLargeXiIsLeftToDirectSums() {
        assertThat(Case.of(Shape.PLAIN, 3000, 2, 1e4).bySeries()).isZero();
    }

    @ParameterizedTest
    @MethodSource("shapesAndDimensions")
    void expansionsAreThoseOfThePlainSumWhateverCameBefore(Shape shape, int dimension) {
        for (double xi : new double[] {1e-6, 3, 300, 1e11}) {
            Case given = Case.of(shape, 700, dimension, xi);
            var expansions = given.map().expansions();
            for (int i = 12; i < 32; i++) {
                double[] u = given.ranks().row(i);
                SoftmaxMap.Expansion found = expansions.apply(u);
                SoftmaxMap.Expansion expected = given.naive(u);
                given.assertImage(found.gradient(), u);
                assertThat(found.potential())
                        .isEqualTo(given.map().potential(u))
                        .isCloseTo(expected.potential(), within(1e-12 * (shape.unit + Math.abs(expected.potential()))));
                double trace = IntStream.range(0, dimension)
                        .mapToDouble(c -> expected.hessian()[c][c])
                        .sum();
                for (int r = 0; r < dimension; r++) {
                    assertThat(found.hessian()[r])
                            .containsExactly(expected.hessian()[r], within(1e-11 * (shape.unit + trace)));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "2, 300", "5, 3"})
    void threadsChangeNoBit(int dimension, double xi) {
        Case given = Case.of(Shape.OUTLIERS, 4000, dimension, xi);
        Points serial = SoftmaxImages.of(given.map(), given.ranks(), Workers.SERIAL);
        for (int threads : List.of(2, 5)) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                assertThat(SoftmaxImages.of(given.map(), given.ranks(), Workers.on(pool, threads, Cancellation.NEVER)))
                        .isEqualTo(serial);
            } finally {
                pool.shutdown();
            }
        }
    }
}
