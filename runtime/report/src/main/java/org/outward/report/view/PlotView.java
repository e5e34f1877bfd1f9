package org.outward.report.view;

import java.util.ArrayList;
import java.util.List;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Labels;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.Page;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.part.Chart;
import org.outward.report.part.Part;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** Presents plots. The cases of a study share a chart, overlaid or side by side, as far as that stays readable. */
final class PlotView {
    private PlotView() {}

    static List<Part> parts(PlotKind kind, List<Study.Cell> cells) {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.Text(kind.meaning() + (cells.size() == 1 ? kind.marks() : ""), false));
        for (Study.Cell cell : cells) {
            Kinds.of(cell.result())
                    .finding()
                    .ifPresent(
                            verdict -> parts.add(new Part.Text(Labels.prefix(cell.cases()) + verdict.text(), false)));
        }
        for (List<Study.Cell> group : groups(cells)) {
            String only = group.size() == 1 ? Labels.of(group.get(0).cases()) : "";
            List<Result> plots = group.stream().map(Study.Cell::result).toList();
            for (PlotKind.Drawing drawing : ((PlotKind) Kinds.of(plots.get(0))).drawings()) {
                String title = only.isEmpty() ? drawing.title() : drawing.title() + ", " + only;
                parts.add(new Chart(
                        drawing.stem(), title, plots, safe -> drawing.sheet().apply(new Page(safe, group))));
            }
        }
        parts.add(new Part.Text(Bases.sentence(cells), true));
        return parts;
    }

    private static List<List<Study.Cell>> groups(List<Study.Cell> cells) {
        List<List<Study.Cell>> groups = new ArrayList<>();
        for (Study.Cell cell : cells) {
            PlotKind kind = (PlotKind) Kinds.of(cell.result());
            if (groups.isEmpty() || !kind.joins().test(groups.get(groups.size() - 1))) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(cell);
        }
        return groups;
    }
}
