package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.Unit;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.ListingKind.Entry;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Basis;
import org.outward.report.result.Extremes;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;

/** Rows with their order and Y: the most extreme ones, which are numbered, or new ones. */
record ScoredRows(Basis basis, List<ScoredRow> all, boolean numbered) {
    static final int MOST_ROWS = 5000;
    private static final int LONG_LIST = 100;
    private static final String BEYOND = "beyond the data";

    static Kind ofExtremes(Extremes extremes) {
        ScoredRows rows = new ScoredRows(extremes.context().basis(), extremes.rows(), true);
        String meaning = "Y is a row's risk: how far out it lies, in " + Bases.units(rows.basis)
                + ". Its order is the share of rows that are more central." + rows.amountsShown();
        return new ListingKind(
                "extremes", "Most extreme rows", meaning, rows::parts, rows.list("extremes"), rows::entries);
    }

    static Kind ofScores(Scores scores) {
        ScoredRows rows = new ScoredRows(scores.context().basis(), scores.rows(), false);
        String meaning = "A row's order is the share of the fitted rows that are more central. Y is its risk, in "
                + Bases.units(rows.basis) + "." + rows.amountsShown();
        Supplier<List<Part>> parts = () -> rows.parts(headline(scores));
        return new ListingKind("score", "Scores of new rows", meaning, parts, rows.list("scores"), rows::entries);
    }

    private String amountsShown() {
        return basis.units().stream().anyMatch(Unit::isRescaled)
                ? " The columns show the amounts, before any log or standardizing."
                : "";
    }

    private static Part headline(Scores scores) {
        long beyond = scores.rows().stream().filter(ScoredRow::beyond).count();
        String far = ", " + Numbers.count(beyond)
                + " of them beyond all the fitted data, which cannot tell how rare such a row is.";
        return new Part.Text(
                Numbers.count(scores.rows().size(), "row") + " of " + scores.file() + (beyond == 0 ? "." : far), false);
    }

    private List<Part> parts(Part... above) {
        List<Part> parts = new ArrayList<>(List.of(above));
        parts.add(table());
        if (all.size() > MOST_ROWS) {
            String rest = "These are the first " + Numbers.count(MOST_ROWS) + " of " + Numbers.count(all.size(), "row")
                    + ". All are in results.json, and 'export results' writes them to a spreadsheet.";
            parts.add(new Part.Text(rest, false));
        }
        return parts;
    }

    private Part table() {
        List<Integer> shown =
                IntStream.range(0, Math.min(all.size(), MOST_ROWS)).boxed().toList();
        // Enough decimals that the highest order, N / (N + 1), is not shown as 1.
        int decimals = Math.max(3, Integer.toString(basis.rows()).length());
        TableBuilder<Integer> table = new TableBuilder<>(shown)
                .formatted("no.", i -> numbered ? Integer.toString(i + 1) : "")
                .text("name", i -> all.get(i).label())
                .text("date", i -> Objects.toString(all.get(i).date(), ""))
                .formatted(
                        "line",
                        i -> all.get(i).line() == 0
                                ? ""
                                : Integer.toString(all.get(i).line()));
        for (int c = 0; c < basis.columns().size(); c++) {
            int column = c;
            table.numbers(basis.columns().get(c), i -> all.get(i).amounts()[column]);
        }
        return table.formatted("order", i -> Numbers.fixed(all.get(i).order(), decimals))
                .numbers("Y", i -> all.get(i).y())
                .text("remark", i -> all.get(i).beyond() ? BEYOND : "")
                .build(all.size() > LONG_LIST);
    }

    /** Its items are made as they are written, since there may be millions. */
    private Fields list(String name) {
        return new Fields().put(name, (Iterable<Fields>)
                () -> all.stream().map(this::fields).iterator());
    }

    private Fields fields(ScoredRow row) {
        return new Fields()
                .put("line", row.line() == 0 ? null : row.line())
                .put("name", row.label().isEmpty() ? null : row.label())
                .put("date", row.date())
                .put("values", Fields.byColumn(basis, c -> row.values()[c]))
                .put("amounts", Fields.byColumn(basis, c -> row.amounts()[c]))
                .put("order", row.order())
                .put("Y", row.y())
                .put("beyond", row.beyond());
    }

    private Stream<Entry> entries() {
        return all.stream().flatMap(row -> {
            String item = Stream.of(
                            row.label(), Objects.toString(row.date(), ""), row.line() == 0 ? "" : "line " + row.line())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
            String remark = row.beyond() ? BEYOND : null;
            return Stream.of(new Entry("order", item, row.order(), remark), new Entry("Y", item, row.y(), remark));
        });
    }
}
