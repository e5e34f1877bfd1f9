package org.outward.language.internal.validation.statements;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outward.common.Spelling;
import org.outward.language.KnownColumn;

/**
 * What is known, before anything runs, about the data at one point of a script.
 *
 * @param columns by their folded names
 * @param list the same columns, in order
 * @param complete whether there are no other columns
 * @param dated whether the rows have dates, or may have
 * @param dimension the number of columns in use, or 0 if that is not known
 */
record DataState(
        boolean present,
        Map<String, KnownColumn> columns,
        List<KnownColumn> list,
        boolean complete,
        boolean dated,
        int dimension) {
    static final DataState NONE = new DataState(false, Map.of(), List.of(), true, false, 0);
    static final DataState UNKNOWN = new DataState(true, Map.of(), List.of(), false, true, 0);

    /** Of columns with the same name, the first counts. */
    static DataState of(List<KnownColumn> columns, boolean complete, boolean dated, int dimension) {
        Map<String, KnownColumn> byName = new LinkedHashMap<>();
        columns.forEach(column -> byName.putIfAbsent(Spelling.fold(column.name()), column));
        return new DataState(true, byName, List.copyOf(byName.values()), complete, dated, dimension);
    }

    Optional<KnownColumn> find(String name) {
        return Optional.ofNullable(columns.get(Spelling.fold(name)));
    }

    Stream<KnownColumn> inUse() {
        return list.stream().filter(KnownColumn::inUse);
    }

    boolean surelyLacksDates() {
        return complete && !dated;
    }

    /** The same columns and these, of which only these are in use. */
    DataState using(List<KnownColumn> chosen) {
        List<KnownColumn> all = new ArrayList<>(chosen);
        for (KnownColumn column : list) {
            // Names that were only assumed, for want of a file to check them against, are not carried along.
            if (complete || column.file() != null || !column.madeBy().isEmpty()) {
                all.add(column.as(column.name(), false));
            }
        }
        return of(all, complete, dated, chosen.size());
    }

    /** Other columns of the same rows. Their number is known if it was before. */
    DataState with(List<KnownColumn> all) {
        return of(
                all,
                complete,
                dated,
                dimension == 0
                        ? 0
                        : (int) all.stream().filter(KnownColumn::inUse).count());
    }

    /** After a fault, the columns are still worth suggesting, but no longer worth checking against. */
    DataState uncertain() {
        return new DataState(true, columns, list, false, true, 0);
    }
}
