package org.outward.report.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Warnings;
import org.outward.report.result.Averaged;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Evi;
import org.outward.report.result.Extremes;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;
import org.outward.report.result.Study;
import org.outward.report.result.Summary;
import org.outward.report.result.Volume;

/** The table of {@code export results}: one row for each number, in columns that a pivot table can use. */
final class FigureRows {
    private static final List<String> BEFORE_CASES = List.of("line", "kind", "figure", "item");
    private static final List<String> AFTER_CASES = List.of(
            "value",
            "low",
            "high",
            "level",
            "sd",
            "times",
            "p",
            "k",
            "uncorrected",
            "standard error",
            "from",
            "to",
            "rows",
            "data",
            "remark");

    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final Map<String, String> caseColumns = new LinkedHashMap<>();
    private final Set<String> taken =
            Stream.concat(BEFORE_CASES.stream(), AFTER_CASES.stream()).collect(Collectors.toCollection(HashSet::new));

    private FigureRows() {}

    static Spreadsheet of(List<Result> results) {
        FigureRows table = new FigureRows();
        Cells.of(results).forEach(table::add);
        List<String> header = Stream.of(BEFORE_CASES, table.caseColumns.values(), AFTER_CASES)
                .flatMap(Collection::stream)
                .toList();
        boolean ascii = Spreadsheets.isAscii(
                Stream.concat(header.stream(), table.rows.stream().flatMap(row -> row.values().stream())));
        return new Spreadsheet("Results", header, table.rows.size(), i -> table.cells(i, header), ascii);
    }

    private List<@Nullable Object> cells(int row, List<String> header) {
        List<@Nullable Object> cells = new ArrayList<>();
        header.forEach(name -> cells.add(rows.get(row).get(name)));
        return cells;
    }

    private void add(Study.Cell cell) {
        Result result = cell.result();
        Cells.figure(result).ifPresent(figure -> figure(cell, figure));
        if (result instanceof Gap gap) {
            row(cell, "gap", gap.context().origin().text().strip(), "", Double.NaN);
        } else if (result instanceof Summary summary) {
            for (Summary.Column column : summary.columns()) {
                row(cell, "summary", "count", column.name(), column.count());
                row(cell, "summary", "missing", column.name(), column.missing());
                row(cell, "summary", "mean", column.name(), column.mean());
                row(cell, "summary", "sd", column.name(), column.sd());
                row(cell, "summary", "min", column.name(), column.min());
                row(cell, "summary", "max", column.name(), column.max());
            }
        } else if (result instanceof Extremes extremes) {
            extremes.rows().forEach(row -> scored(cell, "extremes", row));
        } else if (result instanceof Scores scores) {
            scores.rows().forEach(row -> scored(cell, "score", row));
        }
    }

    private void figure(Study.Cell cell, Figure figure) {
        Map<String, Object> row = row(cell, JsonFields.kind(figure), Labels.of(figure), "", figure.value());
        Interval interval = figure.interval();
        if (interval != null) {
            row.putAll(Map.of("low", interval.low(), "high", interval.high(), "level", interval.level()));
        }
        if (cell.result() instanceof Averaged averaged) {
            row.putAll(Map.of("sd", averaged.sd(), "times", averaged.times()));
        }
        if (figure instanceof Rho rho) {
            if (rho.part() != Rho.Part.ALL) {
                row.put("p", rho.p());
            }
            if (rho.uncorrected() != null) {
                row.put("uncorrected", rho.uncorrected());
            }
            for (int c = 0; c < rho.byColumn().size(); c++) {
                row(
                        cell,
                        "by column",
                        Labels.of(rho),
                        rho.context().basis().columns().get(c),
                        rho.byColumn().get(c));
            }
        } else if (figure instanceof Evi evi) {
            row.put("k", evi.k());
        } else if (figure instanceof Volume volume) {
            row.putAll(Map.of("p", volume.p(), "standard error", volume.standardError()));
        }
    }

    private void scored(Study.Cell cell, String kind, ScoredRow scored) {
        String item = Stream.of(scored.label(), Objects.toString(scored.date(), ""), "line " + scored.line())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        for (Map<String, Object> row :
                List.of(row(cell, kind, "order", item, scored.order()), row(cell, kind, "Y", item, scored.y()))) {
            if (scored.beyond()) {
                row.put("remark", "beyond the data");
            }
        }
    }

    private Map<String, Object> row(Study.Cell cell, String kind, String figure, String item, double value) {
        Context context = cell.result().context();
        Map<String, Object> row = new HashMap<>(Map.of("kind", kind, "figure", figure, "item", item, "value", value));
        row.put("line", context.origin().mainLine());
        row.put("remark", String.join(" ", Warnings.of(cell.result())));
        if (!context.basis().equals(Basis.NONE)) {
            row.putAll(Map.of(
                    "rows", context.basis().rows(), "data", context.basis().source()));
        }
        for (Case label : cell.cases()) {
            if (label instanceof Case.Dates dates) {
                window(row, dates.from(), dates.to());
            } else if (label instanceof Case.Rows numbers) {
                window(row, numbers.from(), numbers.to());
            } else if (label instanceof Case.With with) {
                row.put(caseColumn(with.name()), with.number() == null ? with.text() : with.number());
            } else {
                row.put(caseColumn("replication"), ((Case.Replication) label).number());
            }
        }
        rows.add(row);
        return row;
    }

    private void window(Map<String, Object> row, Object from, Object to) {
        if (row.containsKey("from")) {
            row.merge(caseColumn("outer window"), row.get("from") + " to " + row.get("to"), (a, b) -> a + ", " + b);
        }
        row.putAll(Map.of("from", from, "to", to));
    }

    private String caseColumn(String name) {
        return caseColumns.computeIfAbsent(name, key -> Spreadsheets.distinct(key, "for each", taken));
    }
}
