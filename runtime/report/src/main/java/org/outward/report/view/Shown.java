package org.outward.report.view;

import java.util.List;
import org.outward.report.internal.Labels;
import org.outward.report.result.Basis;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** A plot with the name of its case, which is empty outside a study. */
record Shown<T extends Result>(String label, T plot) {

    static <T extends Result> List<Shown<T>> of(List<Study.Cell> cells, Class<T> type) {
        return cells.stream()
                .map(cell -> new Shown<>(Labels.of(cell.cases()), type.cast(cell.result())))
                .toList();
    }

    Basis basis() {
        return plot.context().basis();
    }

    /** The name of one of its layers in a legend that it may share with other cases. */
    String named(String alone) {
        return label.isEmpty() ? alone : label;
    }
}
