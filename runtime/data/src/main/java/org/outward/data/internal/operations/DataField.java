package org.outward.data.internal.operations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.data.Transform;
import org.outward.data.internal.Column;

/**
 * A column as a table sees it.
 *
 * @param origin the index of its file among the table's
 * @param transformed one value for each row of the table; null while the file's own values hold
 * @param transforms what made those values
 */
public record DataField(
        String name, int origin, Column column, double @Nullable [] transformed, List<Transform> transforms) {
    public static DataField of(String name, Column column) {
        return new DataField(name, 0, column, null, List.of());
    }

    boolean isNamed(String key) {
        return Spelling.fold(name).equals(key);
    }

    DataField after(Transform transform, double[] values) {
        return new DataField(
                name,
                origin,
                column,
                values,
                Stream.concat(transforms.stream(), Stream.of(transform)).toList());
    }

    DataField movedBy(int origins) {
        return new DataField(name, origin + origins, column, transformed, transforms);
    }

    DataField select(int[] rows) {
        double[] all = transformed;
        if (all == null) {
            return this;
        }
        return new DataField(
                name,
                origin,
                column,
                Arrays.stream(rows).mapToDouble(row -> all[row]).toArray(),
                transforms);
    }
}
