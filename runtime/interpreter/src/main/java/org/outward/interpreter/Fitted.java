package org.outward.interpreter;

import org.outward.engine.Fit;
import org.outward.engine.Quantiles;
import org.outward.engine.TailIndex;

/** A sample with its quantile function. */
record Fitted(Sample sample, Quantiles quantiles) {
    Fit fit() {
        return quantiles.fit();
    }

    /** Y of each row, in the data's order. */
    double[] y() {
        return sample.inDataOrder(quantiles.y());
    }

    double[] orders() {
        return sample.inDataOrder(fit().orders());
    }

    /** F as {@code [column][row]}, in the data's order. */
    double[][] ranks() {
        return sample.inDataOrder(fit().ranks());
    }

    TailIndex tailIndex() {
        return TailIndex.of(quantiles.y());
    }
}
