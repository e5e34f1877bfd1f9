package org.outward.data;

/** A change made to every column in use. Here x' is the value in the complete row before, in date order. */
public enum Transform {
    /** ln x. */
    LOG,
    /** ln(x / x'). */
    LOG_RETURNS,
    /** x / x' - 1. */
    RETURNS,
    /** x - x'. */
    DIFFERENCES,
    /** -x. */
    NEGATE,
    /** (x - mean) / sd, with the mean and the sample standard deviation of the complete rows. */
    STANDARDIZE
}
