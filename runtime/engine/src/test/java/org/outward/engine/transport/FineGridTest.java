package org.outward.engine.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** Grids with many points for each row, and other solves that are shared among threads. */
class FineGridTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource
    void smallProblemsMatchTheHungarianMethod(Shape shape) {
        for (int trial = 0; trial < 8; trial++) {
            int size = 1 + random.nextInt(24);
            int d = 2 + random.nextInt(4);
            int gridpoints = size * (6 + random.nextInt(6)) + trial % 2 * random.nextInt(size);
            HardShapesTest.assertOptimal(
                    shape.draw(size, d, random), Shape.grid(gridpoints, d, trial % 4 == 0 ? size : 0, random));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theDualityGapVanishes(Shape shape) {
        HardShapesTest.assertNoDualityGap(shape.draw(300, 2, random), Shape.grid(6000, 2, 0, random));
        HardShapesTest.assertNoDualityGap(shape.draw(200, 4, random), Shape.grid(2501, 4, 0, random));
    }

    @ParameterizedTest
    @CsvSource({
        "WHOLE_NUMBERS, 400, 8000, 3",
        "TWO_FAR_CLUSTERS, 300, 6000, 2",
        "TRENDING, 500, 10000, 5",
        "CAUCHY, 20000, 20000, 2"
    })
    void threadsChangeNoBit(Shape shape, int size, int gridpoints, int d) {
        Points rows = shape.draw(size, d, random);
        Points grid = Shape.grid(gridpoints, d, 0, random);
        ExecutorService executor = Executors.newCachedThreadPool();
        try {
            Plan shared = Transport.solve(
                    DistinctPoints.of(rows),
                    grid,
                    Route.SHARED,
                    Workers.on(executor, 3, Cancellation.NEVER),
                    share -> {});
            assertThat(shared)
                    .usingRecursiveComparison()
                    .isEqualTo(
                            Transport.solve(DistinctPoints.of(rows), grid, Route.SHARED, Workers.SERIAL, share -> {}));
        } finally {
            executor.shutdown();
        }
    }
}
