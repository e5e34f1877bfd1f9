package org.outward.engine;

/**
 * Where a new row stands among the fitted ones.
 *
 * @param order the order of the fitted row whose rank F it gets, and so at most N/(N+1)
 * @param y {@code <F, x>}, with x measured from the centre
 * @param beyondData whether it lies further out than every fitted row, by Y or in the direction of F; its order is then
 *     only the most that the data can say
 * @param chance the share of ordinary new rows whose Y is at least this high; below 1/(N+1) it is extrapolated
 */
public record Score(double order, double y, boolean beyondData, double chance) {
    public Score(double order, double y, boolean beyondData) {
        this(order, y, beyondData, Double.NaN);
    }
}
