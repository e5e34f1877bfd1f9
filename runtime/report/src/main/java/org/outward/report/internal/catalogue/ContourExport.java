package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Bases;
import org.outward.report.internal.kind.ExportKind;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.Spreadsheet;
import org.outward.report.result.Context;
import org.outward.report.result.Curve;
import org.outward.report.result.Export;

/** The points of some quantile contours, in amounts. */
public record ContourExport(Context context, String file, List<Curve> contours) implements Export {
    static Kind kind(ContourExport export) {
        String content = "The points of the contours, in " + Bases.units(export.context.basis());
        return new ExportKind("Export of contours", content, content, export::sheet, Optional.empty());
    }

    private Spreadsheet sheet() {
        List<String> header = new ArrayList<>(List.of("order", "point"));
        Map<String, String> history = Bases.history(context.basis());
        Set<String> taken = new HashSet<>(header);
        context.basis().columns().forEach(name -> header.add(Spreadsheet.distinct(name, "data", taken)));
        history.keySet().forEach(name -> header.add(Spreadsheet.distinct(name, "export", taken)));
        List<List<Object>> points = contours.stream()
                .flatMap(curve -> IntStream.range(0, curve.x().length)
                        .mapToObj(at -> List.<Object>of(curve.level(), at + 1, curve.x()[at], curve.y()[at])))
                .toList();
        IntFunction<List<@Nullable Object>> row = at -> {
            List<@Nullable Object> cells = new ArrayList<>(points.get(at));
            cells.addAll(history.values());
            return cells;
        };
        return new Spreadsheet(
                "Contours",
                header,
                points.size(),
                row,
                Spreadsheet.isAscii(Stream.concat(header.stream(), history.values().stream())));
    }
}
