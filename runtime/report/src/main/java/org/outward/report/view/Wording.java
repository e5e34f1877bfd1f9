package org.outward.report.view;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.result.Basis;
import org.outward.report.result.ContourPlot;
import org.outward.report.result.Evi;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.Extremes;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.LogVolumePlot;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.RankPlot;
import org.outward.report.result.RanksExport;
import org.outward.report.result.Result;
import org.outward.report.result.ResultsExport;
import org.outward.report.result.Rho;
import org.outward.report.result.Scores;
import org.outward.report.result.SignPlot;
import org.outward.report.result.Study;
import org.outward.report.result.Summary;
import org.outward.report.result.SurfacePlot;
import org.outward.report.result.Volume;
import org.outward.report.result.VolumePlot;

/** The plain words that name each result and say what it means. */
final class Wording {
    private static final int COLUMNS_NAMED = 8;
    private static final int SOURCES_NAMED = 3;

    private static final Map<Class<?>, String> HEADINGS = Map.ofEntries(
            Map.entry(Summary.class, "Summary of the data"),
            Map.entry(Evi.class, "Extreme value index"),
            Map.entry(Volume.class, "Volume of a quantile region"),
            Map.entry(Extremes.class, "Most extreme rows"),
            Map.entry(Scores.class, "Scores of new rows"),
            Map.entry(RanksExport.class, "Export of ranks"),
            Map.entry(ResultsExport.class, "Export of results"),
            Map.entry(ParetoPlot.class, "Pareto QQ plot"),
            Map.entry(VolumePlot.class, "Volume QQ plot"),
            Map.entry(LogVolumePlot.class, "Log volume QQ plot"),
            Map.entry(EviPlot.class, "Extreme value index against k"),
            Map.entry(EviErrorPlot.class, "Accuracy of the index estimates"),
            Map.entry(ContourPlot.class, "Quantile contours"),
            Map.entry(SignPlot.class, "Sign curves"),
            Map.entry(RankPlot.class, "Center-outward ranks"),
            Map.entry(ExtremesPlot.class, "Where the extremes lie"),
            Map.entry(Gap.class, "No result"));

    private static final Map<Class<?>, String> MEANINGS = Map.of(
            Extremes.class,
            "Y is a row's risk: how far out it lies, in the data's units. Its order is the share of rows that are more central.",
            Scores.class,
            "A row's order is the share of the fitted rows that are more central. Y is its risk, in the data's units.",
            ParetoPlot.class,
            "Each point is one row's risk Y. A straight run at the upper right points to a Pareto tail, and its slope is"
                    + " the extreme value index: the steeper, the heavier the tail.",
            VolumePlot.class,
            "Each point is one quantile region. Points near the diagonal agree with the reference law; points above it"
                    + " mean that the data are more spread out. The outermost regions tend to fall below it.",
            LogVolumePlot.class,
            "Each point is one quantile region. A straight run towards the right points to a heavy tail. The last few"
                    + " points tend to bend down, whatever the tail.",
            EviPlot.class,
            "Three estimates of the tail's heaviness, from the k most extreme rows. Read the index where the lines are"
                    + " level: a small k is noisy, and a large k is biased.",
            ContourPlot.class,
            "Each contour encloses about the stated share of the rows, the most central ones.",
            SignPlot.class,
            "Each curve runs from the centre outwards, through the outcomes whose ranks have the same direction.",
            RankPlot.class,
            "A row's order runs from 0 at the centre of the data to 1 at their edge. Its direction says on which side"
                    + " of the centre it lies.",
            ExtremesPlot.class,
            "The marked rows have the highest risk Y; number 1 is the most extreme.");

    private Wording() {}

    static String heading(Result result) {
        if (result instanceof Rho rho) {
            return switch (rho.part()) {
                case ALL -> "Overall risk";
                case TAIL -> "Tail risk";
                case TRIMMED -> "Trimmed risk";
            };
        }
        if (result instanceof SurfacePlot surface) {
            return surface.kind() == SurfacePlot.Kind.RISK ? "Risk surface" : "Potential surface";
        }
        return HEADINGS.getOrDefault(result.getClass(), "Result");
    }

