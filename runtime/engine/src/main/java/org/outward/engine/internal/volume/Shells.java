package org.outward.engine.internal.volume;

import java.util.Arrays;

/** Collects pieces of volume by the smallest of some nested balls that holds their rank. */
final class Shells {
    private final double[] radii;
    private final double[] volumes;

    Shells(double[] ascendingRadii) {
        radii = ascendingRadii;
        volumes = new double[radii.length];
    }

    void add(double rankNorm, double volume) {
        int found = Arrays.binarySearch(radii, rankNorm);
        int shell = found >= 0 ? found : -found - 1;
        if (shell < volumes.length) {
            volumes[shell] += volume;
        }
    }

    /** Returns the volume within each ball. */
    double[] cumulative() {
        double[] sums = volumes.clone();
        for (int shell = 1; shell < sums.length; shell++) {
            sums[shell] += sums[shell - 1];
        }
        return sums;
    }
}
