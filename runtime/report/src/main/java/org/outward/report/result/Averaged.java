package org.outward.report.result;

/**
 * A figure over the replications of a {@code repeat} block.
 *
 * @param mean the figure with each of its numbers (value, interval ends, parts, k) replaced by their mean
 * @param sd the standard deviation of the value; NaN for a single replication
 */
public record Averaged(Figure mean, double sd, int times) implements Result {

    @Override
    public Context context() {
        return mean.context();
    }
}
