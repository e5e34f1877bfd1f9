package org.outward.interpreter.internal.run;

import com.google.common.cache.Cache;
import com.google.common.collect.MapMaker;
import java.time.Duration;
import java.util.Map;
import java.util.function.LongSupplier;
import org.outward.engine.Fit;
import org.outward.engine.FitSettings;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** Fits by the very numbers and settings that they were made from, so that none can be stale. */
public final class FitCache {
    private record Key(Points points, FitSettings settings) {}

    private final Cache<Key, Fit> fits;
    private final Map<Fit, Duration> times = new MapMaker().weakKeys().makeMap();
    private final LongSupplier clock;

    public FitCache(long mostBytes, LongSupplier clock) {
        this.clock = clock;
        fits = BoundedCache.of(
                mostBytes, fit -> fit.estimatedBytes() + (long) Double.BYTES * fit.rows() * fit.dimension());
    }

    public Fit fit(Points points, FitSettings settings, Workers workers) {
        Key key = new Key(points, settings);
        Fit fit = fits.getIfPresent(key);
        if (fit == null) {
            long started = clock.getAsLong();
            fit = Fit.of(points, settings, workers);
            times.put(fit, Duration.ofNanos(clock.getAsLong() - started));
            fits.put(key, fit);
        }
        return fit;
    }

    /** How long a fit took when it was made, which foretells the time of others like it. */
    Duration timeOf(Fit fit) {
        return times.getOrDefault(fit, Duration.ZERO);
    }

    public void clear() {
        fits.invalidateAll();
    }
}
