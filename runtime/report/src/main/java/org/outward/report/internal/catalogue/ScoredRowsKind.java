package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Basis;
import org.outward.report.result.Extremes;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;

/**
 * Rows with their order and Y: the most extreme ones, or new ones.
 *
 * @param field the list's name in results.json
 * @param file the file of new rows; null for the fitted rows, which are numbered instead
 */
record ScoredRowsKind(
        String name,
        String field,
        String heading,
        String meaning,
        Basis basis,
        List<ScoredRow> all,
        @Nullable String file)
        implements ListingKind {
    private static final int MOST_ROWS = 5000;
    private static final int LONG_LIST = 100;
    private static final String BEYOND = "beyond the data";

    static ScoredRowsKind ofExtremes(Extremes extremes) {
        return new ScoredRowsKind(
                "extremes",
                "extremes",
                "Most extreme rows",
                "Y is a row's risk: how far out it lies, in the data's units. Its order is the share of rows that are more central.",
                extremes.context().basis(),
                extremes.rows(),
                null);
    }

    static ScoredRowsKind ofScores(Scores scores) {
        return new ScoredRowsKind(
                "score",
                "scores",
                "Scores of new rows",
                "A row's order is the share of the fitted rows that are more central. Y is its risk, in the data's units.",
                scores.context().basis(),
                scores.rows(),
                scores.file());
    }

    @Override
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        if (file != null) {
            long beyond = all.stream().filter(ScoredRow::beyond).count();
            String far = ", " + Numbers.count(beyond)
                    + " of them beyond all the fitted data, which cannot tell how rare such a row is.";
            parts.add(
                    new Part.Text(Numbers.count(all.size(), "row") + " of " + file + (beyond == 0 ? "." : far), false));
        }
        parts.add(table());
        if (all.size() > MOST_ROWS) {
            String rest = "These are the first " + Numbers.count(MOST_ROWS) + " of " + Numbers.count(all.size(), "row")
                    + ". All are in results.json, and 'export results' writes them to a spreadsheet.";
            parts.add(new Part.Text(rest, false));
        }
        return parts;
    }

    @Override
    public Fields fields() {
        // Made as they are written, since there may be millions.
        Iterable<Fields> rows = () -> all.stream().map(this::fields).iterator();
        return new Fields().put(field, rows);
    }

    @Override
    public Stream<Entry> entries() {
        return all.stream().flatMap(row -> {
            String item = Stream.of(row.label(), Objects.toString(row.date(), ""), "line " + row.line())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
            String remark = row.beyond() ? BEYOND : null;
            return Stream.of(new Entry("order", item, row.order(), remark), new Entry("Y", item, row.y(), remark));
        });
    }

    private Fields fields(ScoredRow row) {
        return new Fields()
                .put("line", row.line())
                .put("name", row.label().isEmpty() ? null : row.label())
                .put("date", row.date())
                .put("values", Fields.byColumn(basis, c -> row.values()[c]))
                .put("order", row.order())
                .put("Y", row.y())
                .put("beyond", row.beyond());
    }

    private Part table() {
        List<Integer> shown =
                IntStream.range(0, Math.min(all.size(), MOST_ROWS)).boxed().toList();
        // Enough decimals that the highest order, N / (N + 1), is not shown as 1.
        int decimals = Math.max(3, Integer.toString(basis.rows()).length());
        TableBuilder<Integer> table = new TableBuilder<>(shown)
                .formatted("no.", i -> file == null ? Integer.toString(i + 1) : "")
                .text("name", i -> all.get(i).label())
                .text("date", i -> Objects.toString(all.get(i).date(), ""))
                .formatted("line", i -> Integer.toString(all.get(i).line()));
        for (int c = 0; c < basis.columns().size(); c++) {
            int column = c;
            table.numbers(basis.columns().get(c), i -> all.get(i).values()[column]);
        }
        return table.formatted("order", i -> Numbers.fixed(all.get(i).order(), decimals))
                .numbers("Y", i -> all.get(i).y())
                .text("remark", i -> all.get(i).beyond() ? BEYOND : "")
                .build(all.size() > LONG_LIST);
    }
}
