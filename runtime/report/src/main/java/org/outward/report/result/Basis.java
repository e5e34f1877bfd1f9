package org.outward.report.result;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.common.Unit;

/**
 * The rows behind a result.
 *
 * @param source a short name of the data, such as "danish-fire.csv" or "simulated t 3". It tells apart the rows of a
 *     study's table, so it names the law but not the dimension or the number of rows.
 * @param columns the names of the columns used
 * @param rows how many rows were used
 * @param leftOut how many rows were left out for a missing value
 * @param first the earliest date of the rows used, if they have dates
 * @param last the latest date
 * @param steps the statements that loaded and prepared the rows, in order
 * @param units internal: what each column holds
 */
public record Basis(
        String source,
        List<String> columns,
        int rows,
        int leftOut,
        @Nullable LocalDate first,
        @Nullable LocalDate last,
        List<String> steps,
        List<Unit> units) {

    /** For results that rest on no data, such as a title. */
    public static final Basis NONE = new Basis("", List.of(), 0, 0, null, null);

    public Basis {
        columns = List.copyOf(columns);
        steps = List.copyOf(steps);
        units = List.copyOf(units);
    }

    /** Rows in their own units, with no steps on record. */
    public Basis(
            String source,
            List<String> columns,
            int rows,
            int leftOut,
            @Nullable LocalDate first,
            @Nullable LocalDate last) {
        this(source, columns, rows, leftOut, first, last, List.of(), Collections.nCopies(columns.size(), Unit.OWN));
    }

    /** Undated rows, none of them left out. */
    public static Basis of(String source, List<String> columns, int rows) {
        return new Basis(source, columns, rows, 0, null, null);
    }
}
