package org.outward.engine.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private final ExecutorService pool = Executors.newFixedThreadPool(2);
    private final Workers workers = Workers.on(pool, 3, Cancellation.NEVER);

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    @Test
    void nestedCallsGiveResultsInOrder() {
        assertThat(workers.map(3, i -> workers.map(2, j -> 10 * i + j)))
                .containsExactly(List.of(0, 1), List.of(10, 11), List.of(20, 21));
    }

    @Test
    void theFailureOfTheLowestIndexWins() {
        assertThatThrownBy(() -> workers.map(100, i -> {
                    if (i >= 7) {
                        throw new IllegalStateException("task " + i);
                    }
                    return i;
                }))
                .hasMessage("task 7");
    }

    @Test
    void cancellingStopsTheTasks() {
        assertThatThrownBy(() -> Workers.on(pool, 3, () -> true).map(5, i -> i))
                .isInstanceOf(CancellationException.class);
    }
}
