package org.outward.engine.internal.volume;

import java.util.List;
import org.outward.engine.internal.Vectors;

/** Some volumes and their standard errors, which are 0 where the volumes are exact. */
public record Estimates(double[] values, double[] errors) {
    static Estimates exact(double[] values) {
        return new Estimates(values, new double[values.length]);
    }

    /** Returns the means of independent replicates, with their standard errors. */
    static Estimates of(List<double[]> replicates) {
        double[] means = Vectors.mean(replicates);
        double[] errors = new double[means.length];
        int count = replicates.size();
        for (int at = 0; at < means.length; at++) {
            for (double[] replicate : replicates) {
                errors[at] = StrictMath.hypot(errors[at], replicate[at] - means[at]);
            }
            errors[at] /= Math.sqrt(count * (count - 1.0));
        }
        return new Estimates(means, errors);
    }

    /** Returns the largest relative error. An estimate of 0 may have missed everything, so it counts as wholly wrong. */
    double worstError() {
        double worst = 0;
        for (int at = 0; at < values.length; at++) {
            worst = Math.max(worst, values[at] > 0 ? errors[at] / values[at] : 1);
        }
        return worst;
    }

    /** Returns whether any value lies more than four standard errors below the other's. */
    boolean fallsShortOf(Estimates other) {
        for (int at = 0; at < values.length; at++) {
            if (values[at] < other.values[at] - 4 * StrictMath.hypot(errors[at], other.errors[at])) {
                return true;
            }
        }
        return false;
    }
}
