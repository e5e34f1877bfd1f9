package org.outward.report.study;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.outward.report.internal.Cells;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.result.Case;
import org.outward.report.result.Gap;
import org.outward.report.result.Plot;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** Combines the cases of a {@code rolling}, {@code compare}, {@code group by} or {@code for each} block. */
public final class Studies {

    private Studies() {}

    /**
     * What the body of a block gave in one case. A {@link Gap} stands for each statement that could not be computed.
     */
    public record Outcome(Case label, List<Result> results) {}

    /**
     * The results of the whole block. Its figures become one {@link Study}, and so does each other statement, unless it
     * gave the same in every case: then it stands once, as it is. The result may go into an enclosing block.
     */
    public static List<Result> combine(List<Outcome> outcomes) {
        List<Study.Cell> cells = outcomes.stream()
                .flatMap(outcome ->
                        Cells.of(outcome.results()).stream().map(cell -> Cells.within(outcome.label(), cell)))
                .toList();
        return Assembly.of(withoutRepeats(withoutRollingCharts(cells), outcomes.size()));
    }

    /** A chart that only comes with another result was not asked for, and would come for every one of many windows. */
    private static List<Study.Cell> withoutRollingCharts(List<Study.Cell> cells) {
        List<Cells.Statement> statements = Cells.statements(cells);
        return IntStream.range(0, cells.size())
                .filter(i -> !(cells.get(i).result() instanceof Plot
                        && statements.get(i).beside().isPresent()
                        && Cells.rollingWindow(cells.get(i).cases()).isPresent()))
                .mapToObj(cells::get)
                .toList();
    }

    /** Of a statement that gave the same in every case, keeps the first case's cells, without their label. */
    private static List<Study.Cell> withoutRepeats(List<Study.Cell> cells, int cases) {
        Set<Study.Cell> once = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Study.Cell> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
        for (List<Study.Cell> statement : Cells.byStatement(cells)) {
            if (isRepeated(statement, cases)) {
                int each = statement.size() / cases;
                once.addAll(statement.subList(0, each));
                dropped.addAll(statement.subList(each, statement.size()));
            }
        }
        return cells.stream()
                .filter(cell -> !dropped.contains(cell))
                .map(cell -> once.contains(cell) ? new Study.Cell(inner(cell), cell.result()) : cell)
                .toList();
    }

    private static boolean isRepeated(List<Study.Cell> statement, int cases) {
        Study.Cell first = statement.get(0);
        boolean keepsItsCase = cases == 1
                || first.cases().get(0) instanceof Case.Window
                || Cells.hasGroup(first.cases().subList(0, 1))
                || Cells.hasFigures(statement);
        if (statement.size() % cases != 0
                || (keepsItsCase && Kinds.of(first.result()).wording().isEmpty())) {
            return false;
        }
        int each = statement.size() / cases;
        return IntStream.range(each, statement.size())
                .allMatch(i -> inner(statement.get(i)).equals(inner(statement.get(i % each)))
                        && Sameness.holds(
                                statement.get(i).result(),
                                statement.get(i % each).result()));
    }

    private static List<Case> inner(Study.Cell cell) {
        return cell.cases().subList(1, cell.cases().size());
    }
}
