package org.outward.data;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table starts and what its columns are called.
 *
 * @param header the row with the names
 * @param named which columns have a name in the file
 * @param above the lines before the first data row that are neither blank nor the header
 */
record Layout(List<String> names, BitSet named, @Nullable Row header, int firstLine, Roles roles, List<Row> above) {}
