package org.outward.report.result;

/** The side of a total that hurts. */
public enum Losses {
    HIGH,
    LOW
}
