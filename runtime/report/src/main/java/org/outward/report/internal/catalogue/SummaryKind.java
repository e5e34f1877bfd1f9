package org.outward.report.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.ListingKind.Entry;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Summary;

/** The description of the data's columns. */
final class SummaryKind {
    private SummaryKind() {}

    static Kind of(Summary summary) {
        List<Fields> columns = summary.columns().stream()
                .map(column -> new Fields().put("name", column.name()).putAll(statistics(column)))
                .toList();
        return new ListingKind(
                "summary",
                "Summary of the data",
                "",
                () -> List.of(table(summary)),
                new Fields().put("columns", columns),
                () -> summary.columns().stream().flatMap(SummaryKind::entries));
    }

    private static Part table(Summary summary) {
        return new TableBuilder<>(summary.columns())
                .text("column", Summary.Column::name)
                .formatted("count", column -> Numbers.count(column.count()))
                .formatted("missing", column -> Numbers.count(column.missing()))
                .formatted("mean", column -> Numbers.figure(column.mean()))
                .formatted("sd", column -> Numbers.figure(column.sd()))
                .formatted("min", column -> Numbers.figure(column.min()))
                .formatted("max", column -> Numbers.figure(column.max()))
                .build(false);
    }

    private static Stream<Entry> entries(Summary.Column column) {
        return statistics(column).numbers().entrySet().stream()
                .map(each ->
                        new Entry(each.getKey(), column.name(), each.getValue().doubleValue(), null));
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
