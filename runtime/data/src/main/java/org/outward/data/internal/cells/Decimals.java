package org.outward.data.internal.cells;

/** Rounds decimals to doubles without going through their text. */
final class Decimals {
    /** All that are exact doubles. */
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long EXACT_UP_TO = 1L << 53;

    /** Four times the relative error of the two roundings in a correction. */
    private static final double DOUBT = 0x1p-50;

    private Decimals() {}

    /**
     * The double nearest to the digits times ten to the exponent, or NaN if that cannot be told cheaply. It always can
     * for up to 15 digits and an exponent from -22 to 22.
     *
     * @param digits from 0 to 10^18
     */
    static double nearest(long digits, int exponent) {
        if (Math.abs(exponent) >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        double power = POWERS_OF_TEN[Math.abs(exponent)];
        double head = (double) digits;
        if (digits <= EXACT_UP_TO) {
            // Both operands are exact, so one operation rounds correctly.
            return exponent > 0 ? head * power : head / power;
        }
        if (exponent > 0) {
            return Double.NaN;
        }
        // The remainder of a rounded division is an exact double, and so is what the head lacks of the digits.
        double quotient = head / power;
        double correction = (Math.fma(-quotient, power, head) + (double) (digits - (long) head)) / power;
        double nearest = quotient + correction * (1 - DOUBT);
        return nearest == quotient + correction * (1 + DOUBT) ? nearest : Double.NaN;
    }
}
