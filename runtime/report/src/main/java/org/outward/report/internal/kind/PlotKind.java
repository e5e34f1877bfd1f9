package org.outward.report.internal.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.result.Study;

/**
 * Describes a plot.
 *
 * @param meaning how to read it
 * @param marks sentences on what is marked in it, for a plot that stands alone
 * @param joins whether it can share a chart with these cases
 */
public record PlotKind(
        String heading,
        String meaning,
        List<Drawing> drawings,
        String marks,
        Fields fields,
        Predicate<List<Study.Cell>> joins,
        Optional<Mean> mean,
        Optional<Finding> finding)
        implements Kind {
    private static final int MOST_CASES = 6;

    /** One of its charts, whose files are called after {@code stem}. */
    public record Drawing(String stem, String title, Function<Page, Sheet> sheet) {}

    public static PlotKind of(String heading, String meaning, List<Drawing> drawings) {
        return new PlotKind(
                heading,
                meaning,
                drawings,
                "",
                new Fields(),
                cases -> cases.size() < MOST_CASES,
                Optional.empty(),
                Optional.empty());
    }

    /** A plot with one chart. */
    public static PlotKind of(String stem, String heading, String meaning, Function<Page, Sheet> sheet) {
        return of(heading, meaning, List.of(new Drawing(stem, heading, sheet)));
    }

    /** With one more sentence, and the same facts for results.json. */
    public PlotKind marking(String sentence, Fields facts) {
        return new PlotKind(heading, meaning, drawings, marks + sentence, facts.putAll(fields), joins, mean, finding);
    }

    public PlotKind joiningOnly(Predicate<List<Study.Cell>> cases) {
        return new PlotKind(heading, meaning, drawings, marks, fields, joins.and(cases), mean, finding);
    }

    public PlotKind averagedBy(Mean averaging) {
        return new PlotKind(heading, meaning, drawings, marks, fields, joins, Optional.of(averaging), finding);
    }

    /** With a verdict, which is shown for every case. */
    public PlotKind answering(String sentences) {
        return new PlotKind(
                heading, meaning, drawings, marks, fields, joins, mean, Optional.of(new Finding(sentences, true)));
    }

    @Override
    public String name() {
        return "chart";
    }
}
