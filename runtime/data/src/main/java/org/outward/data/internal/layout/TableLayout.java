package org.outward.data.internal.layout;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.cells.Row;

/**
 * Where a table starts and what its columns are called.
 *
 * @param header the row with the names
 * @param named which columns have a name in the file
 * @param above the lines before the first data row that are neither blank nor the header
 */
public record TableLayout(
        List<String> names, BitSet named, @Nullable Row header, int firstLine, Roles roles, List<Row> above) {}
