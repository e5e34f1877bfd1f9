package org.outward.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Workers;

/**
 * A sample's volumes beside those of the law that is fitted to it.
 *
 * @param volumes the sample's volume for each order p
 * @param perRow the law's volume for each of the p N rows that the region holds
 */
record VolumeCurve(double[] volumes, double[] perRow) {
    static VolumeCurve of(Quantiles quantiles, Law law, double[] orders, Workers workers) {
        double[] volumes = quantiles.volumes(orders, workers).stream()
                .mapToDouble(Volume::value)
                .toArray();
        Fit fit = quantiles.fit();
        double[] perRow = fit.referenceVolumes(law, orders, workers);
        Arrays.setAll(perRow, at -> perRow[at] / (orders[at] * fit.rows()));
        if (!Arrays.stream(perRow).allMatch(volume -> volume > 0 && Double.isFinite(volume))) {
            throw MethodException.of(
                    Reason.LIMIT,
                    "The volumes of the law are too large or too small to compute with. Standardize the columns.");
        }
        return new VolumeCurve(volumes, perRow);
    }

    /** Returns the volumes counted in rows, which no longer depend on the sample's scale. */
    double[] inRows() {
        return IntStream.range(0, volumes.length)
                .mapToDouble(at -> volumes[at] / perRow[at])
                .toArray();
    }
}
