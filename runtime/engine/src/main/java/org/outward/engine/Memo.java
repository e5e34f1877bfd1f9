package org.outward.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value computed when first needed, by the call that needs it. A failed or cancelled computation leaves nothing
 * behind. There is no lock, so no caller waits where it cannot be cancelled; two that race compute equal values.
 */
final class Memo<T> {
    private volatile @Nullable T value;

    T get(Supplier<T> computation) {
        T known = value;
        if (known == null) {
            known = computation.get();
            value = known;
        }
        return known;
    }
}
