package org.outward.data.internal.columns;

import org.outward.data.internal.Column;
import org.outward.data.internal.cells.Row;

/** The second pass over one column: turns its cells into values. */
interface ColumnReader {
    void add(int index, Row row);

    Column finish();
}
