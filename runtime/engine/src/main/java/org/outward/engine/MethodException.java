package org.outward.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A request that the method cannot serve. The message gives an analyst the cause and the fix. */
public final class MethodException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The kind of refusal, for callers that treat some as a gap in a series. */
    public enum Reason {
        /** There are too few rows for the request. */
        TOO_FEW_ROWS,
        /** No gridpoint lies in the tail, or none outside it. */
        EMPTY_TAIL,
        /** The number k of largest values is too large for the data. */
        K_OUT_OF_RANGE,
        /** One of the {@link Limits} is exceeded. */
        LIMIT,
        /** An argument is wrong whatever the data. */
        BAD_ARGUMENT,
        /** The request has no answer for this dimension, grid or data. */
        UNSUPPORTED
    }

    private final Reason reason;
    private final String template;

    private MethodException(Reason reason, String template, String message) {
        super(message);
        this.reason = reason;
        this.template = template;
    }

    /** Internal: fills the {@code %s} of the template, writing numbers as a reader would. */
    public static MethodException of(Reason reason, String template, Object... arguments) {
        Object[] shown = arguments.clone();
        for (int at = 0; at < shown.length; at++) {
            if (shown[at] instanceof Double number) {
                shown[at] = show(number);
            } else if (shown[at] instanceof Number whole && whole.longValue() >= 100_000) {
                shown[at] = String.format(Locale.ROOT, "%,d", whole.longValue());
            }
        }
        return new MethodException(reason, template, String.format(Locale.ROOT, template, shown));
    }

    static void requireShare(double value, String name, String example) {
        if (!(value > 0 && value < 1)) {
            throw of(Reason.BAD_ARGUMENT, "%s must lie between 0 and 1, but is %s. Use %s.", name, value, example);
        }
    }

    private static String show(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal rounded = new BigDecimal(number, new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    public Reason reason() {
        return reason;
    }

    /** Returns a key that is equal for refusals whose messages differ only in their particulars. */
    public String kind() {
        return template;
    }

    /** Returns whether the same request could succeed on more rows, so that a short window may be left as a gap. */
    public boolean needsMoreRows() {
        return reason == Reason.TOO_FEW_ROWS || reason == Reason.EMPTY_TAIL || reason == Reason.K_OUT_OF_RANGE;
    }
}
