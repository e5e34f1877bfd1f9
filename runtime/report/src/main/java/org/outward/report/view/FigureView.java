package org.outward.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Averaged;
import org.outward.report.result.Case;
import org.outward.report.result.Figure;
import org.outward.report.result.Interval;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.study.Measured;

/** Presents figures: one alone, or those of a study. */
final class FigureView {
    private static final int VALUES_LISTED = 4;

    private static final String ALONE =
            "The diversification is the sum of the columns alone, less the figure of their total.";

    private FigureView() {}

    static String heading(List<Study.Cell> cells) {
        List<String> names = Cells.figures(cells).stream()
                .map(figure -> Kinds.of(figure).heading())
                .distinct()
                .toList();
        String subject = names.size() == 1 ? names.get(0) : "Figures";
        List<Case> cases = cells.stream().flatMap(cell -> cell.cases().stream()).toList();
        String by = cases.stream()
                .flatMap(label -> label instanceof Case.With with ? Stream.of(with.name()) : Stream.empty())
                .distinct()
                .collect(Collectors.joining(" and "));
        if (Cells.rollingWindow(cases).isPresent()) {
            subject += " over rolling windows";
        } else if (cases.stream().anyMatch(Case.Window.class::isInstance)) {
            subject += " by window";
        }
        return by.isEmpty() ? subject : subject + " for each " + by;
    }

