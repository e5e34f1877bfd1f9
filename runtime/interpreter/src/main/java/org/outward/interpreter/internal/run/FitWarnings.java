package org.outward.interpreter.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.outward.common.Warning;
import org.outward.data.ColumnSummary;
import org.outward.data.Table;
import org.outward.data.Transform;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.data.internal.operations.Levels;
import org.outward.engine.Fit;
import org.outward.engine.Grid;

/** Where the data or the settings make every figure of a fit doubtful. */
public final class FitWarnings {
    private static final double SCALE_RATIO = 10;

    private FitWarnings() {}

    /** For rows that are judged by earlier ones alone. */
    public static List<String> ofLookingAhead(DataFrame frame, Predicate<DataField> matters) {
        return frame.used().stream()
                        .anyMatch(field -> field.transforms().contains(Transform.STANDARDIZE) && matters.test(field))
                ? List.of(
                        "`transform standardize` looks ahead: its mean and spread come from the whole period, the rows that are judged here included. Remove it, or write `transform volatility` in its place.")
                : List.of();
    }

    /** Those that hold with or without a fit. */
    public static List<String> ofRows(Sample sample, Dataset data) {
        List<Warning> warnings = new ArrayList<>(Warning.behind(sample.rows().cautions()));
        warnings.addAll(ColumnWarnings.missing(data.table().frame()));
        warnings.addAll(Levels.warning(sample.rows().frame()));
        return Warning.texts(warnings);
    }

    /** Those of a fit whose rows may know nothing of later ones. */
    public static List<String> ofBacktest(Fit first, Sample sample, Dataset data) {
        return Warning.texts(of(first, sample, data, "volatility"));
    }

    static List<String> of(Fitted fitted, Dataset data) {
        List<Warning> warnings = of(fitted.fit(), fitted.sample(), data, "standardize");
        if (fitted.quantiles().shrinksVisibly()) {
            warnings.add(new Warning(
                    "shrinking",
                    "This xi is so small for the unit of the data that it shrinks them, and the figures come out too"
                            + " low. Raise it, or write `fit xi` for no shrinking at all."));
        }

        return Warning.texts(warnings);
    }

    private static List<Warning> of(Fit fit, Sample sample, Dataset data, String scaling) {
        Table rows = sample.rows();
        List<Warning> warnings = new ArrayList<>(Warning.behind(ofRows(sample, data)));
        boolean levels = warnings.stream().anyMatch(warning -> warning.kind().equals(Levels.KIND));
        List<ColumnSummary> bySpread = rows.summary().stream()
                .filter(column -> column.min() < column.max())
                .sorted(Comparator.comparingDouble(ColumnSummary::sd))
                .toList();
        // Simulated columns share one scale, whatever a heavy tail does to their sd.
        if (bySpread.size() > 1 && data.trueIndex() == null && !levels) {
            ColumnSummary least = bySpread.get(0);
            ColumnSummary most = bySpread.get(bySpread.size() - 1);
            if (most.sd() > SCALE_RATIO * least.sd()) {
                String text = "The columns are on very different scales: " + most.name()
                        + " varies over ten times as much"
                        + " as " + least.name()
                        + ", and so decides the figures nearly alone. Unless they share one unit, add `transform "
                        + scaling + "`"
                        + (least.min() > 0 && most.min() > 0 ? " or `transform log`." : ".");
                warnings.add(new Warning("scales " + most.name() + " over " + least.name(), text));
            }
        }
        if (fit.settings().grid() instanceof Grid.Even && fit.gridpoints() < fit.rows()) {
            warnings.add(new Warning(
                    "coarse-grid",
                    "The number after `even` counts points, and " + fit.gridpoints() + " are too few for " + fit.rows()
                            + " rows: the figures come out low and move with the seed. Leave the number out."));
        }
        return warnings;
    }
}
