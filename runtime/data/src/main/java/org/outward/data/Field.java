package org.outward.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column as a table sees it.
 *
 * @param origin the index of its file among the table's
 * @param transformed one value for each row of the table; null while the file's own values hold
 * @param transforms what made those values
 */
record Field(String name, int origin, Column column, double @Nullable [] transformed, List<Transform> transforms) {
    static Field of(String name, Column column) {
        return new Field(name, 0, column, null, List.of());
    }

    boolean isNamed(String key) {
        return ColumnNames.key(name).equals(key);
    }

    Field after(Transform transform, double[] values) {
        return new Field(
                name,
                origin,
                column,
                values,
                Stream.concat(transforms.stream(), Stream.of(transform)).toList());
    }

    Field movedBy(int origins) {
        return new Field(name, origin + origins, column, transformed, transforms);
    }

    Field select(int[] rows) {
        double[] all = transformed;
        if (all == null) {
            return this;
        }
        return new Field(
                name,
                origin,
                column,
                Arrays.stream(rows).mapToDouble(row -> all[row]).toArray(),
                transforms);
    }
}
