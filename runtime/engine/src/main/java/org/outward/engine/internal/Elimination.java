package org.outward.engine.internal;

/**
 * The inverse and determinant of a tiny matrix, by Gauss-Jordan elimination with partial pivoting. Volumes need
 * hundreds of thousands of them, at any scale, where a library's checks and absolute thresholds are in the way.
 *
 * @param inverse meaningless if the determinant is 0
 * @param determinant 0 if a pivot vanished
 */
public record Elimination(double[][] inverse, double determinant) {
    public static Elimination of(double[][] matrix) {
        int size = matrix.length;
        double[][] left = new double[size][];
        double[][] right = new double[size][size];
        for (int r = 0; r < size; r++) {
            left[r] = matrix[r].clone();
            right[r][r] = 1;
        }
        double determinant = 1;
        for (int c = 0; c < size; c++) {
            int best = c;
            for (int r = c + 1; r < size; r++) {
                best = Math.abs(left[r][c]) > Math.abs(left[best][c]) ? r : best;
            }
            double pivot = left[best][c];
            if (pivot == 0) {
                return new Elimination(right, 0);
            }
            determinant *= best == c ? pivot : -pivot;
            clearColumn(right, left, c, best);
        }
        return new Elimination(right, determinant);
    }

    private static void clearColumn(double[][] right, double[][] left, int column, int pivotRow) {
        double scale = 1 / left[pivotRow][column];
        double[] leftPivot = Vectors.times(scale, left[pivotRow]);
        double[] rightPivot = Vectors.times(scale, right[pivotRow]);
        left[pivotRow] = left[column];
        right[pivotRow] = right[column];
        left[column] = leftPivot;
        right[column] = rightPivot;
        for (int r = 0; r < left.length; r++) {
            double factor = r == column ? 0 : left[r][column];
            for (int c = 0; c < left.length && factor != 0; c++) {
                left[r][c] -= factor * leftPivot[c];
                right[r][c] -= factor * rightPivot[c];
            }
        }
    }

    /** Returns the x with matrix times x = target. */
    public double[] solve(double[] target) {
        double[] solution = new double[target.length];
        for (int r = 0; r < solution.length; r++) {
            solution[r] = Vectors.dot(inverse[r], target);
        }
        return solution;
    }
}
