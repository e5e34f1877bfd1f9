package org.outward.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.outward.common.Unit;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.chart.Axis;
import org.outward.report.internal.chart.Ink;
import org.outward.report.internal.chart.Layer;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Span;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Page;
import org.outward.report.part.Chart;
import org.outward.report.result.Case;
import org.outward.report.result.Figure;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.study.Measured;

/** Describes the charts of figures: series over rolling windows, bars for groups, and the columns' parts. */
final class FigureCharts {
    private static final int MOST_PANELS = 9;
    private static final int MOST_BARS = 50;

    private FigureCharts() {}

    /** One statement's figures against time, with a line for each of its other cases; none if it does not roll. */
    static List<Chart> series(List<Study.Cell> statement) {
        if (!rolls(statement)) {
            return List.of();
        }
        List<List<Study.Cell>> lines = lines(statement);
        List<Chart> charts = new ArrayList<>();
        for (int from = 0; from < lines.size(); from += Ink.SERIES) {
            List<List<Study.Cell>> some = lines.subList(from, Math.min(lines.size(), from + Ink.SERIES));
            List<Study.Cell> cells = some.stream().flatMap(List::stream).toList();
            FigureKind first = Kinds.ofFigure(Cells.figures(cells).get(0));
            String label = Measured.by(statement).label();
            String title = first.heading() + " over rolling windows";
            charts.add(chart("rolling-" + first.words().stem(), title, cells, () -> List.of(seriesPanel(label, some))));
        }
        return charts;
    }

    /** One statement's figures as a bar for each group; none outside {@code group by}. */
    static List<Chart> groups(List<Study.Cell> statement) {
        if (rolls(statement) || !Cells.hasGroup(statement.get(0).cases())) {
            return List.of();
        }
        List<Chart> charts = new ArrayList<>();
        String label = Measured.by(statement).label();
        for (int from = 0; from < statement.size(); from += MOST_BARS) {
            List<Study.Cell> some = statement.subList(from, Math.min(statement.size(), from + MOST_BARS));
            Cells.figures(some).stream()
                    .findFirst()
                    .map(Kinds::ofFigure)
                    .ifPresent(kind -> charts.add(chart(
                            "groups-" + kind.words().stem(),
                            kind.heading() + " by group",
                            some,
                            () -> List.of(groupBars(label, some)))));
        }
        return charts;
    }

    private static Panel groupBars(String label, List<Study.Cell> cells) {
        double[] values = Arrays.stream(values(cells, Figure::value))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        List<String> texts = cells.stream()
                .map(cell -> Cells.figure(cell.result())
                        .map(FigureCharts::withInterval)
                        .orElse("gap"))
                .toList();
        List<String> names = cells.stream()
                .map(cell -> cell.cases().stream()
                        .map(each -> each instanceof Case.With with ? with.text() : Labels.of(each))
                        .collect(Collectors.joining(", ")))
                .toList();
        Span reach = Span.of(values).union(Span.of(0));
        double room = 0.016 * texts.stream().mapToInt(String::length).max().orElseThrow();
        Axis x = Axis.of(label).over(new Span(reach.low(), reach.widened(room).high()));
        return Panel.of(
                "",
                x,
                new Axis("", Axis.Kind.NAMES, Span.EMPTY, names, Unit.OWN),
                List.of(new Layer.Bars(values, texts, Ink.series(0))));
    }

    private static String withInterval(Figure figure) {
        Interval interval = figure.interval();
        return Numbers.figure(figure.value())
                + (interval == null
                        ? ""
                        : " (" + Numbers.figure(interval.low(), 3) + " to " + Numbers.figure(interval.high(), 3) + ")");
    }

    /** Bars for each case, or a line for each column over rolling windows; none where there are too many cases. */
    static List<Chart> byColumn(List<Study.Cell> statement) {
        List<Study.Cell> computed = Cells.withoutGaps(statement);
        String label = Measured.by(statement).label();
        String title = "Each column's part of " + label;
        String name = Kinds.ofFigure(Cells.figures(statement).get(0)).words().stem() + "-by-column";
        if (rolls(statement)) {
            return lines(statement).stream()
                    .map(line -> chart("rolling-" + name, title, line, () -> partPanels(label, line)))
                    .toList();
        }
        return computed.size() > MOST_PANELS
                ? List.of()
                : List.of(chart(
                        name,
                        title,
                        computed,
                        () -> computed.stream().map(cell -> bars(label, cell)).toList()));
    }

    private static Chart chart(String name, String title, List<Study.Cell> cells, Supplier<List<Panel>> panels) {
        List<Result> subjects = cells.stream().map(Study.Cell::result).toList();
        return new Chart(name, title, subjects, safe -> new Page(safe, cells).sheet(panels.get(), true));
    }

    private static boolean rolls(List<Study.Cell> statement) {
        return Cells.rollingWindow(statement.get(0).cases()).isPresent();
    }

