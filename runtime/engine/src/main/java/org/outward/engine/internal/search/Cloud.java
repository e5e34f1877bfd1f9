package org.outward.engine.internal.search;

/**
 * Weighted points as the solver holds them. The arrays are shared, and never changed.
 *
 * @param coordinates coordinate c of point i stands at {@code i * dimension + c}
 * @param masses whole units, so that flows are exact
 */
public record Cloud(int dimension, double[] coordinates, long[] masses) {
    public int size() {
        return masses.length;
    }

    /** Returns the given points, in the given order. */
    public Cloud select(int[] points) {
        double[] selected = new double[points.length * dimension];
        long[] selectedMasses = new long[points.length];
        for (int at = 0; at < points.length; at++) {
            copy(points[at], selected, at);
            selectedMasses[at] = masses[points[at]];
        }
        return new Cloud(dimension, selected, selectedMasses);
    }

    /** Writes a point into an array of the same layout. */
    public void copy(int point, double[] target, int targetPoint) {
        for (int c = 0; c < dimension; c++) {
            target[targetPoint * dimension + c] = coordinates[point * dimension + c];
        }
    }

    public double dot(int point, Cloud other, int otherPoint) {
        double[] a = coordinates;
        double[] b = other.coordinates;
        int atA = point * dimension;
        int atB = otherPoint * dimension;
        // Setting up a loop costs more than the short sums.
        return switch (dimension) {
            case 2 -> a[atA] * b[atB] + a[atA + 1] * b[atB + 1];
            case 3 -> a[atA] * b[atB] + a[atA + 1] * b[atB + 1] + a[atA + 2] * b[atB + 2];
            default -> {
                double sum = 0;
                for (int c = 0; c < dimension; c++) {
                    sum += a[atA + c] * b[atB + c];
                }
                yield sum;
            }
        };
    }
}
