package org.outward.report.internal;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outward.common.English;
import org.outward.common.Unit;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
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
                + ", in " + units(basis) + leftOut + "." + steps("Steps", basis);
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
                + Labels.noun(cells) + ", in "
                + English.join(bases.stream().map(Bases::units).distinct().toList(), " or ")
                + (leftOut == 0 ? "" : "; up to " + Numbers.count(leftOut, "row") + " with a missing value left out")
                + "." + steps(Cells.withoutGaps(cells), bases);
    }

    /** What the values are, in words that follow "in". */
    public static String units(Basis basis) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (int c = 0; c < basis.units().size(); c++) {
            columns.computeIfAbsent(basis.units().get(c).name(), key -> new ArrayList<>())
                    .add(basis.columns().get(c));
        }
        return columns.size() < 2
                ? columns.keySet().stream().findFirst().orElse(Unit.OWN.name())
                : English.join(
                        columns.entrySet().stream()
                                .map(unit -> unit.getKey() + " (" + columns(unit.getValue()) + ")")
                                .toList(),
                        " and ");
    }

    /** The last cells of an exported row, by their headings. */
    public static Map<String, String> history(Basis basis) {
        if (basis.steps().isEmpty()) {
            return Map.of();
        }
        Map<String, String> cells = new LinkedHashMap<>(Map.of("units", units(basis)));
        cells.put("steps", String.join("; ", basis.steps()));
        return cells;
    }

    /** Where the cases' steps differ, each statement's first case stands for the others. */
    private static String steps(List<Study.Cell> cells, List<Basis> bases) {
        if (bases.stream().map(Bases::afterLoading).distinct().count() == 1) {
            return steps("Steps", bases.get(0));
        }
        List<List<Study.Cell>> statements = Cells.byStatement(cells);
        Map<List<String>, String> sentences = new LinkedHashMap<>();
        for (List<Study.Cell> statement : statements) {
            Context first = statement.get(0).result().context();
            String subject = "Steps"
                    + (statements.size() > 1 ? " behind line " + first.origin().line() : "") + " for "
                    + Labels.of(statement.get(0).cases());
            sentences.putIfAbsent(afterLoading(first.basis()), steps(subject, first.basis()));
        }
        return String.join("", sentences.values());
    }

    private static String steps(String subject, Basis basis) {
        return afterLoading(basis).isEmpty() ? "" : " " + subject + ": " + String.join("; ", afterLoading(basis)) + ".";
    }

    /** The first step is told by the data's name. */
    private static List<String> afterLoading(Basis basis) {
        return basis.steps().stream().skip(1).toList();
    }

    public static String columns(List<String> names) {
        return names.size() <= COLUMNS_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, COLUMNS_NAMED - 2)) + " and " + (names.size() - COLUMNS_NAMED + 2)
                        + " more columns";
    }

    /** A line under a chart's title that lets the picture be passed on by itself. */
    public static String subtitle(List<Study.Cell> cells) {
        return sentence(cells).replaceFirst("^Based on ", "");
    }

    private static String data(List<String> columns, String source) {
        return (columns.isEmpty() ? "" : " of " + columns(columns)) + (source.isEmpty() ? "" : " (" + source + ")");
    }
}