    /** The cells that differ only in their window. */
    private static List<List<Study.Cell>> lines(List<Study.Cell> statement) {
        Map<List<Case>, List<Study.Cell>> lines = new LinkedHashMap<>();
        statement.forEach(cell -> lines.computeIfAbsent(otherCases(cell), key -> new ArrayList<>())
                .add(cell));
        return lines.values().stream().filter(Cells::hasFigures).toList();
    }

    private static List<Case> otherCases(Study.Cell cell) {
        List<Case> cases = new ArrayList<>(cell.cases());
        Cells.rollingWindow(cases).ifPresent(window -> cases.remove(cases.lastIndexOf(window)));
        return cases;
    }

    private static Panel seriesPanel(String label, List<List<Study.Cell>> lines) {
        List<Layer> layers = new ArrayList<>();
        for (int s = 0; s < lines.size(); s++) {
            List<Study.Cell> line = lines.get(s);
            String name = Labels.of(otherCases(line.get(0)));
            Interval interval = Cells.figures(line).get(0).interval();
            double[] ends = ends(line);
            layers.add(new Layer.Line(
                    name.isEmpty() && interval != null ? label : name,
                    ends,
                    values(line, Figure::value),
                    Ink.series(s),
                    dash(s)));
            if (interval != null) {
                boolean rough = Cells.figures(line).stream()
                        .anyMatch(f -> f.interval() != null && f.interval().rough() != null);
                String band = Numbers.percent(interval.level()) + " interval" + (rough ? " (rough)" : "");
                layers.add(new Layer.Band(
                        lines.size() == 1 ? band : name + ": " + band,
                        ends,
                        bounds(line, Interval::low),
                        bounds(line, Interval::high),
                        Ink.series(s)));
            }
        }
        return Panel.of("", timeAxis(lines.get(0)), Axis.of(label), layers);
    }

    private static List<Panel> partPanels(String label, List<Study.Cell> line) {
        List<String> names = Cells.figures(line).get(0).context().basis().columns();
        List<Layer> layers = new ArrayList<>();
        for (int c = 0; c < names.size(); c++) {
            int column = c;
            double[] parts =
                    values(line, figure -> Kinds.ofFigure(figure).byColumn().get(column));
            layers.add(new Layer.Line(names.get(c), ends(line), parts, Ink.series(c), dash(c)));
        }
        Axis y = Axis.of("part of " + label)
                .over(layers.stream().map(Layer::upwards).reduce(Span.of(0), Span::union));
        return List.of(Panel.of(Labels.of(otherCases(line.get(0))), timeAxis(line), y, layers));
    }

    private static Panel bars(String label, Study.Cell cell) {
        Figure figure = Cells.figure(cell.result()).orElseThrow();
        List<Double> byColumn = Kinds.ofFigure(figure).byColumn();
        double[] parts = byColumn.stream().mapToDouble(Double::doubleValue).toArray();
        List<String> texts = byColumn.stream()
                .map(part -> figure.value() == 0 ? "" : Numbers.fixed(100 * part / figure.value(), 0) + "%")
                .toList();
        Span reach = Span.of(parts).union(Span.of(0));
        Axis x = Axis.of("part of " + label)
                .over(new Span(reach.low(), reach.widened(0.15).high()));
        Axis y = new Axis(
                "", Axis.Kind.NAMES, Span.EMPTY, figure.context().basis().columns(), Unit.OWN);
        return Panel.of(Labels.of(cell.cases()), x, y, List.of(new Layer.Bars(parts, texts, Ink.series(0))));
    }

    private static Layer.Dash dash(int series) {
        return List.of(Layer.Dash.SOLID, Layer.Dash.DASHED, Layer.Dash.DOTTED).get(series % 3);
    }

    private static Axis timeAxis(List<Study.Cell> line) {
        return Cells.rollingWindow(line.get(0).cases()).orElseThrow() instanceof Case.Dates
                ? Axis.of("last day of the window", Axis.Kind.DATE)
                : Axis.of("last row of the window", Axis.Kind.WHOLE);
    }

    private static double[] ends(List<Study.Cell> line) {
        return line.stream()
                .map(cell -> Cells.rollingWindow(cell.cases()).orElseThrow())
                .mapToDouble(window -> window instanceof Case.Dates dates
                        ? (double) dates.to().toEpochDay()
                        : ((Case.Rows) window).to())
                .toArray();
    }

    private static double[] values(List<Study.Cell> line, Function<Figure, Double> value) {
        return line.stream()
                .mapToDouble(cell -> Cells.figure(cell.result()).map(value).orElse(Double.NaN))
                .toArray();
    }

    private static double[] bounds(List<Study.Cell> line, Function<Interval, Double> bound) {
        return values(
                line,
                figure -> Optional.ofNullable(figure.interval()).map(bound).orElse(Double.NaN));
    }
}
