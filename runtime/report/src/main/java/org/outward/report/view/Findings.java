package org.outward.report.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outward.common.English;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Finding;
import org.outward.report.result.Averaged;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.study.Measured;

/** Chooses the few sentences that open a report. */
public final class Findings {
    private static final int MOST = 6;
    private static final int CASES_SPELT_OUT = 3;

    private Findings() {}

    /**
     * One finding and where it came from.
     *
     * @param place the index of its result
     * @param origin its own statement, of the several that a block's table may hold
     */
    public record Found(int place, Origin origin, String source, Finding finding) {}

    /** In the order of the results. Where there are too many, those that answer a question stay. */
    public static List<Found> of(List<Result> results) {
        List<Found> all = new ArrayList<>();
        for (int place = 0; place < results.size(); place++) {
            for (List<Study.Cell> statement : Cells.byStatement(Cells.withoutGaps(Cells.of(results.get(place))))) {
                List<String> sources = statement.stream()
                        .map(cell -> cell.result().context().basis().source())
                        .distinct()
                        .toList();
                for (Finding finding : ofStatement(statement)) {
                    all.add(new Found(
                            place,
                            statement.get(0).result().context().origin(),
                            English.list(sources, CASES_SPELT_OUT),
                            finding));
                }
            }
        }
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing(at -> !all.get(at).finding().answer()))
                .limit(MOST)
                .sorted()
                .map(all::get)
                .toList();
    }

    private static List<Finding> ofStatement(List<Study.Cell> statement) {
        List<String> changes = Changes.of(statement);
        if (!changes.isEmpty()) {
            return changes.stream().map(text -> new Finding(text, true)).toList();
        }
        if (statement.size() > 1 && Cells.hasFigures(statement)) {
            return List.of(range(statement));
        }
        return statement.size() > CASES_SPELT_OUT
                ? List.of()
                : statement.stream()
                        .flatMap(cell -> single(cell.result())
                                .map(each -> new Finding(Labels.prefix(cell.cases()) + each.text(), each.answer()))
                                .stream())
                        .toList();
    }

    private static Optional<Finding> single(Result result) {
        String mean = result instanceof Averaged averaged
                ? " on average over " + Numbers.count(averaged.times(), "replication")
                : "";
        return Cells.figure(result)
                .map(figure -> Kinds.ofFigure(figure)
                        .finding(
                                Numbers.withInterval(figure.value(), figure.interval()) + mean,
                                Bases.units(figure.context().basis())))
                .or(() -> Kinds.of(result).finding());
    }

    private static Finding range(List<Study.Cell> statement) {
        Comparator<Study.Cell> byValue = Comparator.comparingDouble(
                cell -> Cells.figure(cell.result()).orElseThrow().value());
        FigureKind kind = Kinds.ofFigure(Cells.figures(statement).get(0));
        String units = English.join(
                statement.stream()
                        .map(cell -> Bases.units(cell.result().context().basis()))
                        .distinct()
                        .toList(),
                " or ");
        return new Finding(
                kind.heading() + " (" + Measured.by(statement).label() + ") runs from "
                        + located(Collections.min(statement, byValue)) + " to "
                        + located(Collections.max(statement, byValue)) + " over "
                        + Numbers.count(statement.size(), Labels.noun(statement))
                        + (kind.hasUnit() ? ", in " + units : "") + ".",
                single(statement.get(0).result()).orElseThrow().answer());
    }

    private static String located(Study.Cell cell) {
        return Numbers.figure(Cells.figure(cell.result()).orElseThrow().value()) + " (" + Labels.of(cell.cases()) + ")";
    }
}
