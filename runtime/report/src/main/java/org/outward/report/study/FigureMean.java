package org.outward.report.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Moment;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Mean;
import org.outward.report.result.Averaged;
import org.outward.report.result.Context;
import org.outward.report.result.Figure;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;

/** The mean of each number of a figure. */
final class FigureMean implements Mean {
    private final Moment value = new Moment();
    private final Moment low = new Moment();
    private final Moment high = new Moment();
    private final Map<Integer, Moment> parts = new TreeMap<>();
    private final Map<Integer, Moment> alone = new TreeMap<>();
    private final Map<String, Moment> details = new HashMap<>();
    private final Figure first;
    private @Nullable String rough;

    FigureMean(Figure first) {
        this.first = first;
    }

    @Override
    public void add(Result result) {
        Figure figure = Cells.figure(result).orElseThrow();
        int size = result instanceof Averaged inner ? inner.times() : 1;
        double sd = result instanceof Averaged inner && size > 1 ? inner.sd() : 0;
        value.add(size, figure.value(), sd, size - 1);
        Interval interval = figure.interval();
        if (interval != null) {
            rough = rough == null ? interval.rough() : rough;
            low.add(size, interval.low());
            high.add(size, interval.high());
        }
        FigureKind kind = Kinds.ofFigure(figure);
        add(parts, size, kind.byColumn());
        add(alone, size, kind.alone());
        kind.details()
                .numbers()
                .forEach((name, number) ->
                        details.computeIfAbsent(name, key -> new Moment()).add(size, number.doubleValue()));
    }

    private static void add(Map<Integer, Moment> means, int size, List<Double> columns) {
        for (int c = 0; c < columns.size(); c++) {
            means.computeIfAbsent(c, key -> new Moment()).add(size, columns.get(c));
        }
    }

    @Override
    public Averaged result(Context context) {
        Interval one = first.interval();
        FigureKind.Means means = new FigureKind.Means(
                context,
                value.mean(),
                one == null ? null : new Interval(one.level(), low.mean(), high.mean(), rough),
                parts.values().stream().map(Moment::mean).toList(),
                alone.values().stream().map(Moment::mean).toList(),
                details.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, each -> each.getValue().mean())));
        return new Averaged(Kinds.ofFigure(first).averaged(means), value.sd(), value.count());
    }
}
