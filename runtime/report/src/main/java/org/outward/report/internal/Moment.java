package org.outward.report.internal;

import org.outward.engine.internal.Vectors;

/** A running mean and sum of squared deviations, by the update of Chan, Golub and LeVeque, which does not cancel. */
public final class Moment {
    private int count;
    private double mean;
    private double squares;

    /** The squares are kept in a power of two near the values, or those of tiny or huge figures would be lost. */
    private double unit;

    public void add(double value) {
        add(1, value);
    }

    /** Pools equal values. */
    public void add(int size, double value) {
        add(size, value, 0, 0);
    }

    /** Pools a group of values, given their number, their mean, and their squared deviations' sum as degrees times spread^2. */
    public void add(int size, double groupMean, double spread, int degrees) {
        if (Double.isInfinite(groupMean) || Double.isInfinite(mean)) {
            // An interval without an end keeps none in the mean.
            mean += groupMean;
            count += size;
            return;
        }
        if (squares == 0) {
            unit = Vectors.powerOfTwoNear(new double[] {mean, groupMean, spread});
        }
        double shift = groupMean - mean;
        double weight = size / (double) (count + size);
        squares += spread / unit * (spread / unit) * degrees + shift / unit * (shift / unit) * count * weight;
        mean += shift * weight;
        count += size;
    }

    public int count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    /** The sample standard deviation; NaN for one value. */
    public double sd() {
        return count < 2 ? Double.NaN : unit * Math.sqrt(squares / (count - 1));
    }

    /** The root mean squared deviation, which with the bias makes up the RMSE. */
    public double spread() {
        return unit * Math.sqrt(squares / count);
    }
}
