package org.outward.report.internal.kind;

import java.util.List;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Labels;
import org.outward.report.internal.chart.Panel;
import org.outward.report.internal.chart.Sheet;
import org.outward.report.result.Case;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** What one chart is to show: its title, and one plot or those of several cases. */
public record Page(String title, List<Study.Cell> cells) {
    public <T extends Result> List<Shown<T>> plots(Class<T> type) {
        return cells.stream()
                .map(cell -> new Shown<>(cells.size() == 1 ? "" : Labels.of(cell.cases()), type.cast(cell.result())))
                .toList();
    }

    public String subtitle() {
        return Bases.subtitle(cells);
    }

    /** Windows and groups of one data set are compared on one scale; different laws or files may differ a thousandfold. */
    public boolean oneScale() {
        return cells.get(0).cases().stream().noneMatch(label -> label instanceof Case.With with && !with.group());
    }

    public Sheet sheet(List<Panel> panels, boolean shared) {
        return Sheet.of(title, subtitle(), panels, shared);
    }
}
