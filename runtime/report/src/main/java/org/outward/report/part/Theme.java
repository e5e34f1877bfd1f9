package org.outward.report.part;

/** The background that a chart is drawn for. Both use the same colour-blind-safe hues. */
public enum Theme {
    LIGHT,
    DARK
}
