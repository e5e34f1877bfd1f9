package org.outward.report.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Summary;

/** The description of the data's columns. */
record SummaryKind(Summary summary) implements ListingKind {
    @Override
    public String name() {
        return "summary";
    }

    @Override
    public String heading() {
        return "Summary of the data";
    }

    @Override
    public String meaning() {
        return "";
    }

    @Override
    public List<Part> parts() {
        return List.of(new TableBuilder<>(summary.columns())
                .text("column", Summary.Column::name)
                .formatted("count", column -> Numbers.count(column.count()))
                .formatted("missing", column -> Numbers.count(column.missing()))
                .formatted("mean", column -> Numbers.figure(column.mean()))
                .formatted("sd", column -> Numbers.figure(column.sd()))
                .formatted("min", column -> Numbers.figure(column.min()))
                .formatted("max", column -> Numbers.figure(column.max()))
                .build(false));
    }

    @Override
    public Fields fields() {
        return new Fields()
                .put(
                        "columns",
                        summary.columns().stream()
                                .map(column ->
                                        new Fields().put("name", column.name()).putAll(statistics(column)))
                                .toList());
    }

    @Override
    public Stream<Entry> entries() {
        return summary.columns().stream()
                .flatMap(column -> statistics(column).values().entrySet().stream()
                        .map(each -> new Entry(
                                each.getKey(), column.name(), ((Number) each.getValue()).doubleValue(), null)));
    }

    private static Fields statistics(Summary.Column column) {
        return new Fields()
                .put("count", column.count())
                .put("missing", column.missing())
                .put("mean", column.mean())
                .put("sd", column.sd())
                .put("min", column.min())
                .put("max", column.max());
    }
}
