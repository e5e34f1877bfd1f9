package org.outward.engine.transport;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.search.Indices;

/**
 * Rows with the equal ones merged. The distinct points stand in lexicographic order, so nothing computed from them
 * depends on the order of the rows. {@code -0.0} equals {@code 0.0}.
 */
public final class DistinctPoints {
    private final Points points;
    private final int[] multiplicities;
    private final int[] indexOfRow;

    private DistinctPoints(Points points, int[] multiplicities, int[] indexOfRow) {
        this.points = points;
        this.multiplicities = multiplicities;
        this.indexOfRow = indexOfRow;
    }

    public static DistinctPoints of(Points rows) {
        return of(rows, Cancellation.NEVER);
    }

    /** Does the same, and can be cancelled; millions of rows take seconds to sort. */
    public static DistinctPoints of(Points rows, Cancellation cancellation) {
        int d = rows.dimension();
        double[] values = rows.toRowMajor();
        for (int at = 0; at < values.length; at++) {
            values[at] += 0.0; // turns -0.0 into 0.0
        }
        IntBinaryOperator lexicographic = (a, b) -> {
            int c = 0;
            while (c < d - 1 && values[a * d + c] == values[b * d + c]) {
                c++;
            }
            return Double.compare(values[a * d + c], values[b * d + c]);
        };
        int[] order = Indices.sorted(rows.size(), lexicographic, cancellation);
        double[] distinct = new double[values.length];
        int[] multiplicities = new int[order.length];
        int[] indexOfRow = new int[order.length];
        int count = 0;
        for (int at = 0; at < order.length; at++) {
            if (at == 0 || lexicographic.applyAsInt(order[at - 1], order[at]) != 0) {
                System.arraycopy(values, order[at] * d, distinct, count++ * d, d);
            }
            multiplicities[count - 1]++;
            indexOfRow[order[at]] = count - 1;
        }
        return new DistinctPoints(
                Points.ofRowMajor(Arrays.copyOf(distinct, count * d), d),
                Arrays.copyOf(multiplicities, count),
                indexOfRow);
    }

    /** Returns each distinct point once. */
    public Points points() {
        return points;
    }

    /** Returns how many rows equal a distinct point. */
    public int multiplicity(int point) {
        return multiplicities[point];
    }

    /** Returns which distinct point a row equals. */
    public int indexOfRow(int row) {
        return indexOfRow[row];
    }

    /** Returns the number of rows before merging. */
    public int rows() {
        return indexOfRow.length;
    }
}
