package org.outward.engine.internal;

/** A value with the ends of its interval. */
public record Estimate(double value, double low, double high) {
    /**
     * Returns this less an independent estimate. The reaches that move the difference the same way add in squares, which for
     * symmetric intervals is to add the variances.
     */
    public Estimate minus(Estimate other) {
        double difference = value - other.value;
        return new Estimate(
                difference,
                difference - StrictMath.hypot(value - low, other.high - other.value),
                difference + StrictMath.hypot(high - value, other.value - other.low));
    }

    public boolean excludesZero() {
        return low > 0 || high < 0;
    }
}
