package org.outward.report.internal.chart;

import java.util.stream.IntStream;

/** A range of values. It is empty while {@code low} is above {@code high}. */
public record Span(double low, double high) {
    public static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** The range of the finite values. */
    public static Span of(double... values) {
        double low = EMPTY.low;
        double high = EMPTY.high;
        for (double value : values) {
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return new Span(low, high);
    }

    /** The range of the finite values without a share of them at each end. Of very many, it looks at a sample. */
    public static Span trimmed(double[] values, double share) {
        int stride = 1 + values.length / 20_000;
        double[] sorted = IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int cut = (int) (share * sorted.length);
        return sorted.length == 0 ? EMPTY : new Span(sorted[cut], sorted[sorted.length - 1 - cut]);
    }

    public boolean isEmpty() {
        return low > high;
    }

    public double length() {
        return high - low;
    }

    public Span union(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    public Span intersection(Span other) {
        return new Span(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** Longer at each end by this share of its length. */
    public Span widened(double share) {
        return isEmpty() ? this : new Span(low - share * length(), high + share * length());
    }

    /** Long enough to be an axis, even if all the values were equal or there were none. */
    public Span drawable() {
        if (isEmpty()) {
            return new Span(0, 1);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = size == 0 ? 1 : size / 10;
        return length() > 1e-12 * size ? this : new Span(low - room, high + room);
    }
}
