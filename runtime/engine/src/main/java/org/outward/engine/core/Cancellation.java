package org.outward.engine.core;

import java.util.concurrent.CancellationException;

/** Tells long work that its result is no longer wanted. It is asked often, from any thread. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean requested();

    /** Throws a {@link CancellationException} once cancelling was requested. */
    default void check() {
        if (requested()) {
            throw new CancellationException();
        }
    }
}
