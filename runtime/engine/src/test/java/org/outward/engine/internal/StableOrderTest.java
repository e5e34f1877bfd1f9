package org.outward.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.engine.core.Cancellation;

class StableOrderTest {
    /** The order of equal keys shapes the search tree, and so decides which of two level planes is found. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 64, 65, 1000})
    void itGivesTheOrderOfTheLibrarysStableSort(int size) {
        SplittableRandom random = new SplittableRandom(size);
        int[] items = random.ints(size).toArray();
        double[] keys = random.doubles(size, -5, 5).map(Math::rint).toArray();
        int[] expected = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> keys[k]))
                .mapToInt(k -> items[k])
                .toArray();
        assertThat(StableOrder.of(items, keys, Cancellation.NEVER)).isEqualTo(expected);
    }
}
