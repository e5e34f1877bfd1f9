package org.outward.report.internal.catalogue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.ExportKind;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.Spreadsheet;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
import org.outward.report.result.Export;
import org.outward.report.result.Result;

/**
 * Rows of the data as they stand. The columns in use are those of the result's basis.
 *
 * @param dates one for each row, null where it has none; empty for undated data
 * @param labels by column, each cell a String, a Double, a LocalDate or null
 * @param values by column; NaN where one is missing
 */
public record DataRows(
        List<@Nullable LocalDate> dates, List<String> labelNames, List<@Nullable Object[]> labels, double[][] values) {
    /** What {@code show data} gives: the first rows. */
    public record Shown(Context context, DataRows rows) implements Result {}

    /** What {@code export data} gives. */
    public record Exported(Context context, String file, DataRows rows) implements Export {}

    static Kind kind(Shown shown) {
        DataRows rows = shown.rows();
        Basis basis = shown.context().basis();
        Iterable<Fields> records = () -> IntStream.range(0, rows.size())
                .mapToObj(row -> rows.fields(basis, row))
                .iterator();
        return new ListingKind(
                "data",
                "The data",
                "",
                () -> rows.parts(basis),
                new Fields().put("data", records),
                () -> IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(row -> IntStream.range(0, rows.values.length)
                                .mapToObj(c -> new ListingKind.Entry(
                                        basis.columns().get(c), "row " + (row + 1), rows.values[c][row], null))));
    }

    static Kind kind(Exported exported) {
        Basis basis = exported.context().basis();
        String units = ", in " + Bases.units(basis);
        return new ExportKind(
                "Export of the data",
                "The " + Numbers.count(exported.rows().size(), "row") + units,
                "The rows" + units,
                () -> exported.rows().sheet(basis),
                Optional.empty());
    }

    private int size() {
        return values[0].length;
    }

    private List<Part> parts(Basis basis) {
        int shown = Math.min(size(), RowTables.MOST_ROWS);
        TableBuilder<Integer> table = new TableBuilder<>(
                        IntStream.range(0, shown).boxed().toList())
                .text("date", row -> dates.isEmpty() ? "" : Objects.toString(dates.get(row), ""));
        for (int c = 0; c < labels.size(); c++) {
            @Nullable Object[] cells = labels.get(c);
            table.text(
                    labelNames.get(c),
                    row -> cells[row] instanceof Double number
                            ? Numbers.exact(number)
                            : Objects.toString(cells[row], ""));
        }
        for (int c = 0; c < values.length; c++) {
            double[] column = values[c];
            table.numbers(basis.columns().get(c), row -> column[row]);
        }
        Part rest = new Part.Text(
                "These are the first " + Numbers.count(shown) + " of " + Numbers.count(basis.rows(), "row") + ".",
                false);
        return shown < basis.rows() ? List.of(table.build(false), rest) : List.of(table.build(false));
    }

    private Fields fields(Basis basis, int row) {
        Fields named = new Fields();
        IntStream.range(0, labels.size()).forEach(c -> named.put(labelNames.get(c), labels.get(c)[row]));
        return new Fields()
                .put("date", dates.isEmpty() ? null : dates.get(row))
                .put("labels", labels.isEmpty() ? null : named)
                .put("values", Fields.byColumn(basis, c -> values[c][row]));
    }

    private Spreadsheet sheet(Basis basis) {
        List<String> header = new ArrayList<>(dates.isEmpty() ? List.of() : List.of("date"));
        Set<String> taken = new HashSet<>(header);
        Stream.concat(labelNames.stream(), basis.columns().stream())
                .forEach(name -> header.add(Spreadsheet.distinct(name, "data", taken)));
        IntFunction<List<@Nullable Object>> row = i -> {
            List<@Nullable Object> cells = new ArrayList<>(header.size());
            if (!dates.isEmpty()) {
                cells.add(dates.get(i));
            }
            labels.forEach(column -> cells.add(column[i]));
            Arrays.stream(values).forEach(column -> cells.add(column[i]));
            return cells;
        };
        return new Spreadsheet(
                "Data",
                header,
                size(),
                row,
                Spreadsheet.isAscii(
                        Stream.concat(header.stream(), labels.stream().flatMap(Arrays::stream))));
    }
}
