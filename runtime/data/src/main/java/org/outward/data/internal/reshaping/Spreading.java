package org.outward.data.internal.reshaping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.SizeLimits;
import org.outward.common.Spelling;
import org.outward.data.ColumnChoice;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.formula.Computing;
import org.outward.data.internal.formula.Formula;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.data.internal.frame.RowOrigin;
import org.outward.data.internal.operations.Choosing;

/**
 * Gives each value of a label its own column of amounts. Other columns stay if they have one value in each new row.
 *
 * @param per the column that matches the rows; null to match them by date
 */
public record Spreading(
        String amounts, String label, @Nullable String per) {
    public Outcome apply(DataFrame frame) {
        DataField amount =
                Choosing.choose(frame, List.of(ColumnChoice.of(amounts))).used().get(0);
        Groups columns =
                Groups.of(frame, new Key(label, true)).requireFew("columns").requireSome();
        if (per == null) {
            frame.requireDates("Without `per`, `spread`");
        }
        Groups rows = per == null ? Groups.byDate(frame) : Groups.of(frame, new Key(per, true));
        int[][] cells = cells(frame, columns, rows);
        int[] first = firstRows(frame, rows);

        DataFrame base = frame.select(first);
        List<RowOrigin> origins = new ArrayList<>(base.origins());
        List<DataField> used = new ArrayList<>();
        for (int column = 0; column < cells.length; column++) {
            DataField spread =
                    Cells.gathered(frame, amount, cells[column], origins.size()).named(columns.label(column));
            used.add(spread);
            origins.add(frame.originOf(amount).gathered(cells[column]));
        }
        Set<String> taken = Stream.concat(
                        Stream.of(amounts, label), used.stream().map(DataField::name))
                .map(Spelling::fold)
                .collect(Collectors.toSet());
        List<DataField> fields = frame.fields();
        List<DataField> others = IntStream.range(0, fields.size())
                .filter(at -> !taken.contains(Spelling.fold(fields.get(at).name()))
                        && isSteady(frame, fields.get(at), rows, first))
                .mapToObj(base.fields()::get)
                .toList();
        DataFrame wide = new DataFrame(first.length, List.copyOf(origins), List.copyOf(used), others, frame.dates());

        long absent = Arrays.stream(cells)
                .flatMapToInt(Arrays::stream)
                .filter(row -> row < 0)
                .count();
        String note = "Spread " + Words.count(frame.size(), "row") + " into " + wide.size() + ", one for each "
                + Words.column(rows.name()) + ". In use: " + Words.columns(wide.names()) + "."
                + (absent == 0 ? "" : " Missing, for want of a row: " + Words.count(absent, "cell") + ".")
                + Cells.leftBehind(frame, wide, List.of(frame.find(amounts), frame.find(label)));
        return new Outcome(
                wide,
                List.of(note),
                Stream.concat(columns.leftOut(frame).stream(), rows.leftOut(frame).stream())
                        .toList());
    }

    public Replay replay(DataFrame frame) {
        Groups columns = Groups.of(frame, new Key(label, true));
        List<String> made =
                IntStream.range(0, columns.count()).mapToObj(columns::label).toList();
        return new Replay(
                Replay.Effect.ROWS,
                made,
                List.of(amounts, label, per == null ? Replay.DATES : per),
                rows -> applyWith(made, rows));
    }

    /** New rows may lack a label. Its total is then 0, and any other value missing. */
    private Outcome applyWith(List<String> columns, DataFrame rows) {
        Outcome done = apply(rows);
        DataFrame wide = done.frame();
        Formula absent = new Formula.Literal(rows.first().line(0) == 0 ? 0 : Double.NaN, null, null);
        for (String name : columns) {
            wide = wide.has(name)
                    ? wide
                    : new Computing(name, absent).apply(wide).frame();
        }
        return new Outcome(wide, done.notes(), done.warnings());
    }

    /** For each new column and row, the old row that fills that cell, or -1. */
    private int[][] cells(DataFrame frame, Groups columns, Groups rows) {

        if ((long) columns.count() * rows.count() > SizeLimits.SPREAD_CELLS) {
            throw new DataFault(
                    rows.count() + " rows of " + columns.count() + " columns are more than the limit of "
                            + SizeLimits.SPREAD_CELLS + " cells.",
                    "Keep fewer values of " + Words.column(label) + " first, with `keep rows where`.");
        }
        int[][] cells = new int[columns.count()][rows.count()];
        Arrays.stream(cells).forEach(column -> Arrays.fill(column, -1));
        for (int row : frame.rowsWhere(each -> columns.ofRow()[each] >= 0 && rows.ofRow()[each] >= 0)) {
            int[] column = cells[columns.ofRow()[row]];
            int earlier = column[rows.ofRow()[row]];
            if (earlier >= 0) {
                throw frame.fault(
                        frame.first(),
                        row,
                        "there is a second row for " + Words.quote(columns.label(columns.ofRow()[row])) + " and "
                                + Words.column(rows.name()) + " " + rows.label(rows.ofRow()[row])
                                + (frame.first().line(earlier) == 0
                                        ? "."
                                        : ", after " + frame.place(frame.first(), earlier) + "."),
                        "A cell takes one value. For prices use `last by`. To add the rows up"
                                + (per == null ? ", by day or by a longer period" : "")
                                + ", write this line above: total by " + (per == null ? "day" : Words.column(per))
                                + ", " + Words.column(columns.name()));
            }
            column[rows.ofRow()[row]] = row;
        }
        return cells;
    }

    /** The earliest old row of each new one, which gives it its date and its line. */
    private static int[] firstRows(DataFrame frame, Groups rows) {
        int[] first = new int[rows.count()];
        Arrays.fill(first, -1);
        for (int row : frame.rowsWhere(each -> rows.ofRow()[each] >= 0)) {
            int held = first[rows.ofRow()[row]];
            if (held < 0 || (frame.isDated(row) && (!frame.isDated(held) || frame.day(row) < frame.day(held)))) {
                first[rows.ofRow()[row]] = row;
            }
        }
        return first;
    }

    private static boolean isSteady(DataFrame frame, DataField field, Groups rows, int[] first) {
        return frame.holdsRowDates(field)
                || field.equals(rows.field())
                || IntStream.range(0, frame.size())
                        .allMatch(row -> rows.ofRow()[row] < 0
                                || Objects.equals(frame.cell(field, row), frame.cell(field, first[rows.ofRow()[row]])));
    }
}
