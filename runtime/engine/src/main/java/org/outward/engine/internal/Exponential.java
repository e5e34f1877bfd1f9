package org.outward.engine.internal;

import java.util.stream.IntStream;

/**
 * An exponential for long sums. {@link Math#exp} may differ between machines, and {@link StrictMath#exp} takes many times as
 * long as the rest of a term.
 *
 * <p>With x = k log(2) / 256 + r and |r| at most log(2) / 512, exp(x) = 2^(k / 256) exp(r). The power comes from a table, and
 * exp(r) from its series to degree 4, which leaves out less than 4e-17 of it. With rounding, the relative error is below 5e-16.
 */
final class Exponential {
    /** The largest magnitude of an argument. */
    static final double RANGE = 700;

    private static final int BITS = 8;
    private static final int STEPS = 1 << BITS;

    // The two add up to log(2) / 256. The first is so short that its multiples are exact.
    private static final double STEP_HIGH = 0x1.62e42fep-1 / STEPS;
    private static final double STEP_LOW = 0xf.a39ef35793c7673p-33 / STEPS;

    /** Adding this rounds to a whole number, which then stands in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long[] POWERS = IntStream.range(0, STEPS)
            .mapToLong(k -> Double.doubleToLongBits(StrictMath.pow(2, (double) k / STEPS)))
            .toArray();

    private Exponential() {}

    /** Returns exp(x), for an x within the {@link #RANGE}. */
    static double of(double x) {
        double shifted = x * (1 / (STEP_HIGH + STEP_LOW)) + ROUNDER;
        int k = (int) Double.doubleToRawLongBits(shifted);
        double steps = shifted - ROUNDER;
        double r = x - steps * STEP_HIGH - steps * STEP_LOW;
        double power = Double.longBitsToDouble(POWERS[k & (STEPS - 1)] + ((long) (k >> BITS) << 52));
        double square = r * r;
        return power + power * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
    }
}
