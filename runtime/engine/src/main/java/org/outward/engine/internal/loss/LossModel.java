package org.outward.engine.internal.loss;

import org.outward.engine.Interval;

/** What is taken as the law of one series of losses. */
public interface LossModel {
    /** Returns the losses, in the order of the series. The array is not to be changed. */
    double[] losses();

    double value(LossMeasure measure, Level level);

    /** Splits the shortfall among {@code columns[column][row]}, whose sums are the losses. The parts add up to it. */
    double[] parts(double[][] columns, Level level);

    /** Returns the loss above which the rows decide a measure. */
    double tailStart(Level level);

    /**
     * Returns an interval for a measure.
     *
     * @param confidence its level, such as 0.95
     * @param inflation how many times larger dependence makes the variance, and at least 1
     */
    Interval interval(LossMeasure measure, Level level, double confidence, double inflation);
}
