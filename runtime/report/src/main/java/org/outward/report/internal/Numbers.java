package org.outward.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outward.common.English;
import org.outward.report.result.Interval;

/** Numbers as a reader wants them, the same in every locale. */
public final class Numbers {
    private static final int DIGITS = 4;
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e12;

    private static final double LARGEST_PERIOD = 1e9;
    private static final double SMALLEST_P = 0.001;

    private Numbers() {}

    /** Four significant digits, or every digit before the point; an exponent for tiny and huge values. */
    public static String figure(double value) {
        return figure(value, DIGITS);
    }

    /** The same with another number of significant digits. */
    public static String figure(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "n/a" : value > 0 ? "infinity" : "-infinity";
        }
        if (value == 0) {
            return "0";
        }
        if (isPlain(value)) {
            return fixed(value, decimals(value, digits));
        }
        int exponent = exponent(value, digits);
        BigDecimal mantissa = BigDecimal.valueOf(value).scaleByPowerOfTen(-exponent);
        return mantissa.setScale(digits - 1, RoundingMode.HALF_UP).toPlainString() + "e" + exponent;
    }

    /** Like {@link #figure(double, int)} without trailing zeros, for settings and the ticks of axes. */
    public static String brief(double value, int digits) {
        return figure(value, digits).replaceFirst("(\\.\\d*?)0+(e|$)", "$1$2").replaceFirst("\\.(e|$)", "$1");
    }

    /** A format that lines up the points of a table's column, and never shows a small value as 0. */
    public static Function<Double, String> aligned(double... values) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(v -> v > 0 && Double.isFinite(v))
                .sorted()
                .toArray();
        if (sizes.length == 0 || !isPlain(sizes[sizes.length / 2])) {
            return Numbers::figure;
        }
        int decimals = decimals(sizes[sizes.length / 2], DIGITS);
        return value -> {
            boolean fits = Double.isFinite(value)
                    && Math.abs(value) < LARGEST_PLAIN
                    && (value == 0 || Math.abs(value) >= Math.pow(10, -decimals));
            return fits ? fixed(value, decimals) : figure(value, Math.abs(value) < LARGEST_PLAIN ? 2 : DIGITS);
        };
    }

    /** A given number of decimals, with thousands marks from 10,000 on. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
        int whole = decimals == 0 ? text.length() : text.indexOf(".");
        for (int at = whole - 3; whole > 4 && at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (rounded.signum() < 0 ? "-" : "") + text;
    }

    public static String count(long count) {
        return fixed((double) count, 0);
    }

    /** Such as "1 row" and "517 rows". */
    public static String count(long count, String noun) {
        return count(count) + " " + English.plural(count, noun);
    }

    /** A probability, with enough digits that 99.999% is not shown as 100%. */
    public static String percent(double p) {
        int nines = p > 0.9 && p < 1 ? (int) -Math.log10(1 - p) : 0;
        return brief(BigDecimal.valueOf(p).movePointRight(2).doubleValue(), Math.max(DIGITS, nines + 2)) + "%";
    }

    /** A chance such as "1 in 200". From 1 in 1000 on it has two digits, since more would be false precision. */
    public static String oneIn(double chance) {
        double period = 1 / chance;
        return period >= LARGEST_PERIOD
                ? "below 1 in " + fixed(LARGEST_PERIOD, 0)
                : "1 in "
                        + brief(
                                period < 1000
                                        ? period
                                        : BigDecimal.valueOf(period)
                                                .round(new MathContext(2))
                                                .doubleValue(),
                                2);
    }

    /** A figure with its interval, in words. */
    public static String withInterval(double value, @Nullable Interval interval) {
        return figure(value) + (interval == null ? "" : " (" + interval(interval) + ")");
    }

    public static String interval(Interval interval) {
        return percent(interval.level()) + " interval " + figure(interval.low()) + " to " + figure(interval.high());
    }

    /** A p-value, such as "p = 0.31". */
    public static String pValue(double p) {
        return p < SMALLEST_P ? "p < " + brief(SMALLEST_P, 1) : "p = " + brief(p, Math.abs(p - 0.05) < 0.001 ? 3 : 2);
    }

    /** Every digit that is needed to read the same double back; whole numbers have no point. */
    public static String exact(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private static boolean isPlain(double value) {
        return Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN;
    }

    private static int decimals(double value, int digits) {
        return Math.max(0, digits - 1 - exponent(value, digits));
    }

    /** The power of ten of the leading digit, after rounding, since 9.9996 is shown as 10.00. */
    private static int exponent(double value, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
        return rounded.precision() - rounded.scale() - 1;
    }
}
