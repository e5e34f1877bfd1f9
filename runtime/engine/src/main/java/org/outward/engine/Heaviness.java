package org.outward.engine;

/** The evidence that a tail is heavier than an exponential one, whose index is 0 though Hill's estimate is far above. */
final class Heaviness {
    private Heaviness() {}

    /**
     * Returns (G - 1/2) sqrt(12 (m - 1)), where G is Gini's coefficient of the m largest values' excesses over the next.
     * For exponential excesses G is a mean of m - 1 uniform numbers, so that the score is nearly standard normal. A lighter
     * tail lowers it. Of P values, m is the lesser of P/5 and 6 sqrt(P), less those that tie with the next.
     */
    static double score(double[] descending) {
        int count = (int) Math.min(descending.length / 5.0, 6 * Math.sqrt(descending.length));
        double threshold = descending[count];
        // Excesses of 0 would make rounded amounts look unequal, and so heavy.
        while (count > 0 && descending[count - 1] == threshold) {
            count--;
        }
        if (count < 2) {
            return 0;
        }
        double sum = 0;
        double differences = 0;
        for (int j = 0; j < count; j++) {
            double excess = (descending[j] - threshold) / descending[0];
            sum += excess;
            differences += (count - 1.0 - 2.0 * j) * excess;
        }
        return (differences / ((count - 1) * sum) - 0.5) * Math.sqrt(12.0 * (count - 1));
    }
}
