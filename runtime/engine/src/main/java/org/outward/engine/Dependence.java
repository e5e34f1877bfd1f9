package org.outward.engine;

/** What an interval assumes about the rows. */
public enum Dependence {
    /** The rows are independent, as separate claims are. */
    INDEPENDENT,
    /** The rows are a series in time order, in which calm and wild periods may last, as in daily returns. */
    SERIAL
}
