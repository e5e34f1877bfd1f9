package org.outward.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outward.engine.core.Workers;

/**
 * A risk measure with its bias removed. A finite sample cannot be matched to a grid perfectly, so the plain measure is
 * too low, by about N^(-a). With b the mean over four quarters of the rows, value + (value - b) / (4^a - 1) is not.
 */
public final class Corrected {
    private final Quantiles quantiles;
    private final Part part;
    private final Measure uncorrected;
    private final Linearisation corrected;

    private Corrected(Quantiles quantiles, Part part, Measure uncorrected, Linearisation corrected) {
        this.quantiles = quantiles;
        this.part = part;
        this.uncorrected = uncorrected;
        this.corrected = corrected;
    }

    static Corrected of(Quantiles quantiles, Part part, Workers workers) {
        Measure plain = quantiles.measure(part);
        double share = plain.share();
        Linearisation corrected = switch (part.kind()) {
            case ALL -> extrapolate(quantiles, 1, workers);
            case TAIL -> extrapolate(quantiles, share, workers);
            case TRIMMED ->
                extrapolate(quantiles, 1, workers)
                        .combine(1 / share, -(1 - share) / share, extrapolate(quantiles, 1 - share, workers));
        };
        return new Corrected(quantiles, part, plain, corrected);
    }

    private static Linearisation extrapolate(Quantiles quantiles, double share, Workers workers) {
        Linearisation quarters = Linearisation.ofQuarters(quantiles, share, workers);
        double factor = 1 / (StrictMath.pow(Quarter.COUNT, biasExponent(quantiles.fit(), share)) - 1);
        return Linearisation.of(quantiles, share).combine(1 + factor, -factor, quarters);
    }

    private static double biasExponent(Fit fit, double share) {
        return Math.min(1, (share < 1 ? 1.0 : 2.0) / fit.dimension());
    }

    /** Returns the corrected measure. Rho is the same mean of the corrected tail and trimmed part as of the plain. */
    public double value() {
        return corrected.value();
    }

    /** Returns each column's part; added in order they give the value exactly. */
    public List<Double> byColumn() {
        return Arrays.stream(corrected.byColumn()).boxed().toList();
    }

    public Measure uncorrected() {
        return uncorrected;
    }

    /** Returns an interval around the corrected value, for a level such as 0.95. */
    public Interval interval(double level, Dependence dependence) {
        Uncertainty rows =
                Uncertainty.ofMean(quantiles.fit().sample().byRow(i -> corrected.influence()[i]), dependence);
        double reach = rows.criticalValue(level) * Math.sqrt(rows.variance() + corrected.gridVariance());
        List<String> caveats = new ArrayList<>();
        if (part.kind() == Part.Kind.TAIL) {
            caveats.add("The tail rests on few rows, and part of its bias remains.");
        }
        return new Interval(value() - reach, value() + reach, level, caveats);
    }
}
