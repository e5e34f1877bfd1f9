package org.outward.engine.internal.search;

import java.util.Arrays;

/**
 * How far a grid reaches along each axis, relative to the longest.
 *
 * @param reach the array is not to be changed
 */
public record Axes(double[] reach) {
    public static Axes even(int dimension) {
        double[] reach = new double[dimension];
        Arrays.fill(reach, 1);
        return new Axes(reach);
    }

    public boolean isEven() {
        return Arrays.stream(reach).allMatch(each -> each == 1);
    }

    /** Returns how many points it takes for boxes to exclude much: each long axis must be split a few times. */
    public double leastToSplit() {
        return 8 * Arrays.stream(reach).map(each -> Math.max(1, 3 * each)).reduce(1, (a, b) -> a * b);
    }
}
