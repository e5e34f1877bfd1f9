package org.outward.data.internal.columns;

import java.util.HashMap;
import java.util.Map;
import org.outward.data.internal.Column;
import org.outward.data.internal.cells.Row;

/** Reads a column of text, storing repeated values once. */
final class TextReader implements ColumnReader {
    private static final int MOST_SHARED = 10_000;
    private static final int STRING_OVERHEAD = 48;

    private final ColumnProfile profile;
    private final String[] values;
    private final Map<String, String> shared = new HashMap<>();
    private long bytes;

    TextReader(ColumnProfile profile, int rows) {
        this.profile = profile;
        this.values = new String[rows];
    }

    @Override
    public void add(int index, Row row) {
        String cell = row.cell(profile.index());
        String known = shared.get(cell);
        if (known == null) {
            bytes += STRING_OVERHEAD + cell.length();
            if (shared.size() < MOST_SHARED) {
                shared.put(cell, cell);
            }
        }
        values[index] = known == null ? cell : known;
    }

    @Override
    public Column finish() {
        return new Column.Texts(profile.name(), values, bytes + 4L * values.length);
    }
}
