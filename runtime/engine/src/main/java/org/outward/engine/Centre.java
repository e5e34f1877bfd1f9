package org.outward.engine;

/** What is subtracted from each column before risk is measured. Ranks and orders do not depend on it. */
public enum Centre {
    MEAN,
    MEDIAN,
    NONE
}
