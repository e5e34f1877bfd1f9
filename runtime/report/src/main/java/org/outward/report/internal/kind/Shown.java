package org.outward.report.internal.kind;

import java.util.List;
import org.outward.report.internal.chart.Axis;
import org.outward.report.result.Result;

/** A plot with the name of its case, which is empty outside a study and where the chart's title has it. */
public record Shown<T extends Result>(String label, T plot) {
    public List<String> columns() {
        return plot.context().basis().columns();
    }

    /** An axis for one of the data's columns. */
    public Axis axis(int column) {
        return Axis.of(columns().get(column), plot.context().basis().units().get(column));
    }

    /** The name of one of its layers in a legend that it may share with other cases. */
    public String named(String alone) {
        return label.isEmpty() ? alone : label;
    }
}
