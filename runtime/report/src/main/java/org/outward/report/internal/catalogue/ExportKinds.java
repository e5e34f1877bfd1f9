package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.ExportKind;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.Spreadsheet;
import org.outward.report.result.Basis;
import org.outward.report.result.RanksExport;
import org.outward.report.result.ResultsExport;

/** The files of {@code export results} and {@code export ranks}. */
final class ExportKinds {
    private ExportKinds() {}

    static Kind results(ResultsExport export) {
        String content = "Every figure so far";
        return new ExportKind("Export of results", content, content, null, Optional.of(export.file()));
    }

    static Kind ranks(RanksExport ranks) {
        String each = "The rank, order and Y of each ";
        String content = each + "of the " + Numbers.count(ranks.y().length, "row") + " used";
        return new ExportKind("Export of ranks", content, each + "row used", () -> sheet(ranks), Optional.empty());
    }

    private static Spreadsheet sheet(RanksExport ranks) {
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
        Basis basis = ranks.context().basis();
        for (int c = 0; c < basis.columns().size(); c++) {
            if (basis.units().get(c).isRescaled()) {
                header.add(Spreadsheet.distinct(basis.columns().get(c) + " (amount)", "export", taken));
                columns.add(ranks.amounts()[c]);
            }
        }
        Map<String, String> history = Bases.history(basis);
        history.keySet().forEach(name -> header.add(Spreadsheet.distinct(name, "export", taken)));
        IntFunction<List<@Nullable Object>> row = i -> {
            List<@Nullable Object> cells = new ArrayList<>(header.size());
            if (dated) {
                cells.add(ranks.dates().get(i));
            }
            columns.forEach(column -> cells.add(column[i]));
            cells.addAll(history.values());
            return cells;
        };
        return new Spreadsheet(
                "Ranks",
                header,
                ranks.y().length,
                row,
                Spreadsheet.isAscii(Stream.concat(header.stream(), history.values().stream())));
    }
}
