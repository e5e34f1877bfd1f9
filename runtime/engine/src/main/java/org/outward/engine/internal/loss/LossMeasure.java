package org.outward.engine.internal.loss;

/** What is said of the losses at a level p. */
public enum LossMeasure {
    /** The loss that only the share 1 - p of outcomes exceed. */
    VAR,
    /** The mean of the worst 1 - p of outcomes. */
    SHORTFALL
}
