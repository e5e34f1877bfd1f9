package org.outward.engine.transport;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.search.Indices;

/** Spoils optimal plans in each way that the check is meant to notice. */
class OptimalityCheckTest {
    private static final int SIZE = 600;
    private static final String BETTER_PARTNER = "better partner";

    private final Random random = new Random(3);
    private DistinctPoints distinct;
    private Points grid;
    private int[] partners;
    private double[] masses;
    private double[] prices;

    private void solve(Shape shape, int d) {
        distinct = DistinctPoints.of(shape.draw(SIZE, d, random));
        grid = Shape.grid(SIZE, d, 0, random);
        Plan plan = Transport.solve(distinct, grid, Cancellation.NEVER);
        partners = IntStream.range(0, SIZE).map(plan::observation).toArray();
        masses = IntStream.range(0, SIZE).mapToDouble(plan::mass).toArray();
        prices = plan.prices();
        verify();
    }

    private void verify() {
        OptimalityCheck.verify(
                distinct,
                grid,
                new Plan(partners, Indices.identity(SIZE), masses, prices, 0, true),
                Workers.SERIAL,
                proved -> {});
    }

    private void assertRejected(String reason) {
        assertThatIllegalStateException().isThrownBy(this::verify).withMessageContaining(reason);
    }

    private void swap(int j, int k) {
        int partner = partners[j];
        partners[j] = partners[k];
        partners[k] = partner;
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 1", "CAUCHY, 2", "ONE_OUTLIER, 2", "ON_A_LINE, 2", "ONE_OUTLIER, 3", "NORMAL, 9"})
    void swappedPartnersAreRejected(Shape shape, int d) {
        solve(shape, d);
        for (int j = 1; j < SIZE; j += 30) {
            swap(j - 1, j);
            assertRejected(BETTER_PARTNER);
            swap(j - 1, j);
        }
    }

    /** Lowers one price until a single pair fails by 1e-10, to show that the bounds skip no pair. */
    @ParameterizedTest
    @CsvSource({"NORMAL, 1", "NORMAL, 2", "ONE_OUTLIER, 2", "ON_A_LINE, 2", "ONE_OUTLIER, 3", "NORMAL, 6"})
    void oneTinyViolationIsRejectedWhereverItIs(Shape shape, int d) {
        solve(shape, d);
        double[][] gains = Oracle.gains(grid, distinct.points());
        int outlier = distinct.indexOfRow(0);
        for (int i = 0; i < SIZE; i += 7) {
            double slack = Double.POSITIVE_INFINITY;
            for (int j = 0; j < SIZE; j++) {
                if (partners[j] != i && partners[j] != outlier) {
                    slack = Math.min(slack, gains[j][partners[j]] - prices[partners[j]] - gains[j][i] + prices[i]);
                }
            }
            if (i != outlier) {
                double price = prices[i];
                prices[i] -= slack + 1e-10;
                assertRejected(BETTER_PARTNER);
                prices[i] = price;
            }
        }
    }

    @Test
    void pricesTooLargeToShowAnyDifferenceAreRejected() {
        solve(Shape.NORMAL, 2);
        Arrays.fill(prices, 1e30);
        assertRejected(BETTER_PARTNER);
        prices[5] = Double.NaN;
        assertRejected("not finite");
    }

    @Test
    void wrongMassesAreRejected() {
        solve(Shape.NORMAL, 2);
        partners[0] = partners[1];
        assertRejected("an observation has the wrong mass");
        masses[0] *= 2;
        assertRejected("a gridpoint has the wrong mass");
        masses[0] *= 1 + 1e-12;
        assertRejected("a mass is impossible");
        masses[0] = -masses[1];
        assertRejected("a mass is impossible");
    }
}
