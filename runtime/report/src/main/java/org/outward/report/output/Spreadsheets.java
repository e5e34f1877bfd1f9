package org.outward.report.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Numbers;
import org.outward.report.result.RanksExport;

/** Lays out the tables of {@code export ranks} and {@code export results}. */
final class Spreadsheets {
    private static final int EXCEL_ROWS = 1_048_575;

    private Spreadsheets() {}

    static Spreadsheet of(Contents.ExportFile file) throws OutputException {
        Spreadsheet sheet = file.export() instanceof RanksExport ranks ? ranks(ranks) : FigureRows.of(file.earlier());
        if (FileNames.isWorkbook(file.name()) && sheet.rows() > EXCEL_ROWS) {
            throw new OutputException(
                    "This export has " + Numbers.count(sheet.rows(), "row") + ", and an Excel sheet holds only "
                            + Numbers.count(EXCEL_ROWS) + ". Export to a .csv file instead.",
                    file.export().context().origin(),
                    null);
        }
        return sheet;
    }

    static boolean isAscii(Stream<?> cells) {
        return cells.allMatch(
                cell -> !(cell instanceof String text) || text.chars().allMatch(c -> c < 128));
    }

    /** A user's name for a column, marked if one of our own columns has it. Adds it to {@code taken}, in lower case. */
    static String distinct(String name, String mark, Set<String> taken) {
        String unique = name;
        while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
            unique += " (" + mark + ")";
        }
        return unique;
    }

    private static Spreadsheet ranks(RanksExport ranks) {
        boolean dated = !ranks.dates().isEmpty();
        List<String> header = new ArrayList<>(dated ? List.of("date") : List.of());
        IntStream.rangeClosed(1, ranks.ranks().length).forEach(c -> header.add("F" + c));
        header.addAll(List.of("order", "Y"));
        Set<String> taken = new HashSet<>();
        header.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
        header.addAll(
                dated ? 1 : 0,
                ranks.context().basis().columns().stream()
                        .map(name -> distinct(name, "data", taken))
                        .toList());
        List<double[]> columns = new ArrayList<>(Arrays.asList(ranks.data()));
        columns.addAll(Arrays.asList(ranks.ranks()));
        columns.addAll(List.of(ranks.order(), ranks.y()));
        IntFunction<List<@Nullable Object>> row = i -> {
            List<@Nullable Object> cells = new ArrayList<>(header.size());
            if (dated) {
                cells.add(ranks.dates().get(i));
            }
            columns.forEach(column -> cells.add(column[i]));
            return cells;
        };
        return new Spreadsheet("Ranks", header, ranks.y().length, row, isAscii(header.stream()));
    }
}
