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
    private Blocks<String[]> values = new Blocks<>(String[]::new);
    private final Map<String, String> shared = new HashMap<>();
    private long bytes;

    TextReader(ColumnProfile profile) {
        this.profile = profile;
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
        values.at(index)[Blocks.offset(index)] = known == null ? cell : known;
    }

    @Override
    public boolean adopt(ColumnReader other) {
        if (!(other instanceof TextReader same)) {
            return false;
        }
        values = same.values;
        bytes = same.bytes;
        return true;
    }

    @Override
    public Column finish(int rows) {
        return new Column.Texts(profile.name(), values.drain(rows), bytes + 4L * rows);
    }
}
