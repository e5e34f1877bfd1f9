package org.outward.data;

/** The second pass over one column: turns its cells into values. */
interface ColumnReader {
    void add(int index, Row row);

    Column finish();
}
