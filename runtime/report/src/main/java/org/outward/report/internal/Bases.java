package org.outward.report.internal;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.outward.report.result.Basis;
import org.outward.report.result.Study;

/** Says which rows a result rests on. */
public final class Bases {
    private static final int COLUMNS_NAMED = 8;
    private static final int SOURCES_NAMED = 3;

    private Bases() {}

    /** The rows used, as a sentence. */
    public static String sentence(Basis basis) {
        String dates =
                basis.first() == null || basis.last() == null ? "" : ", " + basis.first() + " to " + basis.last();
        String leftOut = basis.leftOut() == 0
                ? ""
                : "; " + Numbers.count(basis.leftOut(), "row") + " with a missing value left out";
        return "Based on " + Numbers.count(basis.rows(), "row") + data(basis.columns(), basis.source()) + dates
                + leftOut + ".";
    }

    /** The rows used by several cases. */
    public static String sentence(List<Study.Cell> cells) {
        List<Basis> bases = Cells.withoutGaps(cells).stream()
                .map(cell -> cell.result().context().basis())
                .distinct()
                .toList();
        if (bases.size() == 1) {
            return sentence(bases.get(0));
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

    public static String columns(List<String> names) {
        return names.size() <= COLUMNS_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, COLUMNS_NAMED - 2)) + " and " + (names.size() - COLUMNS_NAMED + 2)
                        + " more columns";
    }

    /** A line under a chart's title that lets the picture be passed on by itself. */
    public static String subtitle(List<Study.Cell> cells) {
        return sentence(cells).replaceFirst("^Based on (.*)\\.$", "$1");
    }

    private static String data(List<String> columns, String source) {
        return (columns.isEmpty() ? "" : " of " + columns(columns)) + (source.isEmpty() ? "" : " (" + source + ")");
    }
}
