package org.outward.interpreter.internal.run;

import com.google.common.cache.Cache;
import org.outward.engine.Fit;
import org.outward.engine.FitSettings;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** Fits by the very numbers and settings that they were made from, so that none can be stale. */
public final class FitCache {
    private record Key(Points points, FitSettings settings) {}

    private final Cache<Key, Fit> fits;

    public FitCache(long mostBytes) {
        fits = BoundedCache.of(
                mostBytes, fit -> fit.estimatedBytes() + (long) Double.BYTES * fit.rows() * fit.dimension());
    }

    public Fit fit(Points points, FitSettings settings, Workers workers) {
        Key key = new Key(points, settings);
        Fit fit = fits.getIfPresent(key);
        if (fit == null) {
            fit = Fit.of(points, settings, workers);
            fits.put(key, fit);
        }
        return fit;
    }

    public void clear() {
        fits.invalidateAll();
    }
}
