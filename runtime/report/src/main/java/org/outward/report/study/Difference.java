package org.outward.report.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outward.engine.internal.Estimate;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.kind.Fields;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Figure;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/**
 * How far a figure lies from that of the first case of its {@code compare} or {@code group by}.
 *
 * @param against that first case
 */
public record Difference(Case against, double value, Interval interval) {
    /** The differences among these cells, by the identity of their results. Cases that share a row have none. */
    public static IdentityHashMap<Result, Difference> among(List<Study.Cell> cells) {
        IdentityHashMap<Result, Difference> differences = new IdentityHashMap<>();
        for (List<Study.Cell> statement : Cells.byStatement(cells)) {
            Map<List<Case>, Study.Cell> firsts = new HashMap<>();
            for (Study.Cell cell : Cells.withoutGaps(statement)) {
                int place = comparedAt(cell.cases());
                if (place >= 0) {
                    List<Case> others = new ArrayList<>(cell.cases());
                    others.remove(place);
                    Optional.ofNullable(firsts.putIfAbsent(others, cell))
                            .flatMap(first -> between(first.cases().get(place), first.result(), cell.result()))
                            .ifPresent(difference -> differences.put(cell.result(), difference));
                }
            }
        }
        return differences;
    }

    /** The place of the innermost case of a {@code compare} or {@code group by}; -1 if there is none. */
    public static int comparedAt(List<Case> cases) {
        return IntStream.range(0, cases.size())
                .filter(at -> cases.get(at) instanceof Case.Window window
                        ? !window.rolling()
                        : Cells.hasGroup(List.of(cases.get(at))))
                .max()
                .orElse(-1);
    }

    private static Optional<Difference> between(Case label, Result first, Result other) {
        Figure from = Cells.figure(first).orElse(null);
        Figure to = Cells.figure(other).orElse(null);
        if (from == null
                || to == null
                || from.interval() == null
                || to.interval() == null
                || !compare(label, from, to)) {
            return Optional.empty();
        }
        Estimate difference = new Estimate(
                        to.value(), to.interval().low(), to.interval().high())
                .minus(new Estimate(
                        from.value(), from.interval().low(), from.interval().high()));
        String rough = to.interval().rough() == null
                ? from.interval().rough()
                : to.interval().rough();
        return Optional.of(new Difference(
                label,
                difference.value(),
                new Interval(to.interval().level(), difference.low(), difference.high(), rough)));
    }

    /** The rows that were used decide, and not the cases, since a block may load data of its own. */
    private static boolean compare(Case label, Figure first, Figure other) {
        Basis one = first.context().basis();
        Basis two = other.context().basis();
        boolean apart = label instanceof Case.Window
                ? endsBefore(one, two) || endsBefore(two, one)
                : !(one.equals(two) && Objects.equals(first.interval(), other.interval()));
        return apart && one.columns().equals(two.columns()) && Bases.units(one).equals(Bases.units(two));
    }

    private static boolean endsBefore(Basis one, Basis other) {
        return one.last() != null && other.first() != null && one.last().isBefore(other.first());
    }

    /** Whether chance does not explain it. */
    public boolean isClear() {
        return new Estimate(value, interval.low(), interval.high()).excludesZero();
    }

    public Fields fields() {
        return new Fields()
                .put("value", value)
                .put("low", interval.low())
                .put("high", interval.high())
                .put("against", Labels.of(against));
    }
}
