package org.outward.engine;

import java.util.List;

/**
 * A confidence interval.
 *
 * @param low the lower end
 * @param high the upper end
 * @param level the share of samples in which it is meant to hold the true value
 * @param caveats whole sentences for a reader, each a reason why it may do so less often
 */
public record Interval(double low, double high, double level, List<String> caveats) {
    public Interval {
        caveats = List.copyOf(caveats);
    }

    /** Returns whether the level should not be taken at its word. */
    public boolean rough() {
        return !caveats.isEmpty();
    }
}
