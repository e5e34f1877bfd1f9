package org.outward.interpreter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outward.data.ColumnChoice;
import org.outward.data.ColumnNames;
import org.outward.data.ColumnSummary;
import org.outward.data.DataException;
import org.outward.data.DataFile;
import org.outward.data.Table;
import org.outward.data.Transform;
import org.outward.data.internal.operations.Levels;

/**
 * A first guess at what to analyse in a file.
 *
 * @param table the chosen columns, after the transform if there is one
 * @param leftOut the file's other number columns
 */
record StarterChoice(Table table, @Nullable Transform transform, List<String> leftOut) {
    private static final int MOST_COLUMNS = 10;

    private static final List<String> CLOSING_PRICES = List.of(
            "adj close", "close", "close/last", "price", "last", "último", "ultimo", "zuletzt", "schluss", "dernier");
    private static final List<String> OPENING_PRICES =
            List.of("open", "abertura", "apertura", "eröffn.", "eröffnung", "ouv.", "ouverture");

    static StarterChoice of(DataFile file) {
        Table all = file.table();
        Table chosen = withoutRedundant(use(all, candidates(all)));
        List<String> leftOut = new ArrayList<>(all.names());
        leftOut.removeAll(chosen.names());
        if (!isLevels(chosen)) {
            return new StarterChoice(chosen, null, leftOut);
        }
        boolean positive = chosen.summary().stream().allMatch(column -> column.min() > 0);
        Transform transform = positive ? Transform.LOG_RETURNS : Transform.DIFFERENCES;
        return new StarterChoice(chosen.transform(transform), transform, leftOut);
    }

    /** Of one security's daily quotes, the closing price; of any other file, the columns that are mostly filled. */
    private static List<String> candidates(Table all) {
        Optional<String> close = named(all, CLOSING_PRICES);
        if (close.isPresent() && named(all, OPENING_PRICES).isPresent()) {
            return List.of(close.get());
        }
        List<String> useful = all.summary().stream()
                .filter(column -> column.count() >= column.missing() && column.min() < column.max())
                .map(ColumnSummary::name)
                .toList();
        return (useful.isEmpty() ? all.names() : useful)
                .stream().limit(MOST_COLUMNS).toList();
    }

    private static Optional<String> named(Table table, List<String> wanted) {
        return wanted.stream()
                .flatMap(word -> table.names().stream()
                        .filter(name -> ColumnNames.key(name).equals(ColumnNames.key(word))))
                .findFirst();
    }

    /** Leaves out a total of the other columns, which is the one with the largest mean. */
    private static Table withoutRedundant(Table table) {
        if (table.names().size() < 2 || table.complete().cautions().isEmpty()) {
            return table;
        }
        List<String> others = new ArrayList<>(table.names());
        table.summary().stream()
                .max(Comparator.comparingDouble(ColumnSummary::mean))
                .ifPresent(total -> others.remove(total.name()));
        Table without = use(table, others);
        return without.complete().cautions().isEmpty() ? without : table;
    }

    private static boolean isLevels(Table table) {
        try {
            // Repeated dates are refused.
            table.transform(Transform.DIFFERENCES);
            return Levels.in(table.complete().frame()).size() == table.names().size();
        } catch (DataException repeatedDates) {
            return false;
        }
    }

    private static Table use(Table table, List<String> names) {
        return table.use(names.stream().map(ColumnChoice::of).toList());
    }
}
