package org.outward.interpreter.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outward.common.Warning;
import org.outward.data.ColumnSummary;
import org.outward.data.Table;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.data.internal.operations.Levels;
import org.outward.engine.Grid;

/** Where the data or the settings make every figure of a fit doubtful. */
public final class FitWarnings {
    private static final double SCALE_RATIO = 10;

    private FitWarnings() {}

    /** Those that hold with or without a fit. */
    public static List<String> ofRows(Sample sample, Dataset data) {
        List<Warning> warnings = new ArrayList<>(Warning.behind(sample.rows().cautions()));
        warnings.addAll(ColumnWarnings.missing(data.table().frame()));
        warnings.addAll(Levels.warning(sample.rows().frame()));
        return Warning.texts(warnings);
    }

    static List<String> of(Fitted fitted, Dataset data) {
        Table rows = fitted.sample().rows();
        List<Warning> warnings = new ArrayList<>(Warning.behind(ofRows(fitted.sample(), data)));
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
                        + ", and so decides the figures nearly alone. Unless they share one unit, add `transform standardize`"
                        + (least.min() > 0 && most.min() > 0 ? " or `transform log`." : ".");
                warnings.add(new Warning("scales " + most.name() + " over " + least.name(), text));
            }
        }
        if (fitted.fit().settings().grid() instanceof Grid.Even && fitted.fit().gridpoints() < rows.rowCount()) {
            warnings.add(new Warning(
                    "coarse-grid",
                    "The number after `even` counts points, and " + fitted.fit().gridpoints() + " are too few for "
                            + rows.rowCount()
                            + " rows: the figures come out low and move with the seed. Leave the number out."));
        }
        if (fitted.quantiles().shrinksVisibly()) {
            warnings.add(new Warning(
                    "shrinking",
                    "This xi is so small for the unit of the data that it shrinks them, and the figures come out too"
                            + " low. Raise it, or write `fit xi` for no shrinking at all."));
        }
        return Warning.texts(warnings);
    }
}
