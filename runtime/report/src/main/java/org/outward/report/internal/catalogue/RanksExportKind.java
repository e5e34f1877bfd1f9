package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.ExportKind;
import org.outward.report.internal.kind.Spreadsheet;
import org.outward.report.result.RanksExport;

/** The file of {@code export ranks}. */
record RanksExportKind(RanksExport ranks) implements ExportKind {
    @Override
    public String heading() {
        return "Export of ranks";
    }

    @Override
    public String content(boolean alone) {
        return "The rank, order and Y of each " + (alone ? "of the " + Numbers.count(ranks.y().length, "row") : "row")
                + " used";
    }

    @Override
    public Spreadsheet sheet(Supplier<Spreadsheet> soFar) {
        boolean dated = !ranks.dates().isEmpty();
        List<String> header = new ArrayList<>(dated ? List.of("date") : List.of());
        IntStream.rangeClosed(1, ranks.ranks().length).forEach(c -> header.add("F" + c));
        header.addAll(List.of("order", "Y"));
        Set<String> taken = new HashSet<>();
        header.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
        header.addAll(
                dated ? 1 : 0,
                ranks.context().basis().columns().stream()
                        .map(name -> Spreadsheet.distinct(name, "data", taken))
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
        return new Spreadsheet("Ranks", header, ranks.y().length, row, Spreadsheet.isAscii(header.stream()));
    }
}
