package org.outward.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.internal.Vectors;

/** The weight, from 0 to 1, with which each gridpoint enters a measure. */
record GridWeights(double[] weights) {
    static GridWeights of(Part part, double[] radii) {
        double[] weights = new double[radii.length];
        if (part.kind() == Part.Kind.ALL) {
            Arrays.fill(weights, 1);
            return new GridWeights(weights);
        }
        // A radius of exactly 1 - p is not in the tail, however the two happen to be rounded.
        double boundary = 1 - part.p() + Ranks.SAME_RADIUS;
        Arrays.setAll(weights, j -> radii[j] > boundary ? 1 : 0);
        GridWeights tail = new GridWeights(weights);
        if (tail.count() == 0) {
            throw emptyTail(part.p(), radii);
        }
        if (part.kind() == Part.Kind.TAIL) {
            return tail;
        }
        if (tail.count() == radii.length) {
            throw MethodException.of(
                    Reason.EMPTY_TAIL,
                    "Trimming %s leaves none of the %s gridpoints. Trim less.",
                    part.p(),
                    radii.length);
        }
        return new GridWeights(Arrays.stream(weights).map(weight -> 1 - weight).toArray());
    }

    /** Selects exactly this share of a grid whose points run inwards, by taking a fraction of the last one. */
    static GridWeights outermost(double share, int gridpoints) {
        double[] weights = new double[gridpoints];
        Arrays.setAll(weights, j -> Math.max(0, Math.min(1, share * gridpoints - j)));
        return new GridWeights(weights);
    }

    private static MethodException emptyTail(double p, double[] radii) {
        double gap = 1 - Arrays.stream(radii).max().orElseThrow();
        double smallest = new BigDecimal(Math.max(0, gap) + 2 * Ranks.SAME_RADIUS)
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue();
        return MethodException.of(
                Reason.EMPTY_TAIL,
                "The tail %s holds none of the %s gridpoints. The smallest usable tail is %s;"
                        + " for a smaller one, use more rows or a grid that reaches further out.",
                p,
                radii.length,
                smallest);
    }

    int count() {
        return (int) Math.round(Vectors.sum(weights));
    }

    double share() {
        return Vectors.sum(weights) / weights.length;
    }
}
