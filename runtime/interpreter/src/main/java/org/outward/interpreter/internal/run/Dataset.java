package org.outward.interpreter.internal.run;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Unit;
import org.outward.data.Table;
import org.outward.data.internal.frame.Replay;
import org.outward.report.result.Basis;

/**
 * The data that the next result will rest on, and what was done to it.
 *
 * @param source a short name for it
 * @param trueIndex the extreme value index of the law that it was drawn from; null for real or altered data
 * @param steps the statements that made it
 * @param replays those of them that new rows must go through to be comparable
 */
public record Dataset(
        Table table, String source, @Nullable Double trueIndex, List<String> steps, List<Replay> replays) {
    public static Dataset of(Table table, String source, @Nullable Double trueIndex) {
        return new Dataset(table, source, trueIndex, List.of(), List.of());
    }

    /** Some of its rows or columns. */
    public Dataset narrowedTo(Table part) {
        return new Dataset(part, source, trueIndex, steps, replays);
    }

    /** Rows chosen by their values, which may have cut the tail off. */
    public Dataset filteredTo(Table part) {
        return new Dataset(part, source, null, steps, replays);
    }

    public Dataset joinedTo(Table joined, String file) {
        return new Dataset(joined, source + " and " + file, null, steps, replays);
    }

    public Dataset changedTo(Table changed, Replay replay) {
        return new Dataset(changed, source, null, steps, plus(replays, replay));
    }

    public Dataset replaying(List<Replay> filters) {
        return new Dataset(
                table,
                source,
                trueIndex,
                steps,
                Stream.concat(replays.stream(), filters.stream()).toList());
    }

    public Dataset after(String step) {
        return new Dataset(table, source, trueIndex, plus(steps, step), replays);
    }

    public Basis basis(Table rows) {
        return basis(rows, rows.frame().units());
    }

    public Basis basis(Table rows, List<Unit> units) {
        return new Basis(
                source,
                rows.names(),
                rows.rowCount(),
                table.rowCount() - rows.rowCount(),
                rows.firstDate().orElse(null),
                rows.lastDate().orElse(null),
                steps,
                units);
    }

    private static <T> List<T> plus(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }
}