    /** What a result means; empty where it speaks for itself. */
    static String meaning(Result result) {
        if (result instanceof SurfacePlot surface) {
            String disc = surface.positive()
                    ? "The corner of the quarter disc stands for the lowest outcomes and its rim for the most extreme. "
                    : "The middle of the disc stands for central outcomes and its rim for the most extreme. ";
            return surface.kind() == SurfacePlot.Kind.RISK
                    ? disc + "The height is the risk there, so peaks show the directions that carry the most risk."
                    : disc + "The slope is the outcome there, so the steeper the bowl, the more spread out the data.";
        }
        if (result instanceof EviErrorPlot plot) {
            return plot.trueIndex() == null
                    ? "The mean and spread of each estimate over the replications. The data have no known index to compare with."
                    : "Bias is the mean error of an estimate over the replications, and RMSE its typical error. Nearer to 0 is better.";
        }
        return MEANINGS.getOrDefault(result.getClass(), "");
    }

    /** What a figure means. Without {@code exact} it leaves out p, which then differs from case to case. */
    static String meaning(Figure figure, boolean exact) {
        if (figure instanceof Rho rho) {
            String outcomes = (exact ? Numbers.percent(rho.p()) + " " : "") + "most extreme outcomes";
            return switch (rho.part()) {
                case ALL ->
                    "The average risk of all outcomes: how far the columns jointly spread, in the data's units.";
                case TAIL -> "The average risk of the " + outcomes + ", in the data's units.";
                case TRIMMED -> "The average risk without the " + outcomes + ", in the data's units.";
            };
        }
        if (figure instanceof Volume volume) {
            String share = exact ? Numbers.percent(volume.p()) : "share";
            return "The size of the region that holds the most central " + share + " of outcomes.";
        }
        return "How heavy the joint tail is: near 0 it is light, from 0.5 the variance is infinite, and from 1 the mean too.";
    }

    /** The rows used, as a sentence. */
    static String basis(Basis basis) {
        String dates =
                basis.first() == null || basis.last() == null ? "" : ", " + basis.first() + " to " + basis.last();
        String leftOut = basis.leftOut() == 0
                ? ""
                : "; " + Numbers.count(basis.leftOut(), "row") + " with a missing value left out";
        return "Based on " + Numbers.count(basis.rows(), "row") + data(basis.columns(), basis.source()) + dates
                + leftOut + ".";
    }

    /** The rows used by several cases. */
    static String basis(List<Study.Cell> cells) {
        List<Basis> bases = Cells.withoutGaps(cells).stream()
                .map(cell -> cell.result().context().basis())
                .distinct()
                .toList();
        if (bases.size() == 1) {
            return basis(bases.get(0));
        }
        IntSummaryStatistics rows = bases.stream().mapToInt(Basis::rows).summaryStatistics();
        int leftOut = bases.stream().mapToInt(Basis::leftOut).max().orElse(0);
        boolean sameColumns = bases.stream().map(Basis::columns).distinct().count() == 1;
        List<String> sources = bases.stream().map(Basis::source).distinct().toList();
        String data = data(
                sameColumns ? bases.get(0).columns() : List.of(),
                sources.size() <= SOURCES_NAMED ? String.join(", ", sources) : "");
        return "Based on " + (rows.getMin() == rows.getMax() ? "" : Numbers.count(rows.getMin()) + " to ")
                + Numbers.count(rows.getMax(), "row") + data + " in each "
                + Labels.noun(cells)
                + (leftOut == 0 ? "" : "; up to " + Numbers.count(leftOut, "row") + " with a missing value left out")
                + ".";
    }

    static String columns(List<String> names) {
        return names.size() <= COLUMNS_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, COLUMNS_NAMED - 2)) + " and " + (names.size() - COLUMNS_NAMED + 2)
                        + " more columns";
    }

    private static String data(List<String> columns, String source) {
        return (columns.isEmpty() ? "" : " of " + columns(columns)) + (source.isEmpty() ? "" : " (" + source + ")");
    }
}
