package org.outward.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;

/**
 * What a file holds.
 *
 * @param lines the line on which each row starts
 * @param dates the column that dates the rows
 * @param reading how the file was read and what was skipped, in plain words
 */
record Contents(
        int[] lines,
        List<Column> columns,
        Column.@Nullable Dates dates,
        String sha256,
        List<String> reading,
        List<Warning> warnings) {}
