package org.outward.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outward.report.result.Averaged;
import org.outward.report.result.Case;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.Notice;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** Ways to look at the cells of a study. */
public final class Cells {

    private static final double UNEQUAL_ROWS = 1.5;

    private Cells() {}

    /** A study's cells, or a plain result as one cell without cases. */
    public static List<Study.Cell> of(Result result) {
        return result instanceof Study study ? study.cells() : List.of(new Study.Cell(List.of(), result));
    }

    /** The cells of all these results, in order. */
    public static List<Study.Cell> of(List<Result> results) {
        return results.stream().flatMap(result -> of(result).stream()).toList();
    }

    /** The same cell, inside one more block. */
    public static Study.Cell within(Case outer, Study.Cell cell) {
        List<Case> cases = new ArrayList<>(List.of(outer));
        cases.addAll(cell.cases());
        return new Study.Cell(cases, cell.result());
    }

    /** The figure that a result is, or is the mean of. */
    public static Optional<Figure> figure(Result result) {
        if (result instanceof Averaged averaged) {
            return Optional.of(averaged.mean());
        }
        return result instanceof Figure figure ? Optional.of(figure) : Optional.empty();
    }

    public static List<Figure> figures(List<Study.Cell> cells) {
        return cells.stream().flatMap(cell -> figure(cell.result()).stream()).toList();
    }

    public static boolean hasFigures(List<Study.Cell> cells) {
        return cells.stream().anyMatch(cell -> figure(cell.result()).isPresent());
    }

    public static List<Study.Cell> withoutGaps(List<Study.Cell> cells) {
        return cells.stream().filter(cell -> !(cell.result() instanceof Gap)).toList();
    }

    /** Whether one of these cases is a {@code for each} with this value. */
    public static boolean states(List<Case> cases, Object value) {
        Object written = value instanceof Number number ? (Object) number.doubleValue() : value;
        return cases.stream()
                .anyMatch(label -> label instanceof Case.With with && !with.group() && written.equals(with.number()));
    }

    public static boolean hasGroup(List<Case> cases) {
        return cases.stream().anyMatch(label -> label instanceof Case.With with && with.group());
    }

    /** The innermost rolling window among these cases. */
    public static Optional<Case> rollingWindow(List<Case> cases) {
        return cases.stream()
                .filter(label -> label instanceof Case.Window window && window.rolling())
                .reduce((outer, inner) -> inner);
    }

    /** Whether the estimator's bias differs enough between these numbers of rows to pass for a difference in risk. */
    public static boolean differMuch(IntSummaryStatistics rows) {
        return rows.getMax() > rows.getMin() && rows.getMax() >= UNEQUAL_ROWS * rows.getMin();
    }

    /** The cells of each statement, in order of first appearance. */
    public static List<List<Study.Cell>> byStatement(List<Study.Cell> cells) {
        List<Statement> statements = statements(cells);
        Map<Statement, List<Study.Cell>> groups = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            groups.computeIfAbsent(statements.get(i), key -> new ArrayList<>()).add(cells.get(i));
        }
        return List.copyOf(groups.values());
    }

    /** Which statement each cell belongs to. */
    public static List<Statement> statements(List<Study.Cell> cells) {
        Map<List<Object>, Integer> seen = new HashMap<>();
        Map<Origin, Class<?>> mainTypes = new HashMap<>();
        List<Statement> statements = new ArrayList<>();
        for (Study.Cell cell : cells) {
            Origin origin = cell.result().context().origin();
            Class<?> type = (cell.result() instanceof Averaged mean ? mean.mean() : cell.result()).getClass();
            boolean main = type == Gap.class
                    || (type != Notice.class && type == mainTypes.computeIfAbsent(origin, key -> type));
            Optional<Class<?>> beside = main ? Optional.empty() : Optional.of(type);
            int occurrence = seen.merge(List.of(origin, beside, cell.cases()), 1, Integer::sum);
            statements.add(new Statement(origin, beside, occurrence));
        }
        return statements;
    }

    /**
     * What lines up results across cases.
     *
     * @param beside the type of a notice or a further result, such as a figure's chart; empty for the statement's main
     *     result, and for a gap, which stands for that
     * @param occurrence a recipe that is run twice gives two results from one line
     */
    public record Statement(Origin origin, Optional<Class<?>> beside, int occurrence) {}
}
