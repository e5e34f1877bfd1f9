package org.outward.report.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.outward.common.Warning;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;

/** The warnings of a result. */
public final class Warnings {
    private Warnings() {}

    /** All that a reader must be told about one result. */
    public static List<Warning> of(Result result) {
        Set<Warning> all = new LinkedHashSet<>(Warning.behind(result.context().warnings()));
        if (result instanceof Gap gap) {
            all.add(new Warning(gap.cause(), gap.reason()));
        }
        String rough =
                Cells.figure(result).map(Figure::interval).map(Interval::rough).orElse(null);
        if (rough != null && all.stream().noneMatch(warning -> warning.text().contains(rough))) {
            all.add(new Warning(rough, "The interval is rough. " + rough));
        }
        return List.copyOf(all);
    }
}
