package org.outward.interpreter.internal.run;

import org.jspecify.annotations.Nullable;
import org.outward.data.Table;
import org.outward.report.result.Basis;

/**
 * The data that the next result will rest on.
 *
 * @param source a short name for it
 * @param trueIndex the extreme value index of the law that it was drawn from; null for real or altered data
 * @param transformed whether its unit is no longer that of its file
 */
public record Dataset(Table table, String source, @Nullable Double trueIndex, boolean transformed) {
    /** Some of its rows or columns. */
    public Dataset narrowedTo(Table part) {
        return new Dataset(part, source, trueIndex, transformed);
    }

    /** Rows chosen by their values, which may have cut the tail off. */
    public Dataset filteredTo(Table part) {
        return new Dataset(part, source, null, transformed);
    }

    public Basis basis(Table rows) {
        return new Basis(
                source,
                rows.names(),
                rows.rowCount(),
                table.rowCount() - rows.rowCount(),
                rows.firstDate().orElse(null),
                rows.lastDate().orElse(null));
    }
}