    static List<Part> single(Result result) {
        Figure figure = Cells.figure(result).orElseThrow();
        FigureKind kind = Kinds.ofFigure(figure);
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.Value(kind.words().label(), Numbers.figure(figure.value()), detail(result, figure)));
        parts.add(new Part.Text(kind.words().meaning(), false));
        if (!kind.byColumn().isEmpty() || !kind.alone().isEmpty()) {
            parts.add(byColumn(figure, kind));
        }
        if (!kind.alone().isEmpty()) {
            parts.add(new Part.Text(ALONE, false));
        }
        if (!kind.byColumn().isEmpty()) {
            parts.addAll(FigureCharts.byColumn(Cells.of(result)));
        }
        parts.add(new Part.Text(Bases.sentence(result.context().basis()), true));
        return parts;
    }

    static List<Part> study(List<Study.Cell> cells) {
        List<Part> parts = new ArrayList<>();
        List<List<Study.Cell>> statements = Cells.byStatement(cells);
        statements.forEach(statement -> parts.addAll(FigureCharts.series(statement)));
        statements.forEach(statement -> parts.addAll(FigureCharts.groups(statement)));
        List<Integer> times = cells.stream()
                .flatMap(cell -> cell.result() instanceof Averaged mean ? Stream.of(mean.times()) : Stream.empty())
                .distinct()
                .toList();
        parts.add(new FigureTable(cells).figures(times.size() > 1));
        statements.stream()
                .filter(Cells::hasFigures)
                .map(FigureView::meaning)
                .distinct()
                .forEach(text -> parts.add(new Part.Text(text, false)));
        statements.stream()
                .flatMap(statement -> Changes.of(statement).stream())
                .forEach(text -> parts.add(new Part.Text(text, false)));
        statements.stream()
                .flatMap(statement -> Changes.lacking(statement).stream())
                .distinct()
                .forEach(text -> parts.add(new Part.Text(text, false)));
        if (Cells.hasGroup(cells.get(0).cases()) && statements.stream().anyMatch(FigureView::differInSize)) {
            parts.add(new Part.Text(
                    "The groups differ much in size. A figure that is not `corrected` comes out lower on fewer rows.",
                    false));
        }
        if (!times.isEmpty()) {
            String over = times.size() == 1 ? Numbers.count(times.get(0), "replication") : "the replications";
            parts.add(new Part.Text("Means over " + over + ", with the standard deviation in brackets.", false));
        }
        for (List<Study.Cell> statement : statements) {
            if (Cells.figures(statement).stream()
                    .anyMatch(figure -> !Kinds.ofFigure(figure).byColumn().isEmpty())) {
                parts.add(new Part.Subheading(Measured.by(statement).label() + ": each column's part"));
                parts.addAll(FigureCharts.byColumn(statement));
                parts.add(new FigureTable(statement).byColumn(FigureKind::byColumn, "total"));
            }
            if (Cells.figures(statement).stream()
                    .anyMatch(figure -> !Kinds.ofFigure(figure).alone().isEmpty())) {
                parts.add(new Part.Subheading(Measured.by(statement).label() + ": each column alone"));
                parts.add(new FigureTable(statement).byColumn(FigureKind::alone, "together"));
                parts.add(new Part.Text(ALONE, false));
            }
        }
        parts.add(new Part.Text(Bases.sentence(cells), true));
        return parts;
    }

    static List<LineLabel> labels(List<Study.Cell> cells) {
        List<LineLabel> labels = new ArrayList<>();
        for (List<Study.Cell> statement : Cells.byStatement(cells)) {
            double[] values =
                    Cells.figures(statement).stream().mapToDouble(Figure::value).toArray();
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            String text = statement.size() <= VALUES_LISTED || values.length == 0
                    ? statement.stream()
                            .limit(VALUES_LISTED)
                            .map(FigureView::value)
                            .collect(Collectors.joining(", "))
                    : Numbers.figure(range.getMin()) + " to " + Numbers.figure(range.getMax()) + " in "
                            + Numbers.count(values.length, Labels.noun(statement));
            Origin origin = statement.get(0).result().context().origin();
            labels.add(new LineLabel(origin, Measured.by(statement).label() + " = " + text));
        }
        return labels;
    }

    private static boolean differInSize(List<Study.Cell> statement) {
        return Cells.differMuch(Cells.figures(statement).stream()
                .filter(figure -> Kinds.ofFigure(figure).hasUnit()
                        && Kinds.ofFigure(figure).dependsOnRows())
                .mapToInt(figure -> figure.context().basis().rows())
                .summaryStatistics());
    }

    private static String value(Study.Cell cell) {
        return Cells.figure(cell.result())
                .map(figure -> Numbers.figure(figure.value()))
                .orElse("gap");
    }

    private static String meaning(List<Study.Cell> statement) {
        Measured measured = Measured.by(statement);
        return measured.label() + ": "
                + Kinds.ofFigure(Cells.figures(statement).get(0))
                        .words(measured.varying())
                        .meaning();
    }

    private static String detail(Result result, Figure figure) {
        List<String> details = new ArrayList<>();
        String mean = result instanceof Averaged ? "mean " : "";
        if (result instanceof Averaged averaged) {
            details.add("mean of " + Numbers.count(averaged.times(), "replication")
                    + (averaged.times() > 1 ? ", sd " + Numbers.figure(averaged.sd(), 3) : ""));
        }
        Interval interval = figure.interval();
        if (interval != null) {
            details.add(mean + Numbers.interval(interval) + (interval.rough() == null ? "" : " (rough)"));
        }
        details.addAll(Kinds.ofFigure(figure).remarks(mean));
        return String.join("; ", details);
    }

    private static Part byColumn(Figure figure, FigureKind kind) {
        List<String> names = figure.context().basis().columns();
        TableBuilder<Integer> table = new TableBuilder<>(
                        IntStream.rangeClosed(0, names.size()).boxed().toList())
                .text(
                        "column",
                        c -> c < names.size() ? names.get(c) : kind.alone().isEmpty() ? "total" : "sum");
        if (!kind.alone().isEmpty()) {
            table.numbers(
                    "alone",
                    c -> c < names.size()
                            ? kind.alone().get(c)
                            : kind.alone().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .sum());
        }
        if (!kind.byColumn().isEmpty()) {
            ToDoubleFunction<Integer> part =
                    c -> c < names.size() ? kind.byColumn().get(c) : figure.value();
            table.numbers("part", part)
                    .formatted(
                            "share",
                            c -> figure.value() == 0
                                    ? ""
                                    : Numbers.fixed(100 * part.applyAsDouble(c) / figure.value(), 1) + "%");
        }
        return table.build(false);
    }
}
