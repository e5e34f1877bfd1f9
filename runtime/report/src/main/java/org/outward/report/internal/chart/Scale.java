package org.outward.report.internal.chart;

/**
 * Turns values into colours, and is shown as a colour bar.
 *
 * @param power below 1 it spends more of the ramp on the low values, which a few peaks would otherwise leave one colour
 */
public record Scale(String label, Ink.Ramp ramp, double low, double high, double power) {

    /** The value's place on the ramp, from 0 to 1. */
    public double place(double value) {
        double share = Math.max(0, Math.min(1, (value - low) / (high - low)));
        return power == 1 ? share : Math.pow(share, power);
    }
}
