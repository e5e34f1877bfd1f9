package org.outward.report.internal.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.English;
import org.outward.common.Unit;
import org.outward.engine.internal.Vectors;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.plot.Tunings;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.ListingKind.Entry;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
import org.outward.report.result.Losses;
import org.outward.report.result.Result;
import org.outward.report.result.ScoredRow;

/**
 * The worst rows inside the quantile region of order p.
 *
 * @param rows the one with the worst total, and then the worst for each column
 */
public record Scenarios(Context context, double p, Losses side, List<ScoredRow> rows) implements Result {
    static Kind kind(Scenarios all) {
        String share = Numbers.percent(all.p);
        String meaning = "Real rows: the worst among the most central " + share
                + " of all outcomes. That joint region is wider than each column's own " + share
                + ", so these are not values at risk." + Tunings.side(all.side) + RowTables.amountsShown(all.basis())
                + (all.basis().units().stream().anyMatch(Unit::followsVolatility)
                        ? " They are those that each row had at its own volatility, so they do not compare with a value at risk at the latest."
                        : "");
        List<Fields> list = all.places().stream()
                .map(at -> new Fields()
                        .put("worst", all.worst(at))
                        .putAll(RowTables.fields(all.rows.get(at), all.basis()))
                        .put("total", all.total(at))
                        .put("order", all.rows.get(at).order()))
                .toList();
        Fields fields = new Fields()
                .put("p", all.p)
                .put("losses", Labels.word(all.side))
                .put("scenarios", list);
        return new ListingKind("scenarios", "Joint scenarios", meaning, all::parts, fields, all::entries)
                .answering(all.sentence());
    }

    private Basis basis() {
        return context.basis();
    }

    private List<Integer> places() {
        return IntStream.range(0, rows.size()).boxed().toList();
    }

    private String worst(int at) {
        return at == 0 ? "total" : basis().columns().get(at - 1);
    }

    private double total(int at) {
        return Vectors.sum(rows.get(at).amounts());
    }

    private String sentence() {
        ScoredRow row = rows.get(0);
        List<String> amounts = IntStream.range(0, row.amounts().length)
                .mapToObj(c -> basis().columns().get(c) + " " + Numbers.figure(row.amounts()[c]))
                .toList();
        return "The worst outcome inside the joint " + Numbers.percent(p) + " region" + RowTables.aside(row)
                + " totals " + Numbers.figure(total(0)) + ", in " + RowTables.amountUnits(basis()) + ": "
                + English.list(amounts, 4) + ".";
    }

    private List<Part> parts() {
        TableBuilder<Integer> table = RowTables.named(
                new TableBuilder<>(places()).text("worst " + Numbers.percent(p) + " for", this::worst), rows::get);
        return List.of(RowTables.withAmounts(table, basis(), rows::get)
                .numbers("total", this::total)
                .formatted("order", at -> RowTables.order(rows.get(at), basis()))
                .build(false));
    }

    private Stream<Entry> entries() {
        return places().stream().flatMap(at -> {
            String item = "worst " + worst(at) + RowTables.aside(rows.get(at));
            return IntStream.range(0, rows.size())
                    .mapToObj(c -> new Entry(
                            worst(c),
                            item,
                            c == 0 ? total(at) : rows.get(at).amounts()[c - 1],
                            null,
                            new Fields().put("p", p)));
        });
    }
}
