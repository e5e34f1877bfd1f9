package org.outward.report.view;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outward.common.English;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.study.Difference;
import org.outward.report.study.Measured;

/** Says in words whether the cases of a block differ by more than chance. */
final class Changes {
    private static final int SPELT_OUT = 3;

    private Changes() {}

    /** The sentences for one statement's cells; none if they have no differences. */
    static List<String> of(List<Study.Cell> statement) {
        IdentityHashMap<Result, Difference> differences = Difference.among(statement);
        Map<Study.Cell, Difference> found = new LinkedHashMap<>();
        statement.forEach(cell -> Optional.ofNullable(differences.get(cell.result()))
                .ifPresent(difference -> found.put(cell, difference)));
        String label = Measured.by(statement).label();
        if (found.size() <= SPELT_OUT) {
            return found.entrySet().stream()
                    .map(each -> sentence(label, each.getKey(), each.getValue()))
                    .toList();
        }
        List<String> clear = found.entrySet().stream()
                .filter(each -> each.getValue().isClear())
                .map(each ->
                        Labels.of(each.getKey().cases()) + (each.getValue().value() > 0 ? " (higher)" : " (lower)"))
                .toList();
        Difference any = found.values().iterator().next();
        return List.of("In " + label + ", " + clear.size() + " of "
                + Numbers.count(found.size(), Labels.noun(statement))
                + " differ from the first by more than chance explains"
                + (clear.isEmpty() ? "." : ": " + English.list(clear, SPELT_OUT) + ".")
                + " If nothing had changed, about "
                + Numbers.oneIn(1 - any.interval().level()) + " would."
                + (found.values().stream().anyMatch(each -> each.interval().rough() != null)
                        ? " Some of the intervals are rough."
                        : ""));
    }

    private static String sentence(String label, Study.Cell cell, Difference difference) {
        String units = Kinds.ofFigure(Cells.figure(cell.result()).orElseThrow()).hasUnit()
                ? ", in " + Bases.units(cell.result().context().basis())
                : "";
        return "For " + Labels.of(cell.cases()) + ", " + label + " differs from " + Labels.of(difference.against())
                + " by " + Numbers.withInterval(difference.value(), difference.interval()) + units + ". "
                + (difference.isClear()
                        ? "It is " + (difference.value() > 0 ? "higher" : "lower") + " by more than chance explains"
                        : "Chance can explain that")
                + (difference.interval().rough() == null ? "." : ", though the interval is rough.");
    }

    /** Why some cases of a study have an interval and no difference, if that is so. */
    static Optional<String> lacking(List<Study.Cell> statement) {
        int place = Difference.comparedAt(statement.get(0).cases());
        List<Study.Cell> computed = Cells.withoutGaps(statement);
        if (place < 0 || computed.isEmpty() || Cells.figures(computed).get(0).interval() == null) {
            return Optional.empty();
        }
        long firsts = computed.stream()
                .map(cell -> List.of(
                        cell.cases().subList(0, place),
                        cell.cases().subList(place + 1, cell.cases().size())))
                .distinct()
                .count();
        return Difference.among(statement).size() + firsts < computed.size()
                ? Optional.of("A " + Labels.noun(statement)
                        + " has no difference from the first if the two share rows, or have different columns.")
                : Optional.empty();
    }
}
