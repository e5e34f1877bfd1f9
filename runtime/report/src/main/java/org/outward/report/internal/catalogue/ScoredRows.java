package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.plot.ExtremesChart;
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

/** Rows with their order and Y: the most extreme ones, which are numbered, or new ones, which have a chance. */
record ScoredRows(Basis basis, List<ScoredRow> all, boolean numbered) {
    private static final int LONG_LIST = 100;

    static Kind ofExtremes(Extremes extremes) {
        ScoredRows rows = new ScoredRows(extremes.context().basis(), extremes.rows(), true);
        String meaning = "Y is a row's risk: how far out it lies, in " + Bases.units(rows.basis)
                + ". Its order is the share of rows that are more central." + ExtremesChart.side(extremes.losses())
                + RowTables.amountsShown(rows.basis);
        return new ListingKind(
                "extremes",
                extremes.losses() == null ? "Most extreme rows" : "Most extreme losses",
                meaning,
                rows::parts,
                rows.list("extremes").putAll(ExtremesChart.fields(extremes.losses())),
                rows::entries);
    }

    static Kind ofScores(Scores scores) {
        ScoredRows rows = new ScoredRows(scores.context().basis(), scores.rows(), false);
        String meaning =
                "A row's chance is the share of ordinary new rows that lie as far out, in any direction. Its order is the share of the fitted rows that are more central, and Y is its risk, in "
                        + Bases.units(rows.basis) + "." + RowTables.amountsShown(rows.basis);
        ListingKind kind = new ListingKind(
                "score",
                "Scores of new rows",
                meaning,
                () -> rows.parts(rows.headline(scores.file())),
                rows.list("scores"),
                rows::entries);
        return scores.rows().stream()
                .filter(row -> !Double.isNaN(row.chance()))
                .min(Comparator.comparingDouble(ScoredRow::chance))
                .map(rarest -> kind.answering((rows.all.size() == 1
                                ? "The row of "
                                : "The rarest of the " + Numbers.count(rows.all.size(), "row") + " of ")
                        + scores.file() + RowTables.aside(rarest) + " has a chance of " + Numbers.oneIn(rarest.chance())
                        + (rows.isExtrapolated(rarest) ? ", which is extrapolated beyond the data." : ".")))
                .orElse(kind);
    }

    private boolean isExtrapolated(ScoredRow row) {
        return row.chance() < 1.0 / (basis.rows() + 1);
    }

    private Part headline(String file) {
        long beyond = all.stream().filter(ScoredRow::beyond).count();
        String far = beyond == 0 ? "." : ", " + Numbers.count(beyond) + " of them beyond all the fitted data.";
        String rough = all.stream().anyMatch(this::isExtrapolated)
                ? " A chance below 1 in " + Numbers.count(basis.rows() + 1L)
                        + " is extrapolated with a Pareto tail, and is only a rough guide."
                : "";
        return new Part.Text(Numbers.count(all.size(), "row") + " of " + file + far + rough, false);
    }

    private List<Part> parts(Part... above) {
        List<Part> parts = new ArrayList<>(List.of(above));
        parts.add(table());
        parts.addAll(RowTables.rest(all.size()));
        return parts;
    }

    private Part table() {
        TableBuilder<Integer> table = new TableBuilder<>(IntStream.range(0, Math.min(all.size(), RowTables.MOST_ROWS))
                        .boxed()
                        .toList())
                .formatted("no.", i -> numbered ? Integer.toString(i + 1) : "")
                .formatted(
                        "chance",
                        i -> Double.isNaN(all.get(i).chance())
                                ? ""
                                : Numbers.oneIn(all.get(i).chance()));
        return RowTables.withAmounts(RowTables.named(table, all::get), basis, all::get)
                .formatted("order", i -> RowTables.order(all.get(i), basis))
                .numbers("Y", i -> all.get(i).y())
                .text("remark", i -> remark(all.get(i)))
                .build(all.size() > LONG_LIST);
    }

    private String remark(ScoredRow row) {
        return Stream.of(row.beyond() ? "beyond the data" : "", isExtrapolated(row) ? "extrapolated" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Its items are made as they are written, since there may be millions. */
    private Fields list(String name) {
        return new Fields().put(name, (Iterable<Fields>)
                () -> all.stream().map(this::fields).iterator());
    }

    private Fields fields(ScoredRow row) {
        return RowTables.fields(row, basis)
                .put("order", row.order())
                .put("Y", row.y())
                .put("beyond", row.beyond())
                .putAll(chance(row))
                .put("extrapolated", isExtrapolated(row) ? true : null);
    }

    private static Fields chance(ScoredRow row) {
        return new Fields().put("chance", Double.isNaN(row.chance()) ? null : row.chance());
    }

    private Stream<Entry> entries() {
        return all.stream().flatMap(row -> {
            String item = RowTables.name(row);
            String remark = remark(row).isEmpty() ? null : remark(row);
            return Stream.of(
                    new Entry("order", item, row.order(), remark, chance(row)),
                    new Entry("Y", item, row.y(), remark, chance(row)));
        });
    }
}
