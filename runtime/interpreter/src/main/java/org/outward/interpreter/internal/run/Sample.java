package org.outward.interpreter.internal.run;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outward.data.Table;
import org.outward.engine.Dependence;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.report.result.Basis;

/**
 * The complete rows of a dataset. The engine gets them in date order, which intervals that allow for dependence need;
 * users get them back in the data's order.
 */
public final class Sample {
    private final Table rows;
    private final Basis basis;
    private final double[][] columns;
    private final int[] rowOfPoint;
    private final Points points;

    Sample(Dataset data, Cancellation cancellation) {
        rows = data.table().complete();
        basis = data.basis(rows);
        columns = rows.columns();
        rowOfPoint = dateOrder(rows, columns, cancellation);
        double[][] ordered = new double[columns.length][rowOfPoint.length];
        for (int c = 0; c < columns.length; c++) {
            cancellation.check();
            for (int point = 0; point < rowOfPoint.length; point++) {
                ordered[c][point] = columns[c][rowOfPoint[point]];
            }
        }
        points = Points.ofColumns(ordered);
    }

    /** Rows of one day are ordered by their values, so that the order of the file never matters. */
    private static int[] dateOrder(Table rows, double[][] columns, Cancellation cancellation) {
        IntStream all = IntStream.range(0, rows.rowCount());
        if (!rows.hasDates()) {
            return all.toArray();
        }
        long[] days = IntStream.range(0, rows.rowCount())
                .mapToLong(row -> rows.date(row).orElse(LocalDate.MAX).toEpochDay())
                .toArray();
        Comparator<Integer> order = Comparator.comparingLong(row -> days[row]);
        for (double[] column : columns) {
            order = order.thenComparingDouble(row -> column[row]);
        }
        return all.boxed()
                .sorted(Sorting.cancellable(order, cancellation))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public Table rows() {
        return rows;
    }

    public Basis basis() {
        return basis;
    }

    /** The values as {@code [column][row]}, in the data's order. Results share these arrays. */
    public double[][] columns() {
        return columns;
    }

    Points points() {
        return points;
    }

    public Dependence dependence() {
        return rows.hasDates() ? Dependence.SERIAL : Dependence.INDEPENDENT;
    }

    /** A value for each row, in the engine's order. */
    public double[] inSeries(IntToDoubleFunction ofRow) {
        return Arrays.stream(rowOfPoint).mapToDouble(ofRow).toArray();
    }

    double[] inDataOrder(double[] byPoint) {
        double[] byRow = new double[byPoint.length];
        for (int point = 0; point < byPoint.length; point++) {
            byRow[rowOfPoint[point]] = byPoint[point];
        }
        return byRow;
    }

    double[][] inDataOrder(Points byPoint) {
        return IntStream.range(0, byPoint.dimension())
                .mapToObj(c -> inDataOrder(byPoint.column(c)))
                .toArray(double[][]::new);
    }
}
