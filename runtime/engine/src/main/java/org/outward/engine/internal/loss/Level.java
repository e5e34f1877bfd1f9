package org.outward.engine.internal.loss;

import java.math.BigDecimal;

/** A probability p such as 99.5%, whose products with counts are those of the number as it was written. */
public record Level(double p) {
    /** Allows for a level such as 2/3, which no decimal gives exactly. */
    private static final double ROUNDING = 1e-15;

    /** Returns N (1 - p). For 99% of 100 rows that is 1, and not 1.0000000000000009. */
    public double beyond(int rows) {
        double count = BigDecimal.ONE
                .subtract(BigDecimal.valueOf(p))
                .multiply(BigDecimal.valueOf(rows))
                .doubleValue();
        return Math.abs(count - Math.rint(count)) <= rows * ROUNDING ? Math.rint(count) : count;
    }

    /** Returns ceil(N p), the rank from 1 of the value at risk among N losses. */
    public int rank(int rows) {
        return Math.max(1, rows - (int) beyond(rows));
    }

    /** Returns the fewest rows of which one lies beyond the level. */
    public long leastRows() {
        return (long) Math.ceil(1 / (1 - p + ROUNDING));
    }

    /** Returns whether a chance is at most 1 - p. */
    public boolean isPassedBy(double chance) {
        return chance <= 1 - p + ROUNDING;
    }
}
