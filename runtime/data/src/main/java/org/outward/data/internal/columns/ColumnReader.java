package org.outward.data.internal.columns;

import org.outward.data.internal.Column;
import org.outward.data.internal.cells.Row;

/** Turns the cells of one column into values. */
interface ColumnReader {
    /** The indices count up from 0. */
    void add(int index, Row row);

    /** Takes over what another reader of the column has read, if this one would read every cell in the same way. */
    boolean adopt(ColumnReader other);

    Column finish(int rows);
}
