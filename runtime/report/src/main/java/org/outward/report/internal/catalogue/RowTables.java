package org.outward.report.internal.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.English;
import org.outward.common.Unit;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Basis;
import org.outward.report.result.ScoredRow;

/** What all lists of rows share: the columns that name a row and give its amounts, and the same in words. */
final class RowTables {
    static final int MOST_ROWS = 5000;

    private RowTables() {}

    static <T> TableBuilder<T> named(TableBuilder<T> table, Function<T, ScoredRow> row) {
        return table.text("name", item -> row.apply(item).label())
                .text("date", item -> Objects.toString(row.apply(item).date(), ""))
                .formatted(
                        "line",
                        item -> row.apply(item).line() == 0
                                ? ""
                                : Integer.toString(row.apply(item).line()));
    }

    static <T> TableBuilder<T> withAmounts(TableBuilder<T> table, Basis basis, Function<T, ScoredRow> row) {
        IntStream.range(0, basis.columns().size())
                .forEach(c -> table.numbers(
                        basis.columns().get(c), item -> row.apply(item).amounts()[c]));
        return table;
    }

    /** With enough decimals that the highest order, N / (N + 1), is not shown as 1. */
    static String order(ScoredRow row, Basis basis) {
        return Numbers.fixed(
                row.order(), Math.max(3, Integer.toString(basis.rows()).length()));
    }

    static Fields fields(ScoredRow row, Basis basis) {
        return new Fields()
                .put("line", row.line() == 0 ? null : row.line())
                .put("name", row.label().isEmpty() ? null : row.label())
                .put("date", row.date())
                .put("values", Fields.byColumn(basis, c -> row.values()[c]))
                .put("amounts", Fields.byColumn(basis, c -> row.amounts()[c]));
    }

    /** Such as "1980-07-15, line 83". */
    static String name(ScoredRow row) {
        return Stream.of(row.label(), Objects.toString(row.date(), ""), row.line() == 0 ? "" : "line " + row.line())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The best of a row's names in brackets, to follow a noun; nothing for a row without one. */
    static String aside(ScoredRow row) {
        return Stream.of(
                        Objects.toString(row.date(), ""),
                        row.label(),
                        row.line() == 0 ? "" : "line " + row.line() + " of the data")
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> " (" + text + ")")
                .orElse("");
    }

    static String amountUnits(Basis basis) {
        return English.join(
                basis.units().stream().map(Unit::amountName).distinct().toList(), " and ");
    }

    /** A further sentence, if the amounts are not the values that were fitted. */
    static String amountsShown(Basis basis) {
        return basis.units().stream().anyMatch(Unit::isRescaled)
                ? " The columns show the amounts, in " + amountUnits(basis) + "."
                : "";
    }

    /** What follows a table that is cut short. */
    static List<Part> rest(int rows) {
        return rows <= MOST_ROWS
                ? List.of()
                : List.of(new Part.Text(
                        "These are the first " + Numbers.count(MOST_ROWS) + " of " + Numbers.count(rows, "row")
                                + ". All are in results.json, and 'export results' writes them to a spreadsheet.",
                        false));
    }
}
