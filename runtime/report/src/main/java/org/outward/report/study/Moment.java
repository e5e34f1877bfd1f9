package org.outward.report.study;

/** A running mean and sum of squared deviations, by the update of Chan, Golub and LeVeque, which does not cancel. */
final class Moment {
    private int count;
    private double mean;
    private double squares;

    void add(double value) {
        add(1, value, 0);
    }

    /** Pools a group of values, given their number, their mean and the sum of their squared deviations from it. */
    void add(int size, double groupMean, double groupSquares) {
        double shift = groupMean - mean;
        double weight = size / (double) (count + size);
        squares += groupSquares + shift * shift * count * weight;
        mean += shift * weight;
        count += size;
    }

    int count() {
        return count;
    }

    double mean() {
        return mean;
    }

    /** The sample standard deviation; NaN for one value. */
    double sd() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    /** The root mean squared deviation, which with the bias makes up the RMSE. */
    double spread() {
        return Math.sqrt(squares / count);
    }
}
