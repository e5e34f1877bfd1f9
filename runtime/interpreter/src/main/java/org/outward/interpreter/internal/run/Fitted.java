package org.outward.interpreter.internal.run;

import org.outward.engine.Fit;
import org.outward.engine.Quantiles;

/** A sample with its quantile function. */
public record Fitted(Sample sample, Quantiles quantiles) {
    public Fit fit() {
        return quantiles.fit();
    }

    /** Y of each row, in the data's order. */
    public double[] y() {
        return sample.inDataOrder(quantiles.y());
    }

    public double[] orders() {
        return sample.inDataOrder(fit().orders());
    }

    /** F as {@code [column][row]}, in the data's order. */
    public double[][] ranks() {
        return sample.inDataOrder(fit().ranks());
    }
}
