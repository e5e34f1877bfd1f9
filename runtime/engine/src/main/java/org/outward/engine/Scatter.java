package org.outward.engine;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Elimination;
import org.outward.engine.internal.Vectors;

/** The maximum likelihood location and scatter matrix of a normal or t law, which exist where moments do not. */
final class Scatter {
    private static final int MOST_ROUNDS = 2000;

    /** A determinant below this share of the diagonal's product is a rounding error. */
    private static final double SINGULAR = 1e-14;

    private final double[] location;

    /** Sigma over the square of the unit, which keeps its determinant within the range of numbers. */
    private final double[][] matrix;

    private final double unit;

    private Scatter(double[] location, double[][] matrix, double unit) {
        this.location = location;
        this.matrix = matrix;
        this.unit = unit;
    }

    /** Returns |Sigma|^(1/2). */
    static double rootDeterminant(Sample sample, double degrees, Cancellation cancellation) {
        Scatter fitted = of(sample, degrees, cancellation);
        return Math.sqrt(Elimination.of(fitted.matrix).determinant()) * StrictMath.pow(fitted.unit, sample.dimension());
    }

    /** Fits by reweighting rows with (degrees + d) / (degrees + squared Mahalanobis distance). */
    static Scatter of(Sample sample, double degrees, Cancellation cancellation) {
        double unit = Math.max(Vectors.typicalNorm(sample.points()), Double.MIN_NORMAL);
        Points points =
                Points.ofRowMajor(Vectors.times(1 / unit, sample.points().toRowMajor()), sample.dimension());
        double[] counts = sample.multiplicities();
        double[] weights = new double[counts.length];
        // Starting from the distance to the median keeps one outlier from swamping the first matrix.
        Arrays.setAll(weights, i -> counts[i] / (1 + Vectors.dot(points.row(i), points.row(i)) / degrees));
        double previous = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            cancellation.check();
            double[] mean = Vectors.mean(points, weights);
            Points offsets = Vectors.minus(points, mean);
            double[][] matrix = moments(offsets, weights);
            Elimination scatter = Elimination.of(matrix);
            double diagonal = 1;
            for (int c = 0; c < matrix.length; c++) {
                diagonal *= matrix[c][c];
            }
            if (!(scatter.determinant() > SINGULAR * diagonal)) {
                break;
            }
            if (Math.abs(scatter.determinant() - previous) <= 1e-9 * previous) {
                return new Scatter(sample.inDataCoordinates(Vectors.times(unit, mean)), matrix, unit);
            }
            previous = scatter.determinant();
            Arrays.setAll(
                    weights,
                    i -> counts[i] / (1 + Vectors.dot(offsets.row(i), scatter.solve(offsets.row(i))) / degrees));
        }
        throw MethodException.of(
                Reason.UNSUPPORTED,
                "The law to compare with cannot be fitted: too many rows are equal, or a column is constant or"
                        + " follows from the others. Leave out such columns or rows.");
    }

    /** Returns location + L z for each row z of a spherical sample, where L L' = Sigma. */
    Points shape(Points spherical) {
        // No thresholds: the matrix is symmetric but for rounding, and known not to be singular.
        RealMatrix root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), Double.MAX_VALUE, 0).getL();
        double[][] rows = new double[spherical.size()][];
        Arrays.setAll(rows, row -> Vectors.plus(location, unit, root.operate(spherical.row(row))));
        return Points.ofRows(rows);
    }

    /** Dividing by the weights' sum has the same fixed point as dividing by N, and reaches it sooner. */
    private static double[][] moments(Points offsets, double[] weights) {
        double total = Vectors.sum(weights);
        double[][] moments = new double[offsets.dimension()][offsets.dimension()];
        for (int i = 0; i < weights.length; i++) {
            for (int r = 0; r < moments.length; r++) {
                for (int c = 0; c < moments.length; c++) {
                    moments[r][c] += weights[i] / total * offsets.get(i, r) * offsets.get(i, c);
                }
            }
        }
        return moments;
    }
}
