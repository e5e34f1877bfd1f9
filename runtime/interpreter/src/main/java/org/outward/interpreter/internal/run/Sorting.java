package org.outward.interpreter.internal.run;

import java.util.Comparator;
import org.outward.engine.core.Cancellation;

/** Sorting millions of rows takes seconds, and has no other place at which to hear a cancel. */
public final class Sorting {
    private static final int COMPARISONS_PER_CHECK = 4096;

    private Sorting() {}

    /** The same order, for one sort on one thread. */
    public static <T> Comparator<T> cancellable(Comparator<T> order, Cancellation cancellation) {
        return new Comparator<>() {
            private int comparisons;

            @Override
            public int compare(T one, T other) {
                if (++comparisons % COMPARISONS_PER_CHECK == 0) {
                    cancellation.check();
                }
                return order.compare(one, other);
            }
        };
    }
}
