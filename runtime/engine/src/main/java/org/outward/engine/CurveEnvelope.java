package org.outward.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where curves of amounts usually lie, and how far one strays. An amount n is 0 or more, in a unit so small that less
 * than 1 means little. It is compared as y = log(1 + n), which tames heavy tails and is defined at 0.
 *
 * @param middle at each position, the median m of y
 * @param spread at each position, the root of the mean of (y - m)^2 without its largest term, plus 1 / (12 e^(2m))
 */
record CurveEnvelope(double[] middle, double[] spread) {
    /** The variance of rounding to whole units. Without it, the one curve that is not 0 would be infinitely far out. */
    private static final double ROUNDING_VARIANCE = 1.0 / 12;

    /** Keeps a curve inside the band of its own deviation, whatever the last digits do. */
    private static final double SLACK = 1e-9;

    /** Takes at least two curves, and treats them all alike. */
    static CurveEnvelope of(List<double[]> curves) {
        double[] middle = new double[curves.get(0).length];
        double[] spread = new double[middle.length];
        for (int at = 0; at < middle.length; at++) {
            int position = at;
            double[] logs = curves.stream()
                    .mapToDouble(curve -> StrictMath.log1p(curve[position]))
                    .toArray();
            double median = StatUtils.percentile(logs, 50);
            // Leaving out the furthest keeps a curve of another law from widening the band that is to expose it.
            double variance = Arrays.stream(logs)
                            .map(y -> (y - median) * (y - median))
                            .sorted()
                            .limit(logs.length - 1L)
                            .sum()
                    / (logs.length - 1);
            middle[at] = median;
            spread[at] = Math.sqrt(variance + ROUNDING_VARIANCE * StrictMath.exp(-2 * median));
        }
        return new CurveEnvelope(middle, spread);
    }

    /** Returns the largest |y - middle| / spread along a curve. */
    double deviation(double[] curve) {
        return SLACK
                + IntStream.range(0, curve.length)
                        .mapToDouble(at -> Math.abs(StrictMath.log1p(curve[at]) - middle[at]) / spread[at])
                        .max()
                        .orElse(0);
    }

    /** Returns the amounts that lie so many spreads above the middle, or below it if negative. */
    double[] edge(double deviation) {
        return IntStream.range(0, middle.length)
                .mapToDouble(at -> Math.max(0, StrictMath.expm1(middle[at] + deviation * spread[at])))
                .toArray();
    }
}
