package org.outward.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;
import org.outward.engine.transport.DistinctPoints;

/**
 * The rows as distinct points in working coordinates, whose origin is the column medians. Transport does not depend on
 * the origin, and unlike the mean the median cannot be dragged by an outlier to where the other rows lose their digits.
 *
 * @param distinct the distinct rows, in working coordinates
 * @param origin the working origin in the data's coordinates
 * @param centre the centre in working coordinates
 * @param mean the mean of the rows in working coordinates
 */
record Sample(DistinctPoints distinct, double[] origin, double[] centre, double[] mean) {
    static Sample of(Points data, Centre centring, Cancellation cancellation) {
        int dimension = data.dimension();
        Limits.checkData(data.size(), dimension);
        if (data.size() < Limits.minimumRows(dimension)) {
            throw MethodException.of(
                    Reason.TOO_FEW_ROWS,
                    "Too few rows: a fit of %s needs at least %s, but has %s. Use more rows; 100 or more are best.",
                    dimension == 1 ? "1 column" : dimension + " columns",
                    Limits.minimumRows(dimension),
                    data.size());
        }
        requireModerate(data);
        double[] origin = new double[dimension];
        double[] centre = new double[dimension];
        double[] mean = new double[dimension];
        double spread = 0;
        for (int c = 0; c < dimension; c++) {
            // Summing in sorted order makes even the last digit independent of the order of the rows.
            double[] sorted = data.column(c);
            Arrays.sort(sorted);
            double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
            origin[c] = median;
            mean[c] = Arrays.stream(sorted).map(x -> x - median).sum() / sorted.length;
            spread = Math.max(spread, sorted[sorted.length - 1] - sorted[0]);
            centre[c] = switch (centring) {
                case MEAN -> mean[c];
                case MEDIAN -> 0;
                case NONE -> -median;
            };
        }
        if (spread > 0 && spread < Limits.MIN_SPREAD) {
            throw MethodException.of(
                    Reason.LIMIT,
                    "The values are too small to compute with: they differ by less than %s. Give them in a smaller unit.",
                    Limits.MIN_SPREAD);
        }
        return new Sample(DistinctPoints.of(Vectors.minus(data, origin), cancellation), origin, centre, mean);
    }

    static void requireModerate(Points data) {
        for (int row = 0; row < data.size(); row++) {
            for (int c = 0; c < data.dimension(); c++) {
                if (Math.abs(data.get(row, c)) > Limits.MAX_MAGNITUDE) {
                    throw MethodException.of(
                            Reason.LIMIT,
                            "The value %s is too large to compute with. Correct it, or use a larger unit.",
                            data.get(row, c));
                }
            }
        }
    }

    Points points() {
        return distinct.points();
    }

    /** Returns the number of distinct points. */
    int size() {
        return points().size();
    }

    int rows() {
        return distinct.rows();
    }

    int dimension() {
        return origin.length;
    }

    double[] multiplicities() {
        double[] counts = new double[size()];
        Arrays.setAll(counts, distinct::multiplicity);
        return counts;
    }

    /** Spreads a value of each distinct point over the rows. */
    double[] byRow(IntToDoubleFunction ofPoint) {
        double[] values = new double[rows()];
        Arrays.setAll(values, row -> ofPoint.applyAsDouble(distinct.indexOfRow(row)));
        return values;
    }

    double[] inDataCoordinates(double[] working) {
        return Vectors.plus(working, 1, origin);
    }
}
