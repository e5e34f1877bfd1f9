package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Vectors;
import org.outward.engine.internal.volume.Estimates;
import org.outward.engine.internal.volume.ImageVolumes;

/** Turns a request for the volumes of some orders into one for the images of nested balls. */
final class Regions {
    private Regions() {}

    static List<Volume> volumes(Quantiles quantiles, double[] orders, Workers workers) {
        Fit fit = quantiles.fit();
        requireSupported(fit);
        double[] radii = Arrays.stream(orders).map(fit::radiusOfOrder).toArray();
        if (radii.length == 0) {
            return List.of();
        }
        double[] ascending = Arrays.stream(radii).distinct().sorted().toArray();
        Estimates estimates = ImageVolumes.of(quantiles.map(workers), ascending, workers);
        return IntStream.range(0, orders.length)
                .mapToObj(at -> {
                    int index = Arrays.binarySearch(ascending, radii[at]);
                    return new Volume(
                            orders[at],
                            checked(estimates.values()[index]),
                            checked(estimates.errors()[index]));
                })
                .toList();
    }

    private static void requireSupported(Fit fit) {
        if (fit.dimension() > Limits.MAX_VOLUME_DIMENSION) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "Volumes are computed for at most %s columns, but the data have %s. Choose fewer columns.",
                    Limits.MAX_VOLUME_DIMENSION,
                    fit.dimension());
        }
        double size = Vectors.typicalNorm(fit.sample().points());
        if (size > 0 && StrictMath.pow(size, fit.dimension()) < Limits.MIN_SPREAD) {
            throw MethodException.of(
                    Reason.LIMIT, "The volume is too small to compute with. Give the data in a smaller unit.");
        }
        if (fit.layout().positive()) {
            throw MethodException.of(
                    Reason.UNSUPPORTED,
                    "A positive grid has no volumes, because its contours do not close. Use a grid on the whole ball.");
        }
    }

    private static double checked(double volume) {
        if (!Double.isFinite(volume)) {
            throw MethodException.of(
                    Reason.LIMIT, "The volume is too large to compute with. Give the data in a larger unit.");
        }
        // An estimate of a tiny volume, as a difference, can fall just below 0.
        return Math.max(0, volume);
    }
}
