package org.outward.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/**
 * The band in which the volumes of a sample from a law lie at all orders at once, and the test of that law. Internal:
 * not part of the stable API.
 *
 * <p>B samples of the data's size are drawn from the fitted law, and each is treated as the data were: the same grids,
 * the same smoothing, and the law fitted anew. A volume V of order p is counted in rows, as p N V / V_law with the
 * sample's own V_law. Each of the B + 1 curves gets its largest deviation in their common {@link CurveEnvelope}, and the
 * p-value is the share of them that deviate at least as much as the data. The rows are taken as independent.
 */
public final class VolumeBand {
    /** Fewer curves would give too unsteady a spread. */
    private static final int LEAST_CURVES = 60;

    /** With only one, the band would be set by the single most extreme sample. */
    private static final int LEAST_OUTSIDE = 2;

    private static final double HIGHEST_LEVEL = 0.995;
    private static final double WHOLE = 1e-9;

    private final double[] low;
    private final double[] typical;
    private final double[] high;
    private final double pValue;
    private final int samples;

    private VolumeBand(double[] low, double[] typical, double[] high, double pValue, int samples) {
        this.low = low;
        this.typical = typical;
        this.high = high;
        this.pValue = pValue;
        this.samples = samples;
    }

    /** Simulates the band for a level such as 0.95. Each of its {@link #samples} costs as much as the data's volumes. */
    public static VolumeBand of(Quantiles quantiles, Law law, double[] orders, double level, Workers workers) {
        int count = curves(level);
        if (orders.length == 0) {
            throw MethodException.of(Reason.BAD_ARGUMENT, "A band needs at least 1 order. Give some, such as 0.5.");
        }
        VolumeCurve data = VolumeCurve.of(quantiles, law, orders, workers);
        return around(data, simulate(quantiles, law, orders, count - 1, workers), level);
    }

    static VolumeBand around(VolumeCurve data, List<VolumeCurve> samples, double level) {
        int count = samples.size() + 1;
        double[] observed = data.volumes();
        double[] units = data.perRow();
        List<double[]> simulated = samples.stream().map(VolumeCurve::inRows).toList();
        List<double[]> all = new ArrayList<>(simulated);
        all.add(data.inRows());
        CurveEnvelope envelope = CurveEnvelope.of(all);
        double[] deviations =
                simulated.stream().mapToDouble(envelope::deviation).sorted().toArray();
        // Counted with the very numbers that are drawn, so that no rounding can part the verdict from the picture.
        long asFar = 1
                + Arrays.stream(deviations)
                        .filter(each -> between(edge(envelope, -each, units), observed, edge(envelope, each, units)))
                        .count();
        int outside = Math.min(count - 1, (int) (count * (1 - level) + WHOLE));
        double reach = deviations[deviations.length - outside];
        double share = (double) asFar / count;
        return new VolumeBand(
                edge(envelope, -reach, units),
                edge(envelope, 0, units),
                edge(envelope, reach, units),
                // In binary, 6 / 60 is above 1 - 0.9.
                asFar <= outside ? Math.min(share, 1 - level) : share,
                count - 1);
    }

    /**
     * Returns B + 1: the least number of which the share 1 - level is whole, so that the test is exact. If that would
     * more than double the work, the share is rounded down, and the test rejects a little less often than it may.
     */
    static int curves(double level) {
        MethodException.requireShare(level, "The level of a band", "0.95 for 95%");
        if (level > HIGHEST_LEVEL) {
            throw MethodException.of(
                    Reason.LIMIT,
                    "A band of level %s would need too many simulated samples. Use a level of at most %s; 0.95 is usual.",
                    level,
                    HIGHEST_LEVEL);
        }
        double share = 1 - level;
        int least = Math.max(LEAST_CURVES, (int) Math.ceil(LEAST_OUTSIDE / share - WHOLE));
        return IntStream.rangeClosed(least, 2 * least)
                .filter(count -> Math.abs(count * share - Math.rint(count * share)) < WHOLE)
                .findFirst()
                .orElse(least);
    }

    static List<VolumeCurve> simulate(Quantiles data, Law law, double[] orders, int count, Workers workers) {
        Fit fit = data.fit();
        Scatter scatter = Scatter.of(fit.sample(), law.degrees(), workers.cancellation());
        // The fitted matrix takes the place of a hyperbolic law's own correlations.
        Law spherical = Law.t(law.degrees());
        Workers quiet = workers.reportingTo((done, total) -> {});
        return workers.map(count, number -> {
            long seed = Seeds.derive(fit.settings().seed(), Seeds.VOLUME_BAND, number);
            Points rows = scatter.shape(spherical.sample(fit.rows(), fit.dimension(), seed));
            return VolumeCurve.of(
                    Fit.withPrices(rows, fit.settings(), quiet).quantiles(data.smoothing(), quiet), law, orders, quiet);
        });
    }

    private static double[] edge(CurveEnvelope envelope, double deviation, double[] units) {
        double[] rows = envelope.edge(deviation);
        Arrays.setAll(rows, at -> rows[at] * units[at]);
        return rows;
    }

    private static boolean between(double[] low, double[] values, double[] high) {
        return IntStream.range(0, values.length).allMatch(at -> low[at] <= values[at] && values[at] <= high[at]);
    }

    /** Returns the lower edge for each order, in the unit of the data's volumes. A volume on an edge is inside. */
    public double[] low() {
        return low.clone();
    }

    /** Returns the upper edge for each order. */
    public double[] high() {
        return high.clone();
    }

    /** Returns the median volume of the samples for each order, which lies within the band. */
    public double[] typical() {
        return typical.clone();
    }

    /**
     * Returns the p-value, a multiple of 1 / (B + 1). It is at most {@code 1 - level} exactly if the data leave the band
     * at some order. Its least value, 1 / (B + 1), means "this or less".
     */
    public double pValue() {
        return pValue;
    }

    /** Returns B, the number of simulated samples. */
    public int samples() {
        return samples;
    }
}
