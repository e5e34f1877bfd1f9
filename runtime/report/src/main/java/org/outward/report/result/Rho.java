package org.outward.report.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The risk measure rho, or its tail or trimmed part.
 *
 * @param p the tail's probability; ignored for {@link Part#ALL}
 * @param value the figure, after the bias correction if there is one
 * @param uncorrected the figure before the bias correction; null when {@code value} is not corrected
 * @param byColumn each column's part of {@code value}, in the order of the basis's columns; empty unless asked for
 * @param gridError the standard error of {@code value} from the random grids alone; null for one grid
 */
public record Rho(
        Context context,
        Part part,
        double p,
        double value,
        @Nullable Double uncorrected,
        @Nullable Interval interval,
        List<Double> byColumn,
        @Nullable Double gridError)
        implements Figure {

    public Rho {
        byColumn = List.copyOf(byColumn);
        if (!byColumn.isEmpty() && byColumn.size() != context.basis().columns().size()) {
            throw new IllegalArgumentException("byColumn needs one part for each column of the basis");
        }
    }

    public Rho(
            Context context,
            Part part,
            double p,
            double value,
            @Nullable Double uncorrected,
            @Nullable Interval interval,
            List<Double> byColumn) {
        this(context, part, p, value, uncorrected, interval, byColumn, null);
    }

    /** A plain figure: not corrected, with no interval and no parts. */
    public static Rho of(Context context, Part part, double p, double value) {
        return new Rho(context, part, p, value, null, null, List.of());
    }

    /** Which gridpoints the mean is taken over. */
    public enum Part {
        ALL,
        TAIL,
        TRIMMED
    }
}
