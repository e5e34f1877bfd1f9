package org.outward.ide.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outward.data.ColumnChoice;
import org.outward.data.ColumnInfo;
import org.outward.data.ColumnSummary;
import org.outward.data.DataException;
import org.outward.data.DataFile;
import org.outward.data.Table;

/** The little that hovers need of a data file, so that its rows need not be kept. */
record FileFacts(
        int rows,
        List<String> description,
        List<ColumnInfo> columns,
        Map<String, ColumnSummary> summaries,
        Optional<String> dateColumn,
        Optional<String> period) {
    static FileFacts of(DataFile file) {
        Map<String, ColumnSummary> summaries = new HashMap<>();
        Optional<String> period = Optional.empty();
        for (ColumnInfo column : file.columns()) {
            Optional<Table> table = column.kind().isNumeric() ? alone(file, column) : Optional.empty();
            if (table.isPresent()) {
                summaries.put(column.name(), table.get().summary().get(0));
                period = period.or(() -> period(table.get()));
            }
        }
        return new FileFacts(file.rowCount(), file.description(), file.columns(), summaries, file.dateColumn(), period);
    }

    private static Optional<Table> alone(DataFile file, ColumnInfo column) {
        try {
            return Optional.of(file.table(List.of(ColumnChoice.of(column.name()))));
        } catch (DataException unusable) {
            return Optional.empty();
        }
    }

    private static Optional<String> period(Table table) {
        return table.firstDate().flatMap(first -> table.lastDate().map(last -> first + " to " + last));
    }
}
