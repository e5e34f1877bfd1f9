package org.outward.report.internal.chart;

/**
 * A colour by its purpose; the theme gives it a value.
 *
 * @param at the number of a series, or a place from 0 to 1 on a ramp
 */
public record Ink(Ramp ramp, double at) {
    /** How many series can be told apart on one panel. */
    public static final int SERIES = 7;

    /** For data in the background. */
    public static final Ink FAINT = new Ink(Ramp.NEUTRAL, 0);

    /** For reference lines. */
    public static final Ink PLAIN = new Ink(Ramp.NEUTRAL, 1);

    public static Ink series(int index) {
        return new Ink(Ramp.SERIES, index % SERIES);
    }

    /** A family of colours. */
    public enum Ramp {
        NEUTRAL,
        SERIES,
        /** From low to high. */
        AMOUNT,
        /** Round a circle, ending where it starts. */
        DIRECTION
    }
}
