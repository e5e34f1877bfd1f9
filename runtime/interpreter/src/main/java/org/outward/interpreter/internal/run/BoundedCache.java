package org.outward.interpreter.internal.run;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Ints;
import java.util.function.ToLongFunction;

/** Makes caches that drop what was least recently used once they hold too many bytes. */
public final class BoundedCache {
    private BoundedCache() {}

    /** The values are held softly too, so that a cache gives way before a run lacks memory. */
    public static <K, V> Cache<K, V> of(long mostBytes, ToLongFunction<V> bytes) {
        return CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .softValues()
                .maximumWeight(mostBytes)
                .weigher((K key, V value) -> Ints.saturatedCast(bytes.applyAsLong(value)))
                .build();
    }
}
