package org.outward.report.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Warnings;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.internal.kind.Spreadsheet;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Figure;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.study.Difference;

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

    /** Starts the keys of the columns that follow these, as it starts no name of a `for each`. */
    private static final String FURTHER = "+";

    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final Map<String, String> caseColumns = new LinkedHashMap<>();
    private final Map<String, String> furtherColumns = new LinkedHashMap<>();
    private final Set<String> taken =
            Stream.concat(BEFORE_CASES.stream(), AFTER_CASES.stream()).collect(Collectors.toCollection(HashSet::new));

    private final List<Warning> ofScript;

    private FigureRows(List<Warning> ofScript) {
        this.ofScript = ofScript;
    }

    /** A row's remark has its own warnings, and those that the checks gave for its line. */
    static Spreadsheet of(List<Result> results, List<Warning> ofScript) {
        FigureRows table = new FigureRows(ofScript);
        for (Result result : results) {
            IdentityHashMap<Result, Difference> differences = Difference.among(Cells.of(result));
            Cells.of(result).forEach(cell -> table.add(cell, differences.get(cell.result())));
        }
        List<String> header = new ArrayList<>(BEFORE_CASES);
        header.addAll(table.caseColumns.values());
        header.addAll(AFTER_CASES);
        List<String> keys = Stream.concat(header.stream(), table.furtherColumns.values().stream())
                .toList();
        // Named last, so that a column of `for each` keeps its name.
        table.furtherColumns.keySet().forEach(name -> header.add(Spreadsheet.distinct(name, "figure", table.taken)));
        boolean ascii = Spreadsheet.isAscii(
                Stream.concat(header.stream(), table.rows.stream().flatMap(row -> row.values().stream())));
        return new Spreadsheet("Results", header, table.rows.size(), i -> table.cells(i, keys), ascii);
    }

    private List<@Nullable Object> cells(int row, List<String> keys) {
        List<@Nullable Object> cells = new ArrayList<>();
        keys.forEach(key -> cells.add(rows.get(row).get(key)));
        return cells;
    }

    private void add(Study.Cell cell, @Nullable Difference difference) {
        Cells.figure(cell.result()).ifPresent(figure -> figure(cell, figure, difference));
        if (Kinds.of(cell.result()) instanceof ListingKind kind) {
            kind.entries().get().forEach(entry -> {
                Map<String, Object> row = row(cell, kind.name(), entry.figure(), entry.item(), entry.value());
                row.compute("remark", (name, warnings) -> entry.remark() == null ? warnings : entry.remark());
                entry.beside().numbers().forEach((field, value) -> row.put(column(field), value));
            });
        }
    }

    private void figure(Study.Cell cell, Figure figure, @Nullable Difference difference) {
        FigureKind kind = Kinds.ofFigure(figure);
        String label = kind.words().label();
        Map<String, Object> row = row(cell, kind.name(), label, "", figure.value());
        Fields fields = EntryFields.estimate(cell.result(), figure).putAll(Parameter.fields(kind.parameters()));
        if (difference != null) {
            fields.put("difference", difference.value())
                    .put("differenceLow", difference.interval().low())
                    .put("differenceHigh", difference.interval().high());
        }
        fields.putAll(kind.details()).numbers().forEach((field, value) -> row.put(column(field), value));
        List<String> names = figure.context().basis().columns();
        IntStream.range(0, kind.byColumn().size())
                .forEach(c -> row(
                        cell, "by column", label, names.get(c), kind.byColumn().get(c)));
        IntStream.range(0, kind.alone().size())
                .forEach(c ->
                        row(cell, "alone", label, names.get(c), kind.alone().get(c)));
    }

    /** The key of a JSON field's column: "standard error" for standardError. */
    private String column(String field) {
        String name = field.replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        return AFTER_CASES.contains(name) ? name : furtherColumns.computeIfAbsent(name, key -> FURTHER + key);
    }

    private Map<String, Object> row(Study.Cell cell, String kind, String figure, String item, double value) {
        Context context = cell.result().context();
        Map<String, Object> row = new HashMap<>(Map.of("kind", kind, "figure", figure, "item", item, "value", value));
        row.put("line", context.origin().mainLine());
        Stream<String> checked = ofScript.stream()
                .filter(warning -> warning.concerns(context.origin()))
                .map(Warning::message);
        row.put(
                "remark",
                Stream.concat(checked, Warnings.of(cell.result()).stream().map(own -> own.text()))
                        .collect(Collectors.joining(" ")));
        if (!context.basis().equals(Basis.NONE)) {
            row.putAll(Map.of(
                    "rows", context.basis().rows(), "data", context.basis().source()));
            Bases.history(context.basis()).forEach((name, text) -> row.put(column(name), text));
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
        return caseColumns.computeIfAbsent(name, key -> Spreadsheet.distinct(key, "for each", taken));
    }
}
