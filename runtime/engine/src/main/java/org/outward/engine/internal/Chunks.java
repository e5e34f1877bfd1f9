package org.outward.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.outward.engine.core.Workers;

/** Runs many small tasks in parallel, handing them out in chunks. */
public final class Chunks {
    private static final int SIZE = 256;

    private Chunks() {}

    public static <T> List<T> map(Workers workers, int count, IntFunction<T> task) {
        List<List<T>> chunks = workers.map((count + SIZE - 1) / SIZE, chunk -> {
            List<T> results = new ArrayList<>(SIZE);
            for (int index = chunk * SIZE; index < Math.min(count, (chunk + 1) * SIZE); index++) {
                workers.cancellation().check();
                results.add(task.apply(index));
            }
            return results;
        });
        return chunks.stream().flatMap(List::stream).toList();
    }
}
