package org.outward.report.study;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Moment;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.Mean;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Gap;
import org.outward.report.result.Notice;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** What one statement gave over the replications so far. */
final class Slot {
    private static final int KEPT = 4;

    private final WarningTally warnings = new WarningTally();
    private final IntSummaryStatistics rows = new IntSummaryStatistics();
    private final Moment leftOut = new Moment();
    private final Map<Case, Result> kept = new LinkedHashMap<>();
    private @Nullable Result first;
    private @Nullable Mean mean;
    private @Nullable Context computed;
    private boolean allSame = true;

    void add(Case.Replication replication, Result result) {
        if (first == null) {
            first = result;
        }
        List<Warning> own = Warning.behind(result.context().warnings());
        if (result instanceof Gap gap) {
            own = List.of(new Warning(gap.cause(), gap.reason() + " Such replications are left out."));
        } else if (computed == null) {
            computed = result.context();
            mean = Cells.figure(result)
                    .<Mean>map(FigureMean::new)
                    .or(() -> Kinds.of(result).mean())
                    .orElse(null);
        }
        warnings.add(Labels.of(replication), own);
        if (mean != null && !(result instanceof Gap)) {
            mean.add(result);
            rows.accept(result.context().basis().rows());
            leftOut.add(result.context().basis().leftOut());
        } else {
            allSame = allSame && Sameness.holds(first, result);
            if (kept.size() < KEPT) {
                kept.put(replication, result);
            }
        }
    }

    List<Study.Cell> cells(List<Case> cases, int times) {
        Result sample = Objects.requireNonNull(first);
        List<Warning> merged = new ArrayList<>(warnings.ofMean(times));
        if (mean != null && computed != null) {
            if (rows.getMin() < rows.getMax()) {
                merged.add(new Warning(
                        "unequal replications",
                        "The replications used from " + Numbers.count(rows.getMin()) + " to "
                                + Numbers.count(rows.getMax(), "row") + "; the number shown is their mean."));
            }
            Context context = new Context(computed.origin(), meanBasis(computed.basis()), Warning.texts(merged));
            return List.of(new Study.Cell(cases, mean.result(context)));
        }
        if (sample instanceof Notice notice && !allSame) {
            Context context =
                    new Context(notice.context().origin(), notice.context().basis(), Warning.texts(merged));
            return List.of(new Study.Cell(cases, new Notice(context, "In the first replication: " + notice.text())));
        }
        if (allSame || kept.values().stream().allMatch(Gap.class::isInstance)) {
            return List.of(new Study.Cell(cases, sample));
        }
        return kept.entrySet().stream()
                .map(entry -> Cells.within(entry.getKey(), new Study.Cell(cases, entry.getValue())))
                .toList();
    }

    private Basis meanBasis(Basis one) {
        int used = (int) Math.round(rows.getAverage());
        return new Basis(
                one.source(),
                one.columns(),
                used,
                (int) Math.round(leftOut.mean()),
                one.first(),
                one.last(),
                one.steps(),
                one.units());
    }
}
