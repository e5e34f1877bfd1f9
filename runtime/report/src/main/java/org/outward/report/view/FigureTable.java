package org.outward.report.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Averaged;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.Interval;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.study.Difference;
import org.outward.report.study.Measured;

/**
 * Lays out a study's figures with a row for each case and a column for each figure.
 *
 * <p>Statements that measure the same, parameter for parameter, on different data share a column and get a row each,
 * which turns three laws times three measures in each of four dimensions into twelve rows of three figures.
 */
final class FigureTable {
    private final List<Row> rows;
    private final List<Column> columns = new ArrayList<>();

    private final IdentityHashMap<Result, Difference> differences;

    FigureTable(List<Study.Cell> cells) {
        differences = Difference.among(cells);
        // Rho in logarithms and a value at risk in money rest on the same rows, and so share one.
        Map<List<Object>, Set<String>> units = new HashMap<>();
        Function<Study.Cell, Set<String>> unitsOf = cell -> units.computeIfAbsent(
                List.of(cell.cases(), cell.result().context().basis().steps()), key -> new LinkedHashSet<>());
        Cells.withoutGaps(cells)
                .forEach(cell -> unitsOf.apply(cell)
                        .add(Bases.units(cell.result().context().basis())));
        Map<List<Case>, Set<Row>> byCases = new LinkedHashMap<>();
        for (Study.Cell cell : cells) {
            Set<Row> ofCase = byCases.computeIfAbsent(cell.cases(), key -> new LinkedHashSet<>());
            if (!(cell.result() instanceof Gap)) {
                ofCase.add(Row.of(cell, unitsOf.apply(cell)));
            }
        }
        for (List<Study.Cell> statement : Cells.byStatement(cells)) {
            Map<Row, Result> placed = new LinkedHashMap<>();
            for (Study.Cell cell : statement) {
                Set<Row> ofCase = Objects.requireNonNull(byCases.get(cell.cases()));
                Row row = cell.result() instanceof Gap && ofCase.size() == 1
                        ? ofCase.iterator().next()
                        : Row.of(cell, unitsOf.apply(cell));
                ofCase.add(row);
                placed.put(row, cell.result());
            }
            place(Measured.by(statement), statement.get(0).result().context().origin(), placed);
        }
        rows = byCases.values().stream().flatMap(Set::stream).toList();
    }

    /** With {@code times}, each mean is followed by the number of its replications. */
    Part.Table figures(boolean times) {
        TableBuilder<Row> table = cases();
        table.formatted("rows", row -> row.count() == 0 ? "" : Numbers.count(row.count()));
        for (Column column : columns) {
            addFigure(table, column);
            table.formatted(
                    "times",
                    row -> times && column.cells().get(row) instanceof Averaged mean
                            ? Numbers.count(mean.times())
                            : "");
        }
        return table.build(isSeries());
    }

    /** For the cells of one statement: a number for each data column, and last the figure under the name {@code whole}. */
    Part.Table byColumn(Function<FigureKind, List<Double>> numbers, String whole) {
        Column only = columns.get(0);
        Function<Double, String> format = only.format();
        TableBuilder<Row> table = cases();
        for (String name :
                rows.stream().flatMap(row -> row.names().stream()).distinct().toList()) {
            table.formatted(
                    name,
                    only.text((row, figure) -> row.names().contains(name)
                            ? format.apply(numbers.apply(Kinds.ofFigure(figure))
                                    .get(row.names().indexOf(name)))
                            : ""));
        }
        return table.formatted(whole, row -> only.value(row, format)).build(isSeries());
    }

    private void place(Measured measured, Origin origin, Map<Row, Result> placed) {
        for (Column column : columns) {
            if (column.measured().equals(measured)
                    && Collections.disjoint(column.cells().keySet(), placed.keySet())) {
                column.cells().putAll(placed);
                return;
            }
        }
        columns.add(new Column(measured, origin, placed));
    }

    private boolean isSeries() {
        return Cells.rollingWindow(rows.get(0).cases()).isPresent();
    }

    /** The columns that tell the rows apart. */
    private TableBuilder<Row> cases() {
        TableBuilder<Row> table = new TableBuilder<>(rows);
        for (String name : rows.stream()
                .flatMap(row -> row.labels().keySet().stream())
                .distinct()
                .toList()) {
            table.text(name, row -> row.labels().getOrDefault(name, ""));
        }
        if (distinct(Row::source) > 1) {
            table.text("data", Row::source);
        }
        // A group may lack a column that `spread` gave the others.
        if (distinct(row -> List.of(row.cases(), row.source(), row.names()))
                        > distinct(row -> List.of(row.cases(), row.source()))
                || (Cells.hasGroup(rows.get(0).cases()) && distinct(Row::names) > 1)) {
            table.text("columns", row -> Bases.columns(row.names()));
        }
        if (distinct(Row::units) > 1) {
            table.text("units", row -> row.count() > 0 ? row.units() : "");
        }
        return table;
    }

