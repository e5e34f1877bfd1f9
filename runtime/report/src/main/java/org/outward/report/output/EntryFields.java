package org.outward.report.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.result.Averaged;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** The fields of an entry of results.json that say which case it is, and what it holds. */
final class EntryFields {
    private EntryFields() {}

    static Fields ofCases(List<Case> cases) {
        List<Fields> windows = new ArrayList<>();
        Fields with = new Fields();
        Fields replication = new Fields();
        for (Case label : cases) {
            if (label instanceof Case.Dates dates) {
                windows.add(new Fields().put("from", dates.from()).put("to", dates.to()));
            } else if (label instanceof Case.Rows rows) {
                windows.add(new Fields().put("from", rows.from()).put("to", rows.to()));
            } else if (label instanceof Case.With each) {
                with.put(each.name(), each.number() == null ? each.text() : each.number());
            } else {
                replication.values().putIfAbsent("replication", ((Case.Replication) label).number());
            }
        }
        return new Fields()
                .put("window", windows.isEmpty() ? null : windows.remove(windows.size() - 1))
                .put("outerWindows", windows.isEmpty() ? null : windows)
                .put("with", with.values().isEmpty() ? null : with)
                .putAll(replication);
    }

    /** A gap has the parameters of {@code like}, one of its statement's results, unless another case chose them. */
    static Fields ofGap(Gap gap, List<Case> cases, Study.Cell like, Set<String> chosenByCases) {
        List<Case> others =
                like.cases().stream().filter(label -> !cases.contains(label)).toList();
        boolean sameSteps = others.stream().noneMatch(Case.With.class::isInstance);
        Fields fields = history(sameSteps ? like.result().context().basis() : Basis.NONE);
        if (Kinds.of(like.result()) instanceof FigureKind kind) {
            kind.parameters().stream()
                    .filter(parameter ->
                            !(chosenByCases.contains(parameter.name()) && Cells.states(others, parameter.value())))
                    .forEach(parameter -> fields.put(parameter.name(), parameter.value()));
            fields.put("value", Double.NaN);
        }
        return fields.put("gap", gap.reason());
    }

    static Fields of(Result result) {
        Figure figure = Cells.figure(result).orElse(null);
        Basis basis = result.context().basis();
        if (figure == null) {
            return of(basis).putAll(Kinds.of(result).fields());
        }
        FigureKind kind = Kinds.ofFigure(figure);
        Fields fields = Parameter.fields(kind.parameters())
                .putAll(of(basis))
                .putAll(estimate(result, figure))
                .putAll(kind.fields());
        return fields.put("alone", kind.alone().isEmpty() ? null : Fields.byColumn(basis, kind.alone()::get))
                .put("byColumn", kind.byColumn().isEmpty() ? null : Fields.byColumn(basis, kind.byColumn()::get));
    }

    /** What figures of all kinds have: the value, its interval, and its spread over replications. */
    static Fields estimate(Result result, Figure figure) {
        Fields fields = new Fields().put("value", figure.value());
        Interval interval = figure.interval();
        if (interval != null) {
            fields.put("level", interval.level()).put("low", interval.low()).put("high", interval.high());
            fields.put("rough", interval.rough());
        }
        return result instanceof Averaged mean ? fields.put("sd", mean.sd()).put("times", mean.times()) : fields;
    }

    private static Fields of(Basis basis) {
        return new Fields()
                .put("rows", basis.equals(Basis.NONE) ? null : basis.rows())
                .put("leftOut", basis.leftOut() == 0 ? null : basis.leftOut())
                .put("first", basis.first())
                .put("last", basis.last())
                .putAll(history(basis));
    }

    static Fields history(Basis basis) {
        return basis.steps().isEmpty()
                ? new Fields()
                : new Fields().put("units", Bases.units(basis)).put("steps", basis.steps());
    }

    /** The names of the parameters that have the value of a `for each` in every case of a statement. */
    static Set<String> chosenByCases(List<Study.Cell> computed) {
        Map<String, Boolean> stated = new HashMap<>();
        for (Study.Cell cell : computed) {
            if (Kinds.of(cell.result()) instanceof FigureKind kind) {
                kind.parameters()
                        .forEach(parameter -> stated.merge(
                                parameter.name(), Cells.states(cell.cases(), parameter.value()), Boolean::logicalAnd));
            }
        }
        stated.values().removeIf(always -> !always);
        return stated.keySet();
    }
}
