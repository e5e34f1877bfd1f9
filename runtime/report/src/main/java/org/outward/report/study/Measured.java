package org.outward.report.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.outward.report.internal.Cells;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.result.Case;
import org.outward.report.result.Study;

/**
 * What one statement measures over the cases of a block. Where two statements measure the same, these are equal.
 *
 * @param label the name of its figures; of other results, the statement's words
 * @param fixed the parameters that are the same in every case
 * @param varying the names of the others
 * @param byCase the parameters of each case, if any vary
 */
public record Measured(
        String label, List<Parameter> fixed, Set<String> varying, Map<List<Case>, List<Parameter>> byCase) {
    public static Measured by(List<Study.Cell> statement) {
        List<FigureKind> kinds =
                Cells.figures(statement).stream().map(Kinds::ofFigure).toList();
        if (kinds.isEmpty()) {
            return new Measured(
                    statement.get(0).result().context().origin().text().strip(), List.of(), Set.of(), Map.of());
        }
        List<Parameter> fixed = new ArrayList<>(kinds.get(0).parameters());
        kinds.forEach(kind -> fixed.retainAll(kind.parameters()));
        Set<String> varying = kinds.stream()
                .flatMap(kind -> kind.parameters().stream())
                .filter(parameter -> !fixed.contains(parameter))
                .map(Parameter::name)
                .collect(Collectors.toSet());
        Map<List<Case>, List<Parameter>> byCase = new HashMap<>();
        for (Study.Cell cell : varying.isEmpty() ? List.<Study.Cell>of() : statement) {
            Cells.figure(cell.result())
                    .ifPresent(figure ->
                            byCase.put(cell.cases(), Kinds.ofFigure(figure).parameters()));
        }
        return new Measured(kinds.get(0).words(varying).label(), fixed, varying, byCase);
    }
}
