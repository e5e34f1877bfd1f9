package org.outward.engine.internal;

/** The Euclidean ball. */
public final class Ball {
    private Ball() {}

    /** Returns pi^(d/2) / Gamma(1 + d/2) r^d, by its recursion over d. */
    public static double volume(double radius, int dimension) {
        if (dimension < 2) {
            return dimension == 0 ? 1 : 2 * radius;
        }
        return 2 * Math.PI * radius * radius / dimension * volume(radius, dimension - 2);
    }
}
