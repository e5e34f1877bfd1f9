package org.outward.report.internal;

/** A running mean and sum of squared deviations, by the update of Chan, Golub and LeVeque, which does not cancel. */
public final class Moment {
    private int count;
    private double mean;
    private double squares;

    public void add(double value) {
        add(1, value, 0);
    }

    /** Pools a group of values, given their number, their mean and the sum of their squared deviations from it. */
    public void add(int size, double groupMean, double groupSquares) {
        double shift = groupMean - mean;
        double weight = size / (double) (count + size);
        squares += groupSquares + shift * shift * count * weight;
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
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    /** The root mean squared deviation, which with the bias makes up the RMSE. */
    public double spread() {
        return Math.sqrt(squares / count);
    }
}