    /** How many values the rows that are no gaps have. */
    private long distinct(Function<Row, Object> value) {
        return rows.stream()
                .filter(row -> row.count() > 0)
                .map(value)
                .distinct()
                .count();
    }

    private void addFigure(TableBuilder<Row> table, Column column) {
        Function<Double, String> format = column.format();
        table.formatted(heading(column), row -> column.value(row, format));
        List<Figure> figures = column.figures();
        List<Double> levels = figures.stream()
                .flatMap(figure -> Stream.ofNullable(figure.interval()))
                .map(Interval::level)
                .distinct()
                .toList();
        table.formatted(
                levels.size() == 1 ? Numbers.percent(levels.get(0)) + " interval" : "interval",
                column.text((row, figure) -> interval(figure.interval(), format, levels.size() > 1)));
        table.formatted(
                "difference",
                row -> Optional.ofNullable(differences.get(column.cells().get(row)))
                        .map(each -> format.apply(each.value()) + " (" + interval(each.interval(), format, false) + ")")
                        .orElse(""));
        Map<Row, Map<String, String>> beside = new LinkedHashMap<>();
        column.cells()
                .forEach((row, result) -> Cells.figure(result)
                        .ifPresent(figure -> beside.put(row, beside(row, Kinds.ofFigure(figure), column.measured()))));
        beside.values().stream()
                .flatMap(cells -> cells.keySet().stream())
                .distinct()
                .forEach(name -> table.formatted(
                        name, row -> beside.getOrDefault(row, Map.of()).getOrDefault(name, "")));
    }

    /** A figure's parameters that neither its column's label nor its row's cases state, and its details. */
    private static Map<String, String> beside(Row row, FigureKind kind, Measured measured) {
        Map<String, String> cells = new LinkedHashMap<>();
        Map<String, String> details = new TreeMap<>(kind.cells());
        for (Parameter parameter : kind.parameters()) {
            if (measured.varying().contains(parameter.name())) {
                details.remove(parameter.heading());
                if (!Cells.states(row.cases(), parameter.value())) {
                    cells.put(parameter.heading(), parameter.text());
                }
            }
        }
        cells.putAll(details);
        return cells;
    }

    private String heading(Column column) {
        List<Origin> namesakes = columns.stream()
                .filter(other -> other.label().equals(column.label()))
                .map(Column::origin)
                .toList();
        if (namesakes.size() == 1) {
            return column.label();
        }
        boolean byMainLine = namesakes.stream().map(Origin::mainLine).distinct().count() == namesakes.size();
        return column.label() + ", line "
                + (byMainLine ? column.origin().mainLine() : column.origin().line());
    }

    private static String interval(@Nullable Interval interval, Function<Double, String> format, boolean withLevel) {
        if (interval == null) {
            return "";
        }
        return format.apply(interval.low()) + " to " + format.apply(interval.high())
                + (withLevel ? " (" + Numbers.percent(interval.level()) + ")" : "");
    }

    private record Row(List<Case> cases, String source, List<String> names, String units, int count) {

        static Row of(Study.Cell cell, Set<String> units) {
            Basis basis = cell.result().context().basis();
            return new Row(cell.cases(), basis.source(), basis.columns(), String.join(" or ", units), basis.rows());
        }

        /** The text of each case, under the heading of its column. */
        Map<String, String> labels() {
            Map<String, String> labels = new LinkedHashMap<>();
            for (Case label : cases) {
                String name = label instanceof Case.With with ? with.name() : "window";
                while (labels.containsKey(name)) {
                    name = "inner " + name;
                }
                labels.put(name, label instanceof Case.With with ? with.text() : Labels.of(label));
            }
            return labels;
        }
    }

    private record Column(Measured measured, Origin origin, Map<Row, Result> cells) {
        String label() {
            return measured.label();
        }

        List<Figure> figures() {
            return cells.values().stream()
                    .flatMap(result -> Cells.figure(result).stream())
                    .toList();
        }

        Function<Double, String> format() {
            return Numbers.aligned(figures().stream().mapToDouble(Figure::value).toArray());
        }

        /** Cells made from this column's figures, and empty where it has none. */
        Function<Row, String> text(BiFunction<Row, Figure, String> cell) {
            return row -> Optional.ofNullable(cells.get(row))
                    .flatMap(Cells::figure)
                    .map(figure -> cell.apply(row, figure))
                    .orElse("");
        }

        String value(Row row, Function<Double, String> format) {
            Result result = cells.get(row);
            if (result instanceof Averaged averaged) {
                return format.apply(averaged.mean().value()) + " (" + format.apply(averaged.sd()) + ")";
            }
            return result instanceof Figure figure ? format.apply(figure.value()) : result == null ? "" : "gap";
        }
    }
}
