package org.outward.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.result.Basis;
import org.outward.report.result.Export;
import org.outward.report.result.Extremes;
import org.outward.report.result.RanksExport;
import org.outward.report.result.Result;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;
import org.outward.report.result.Study;
import org.outward.report.result.Summary;

/** Presents the results that are lists: summaries, extremes, scores and exports. */
final class ListingView {
    private static final int MOST_ROWS = 5000;
    private static final int LONG_LIST = 100;

    private ListingView() {}

    static List<Part> parts(List<Study.Cell> cells) {
        List<Part> parts = new ArrayList<>();
        for (Study.Cell cell : cells) {
            if (!cell.cases().isEmpty()) {
                parts.add(new Part.Subheading(Labels.of(cell.cases())));
            }
            Result result = cell.result();
            Basis basis = result.context().basis();
            if (result instanceof Summary summary) {
                parts.add(summary(summary));
            } else if (result instanceof Extremes extremes) {
                parts.addAll(rows(extremes.rows(), basis, true));
            } else if (result instanceof Scores scores) {
                parts.add(new Part.Text(headline(scores), false));
                parts.addAll(rows(scores.rows(), basis, false));
            }
            if (cells.size() == 1 && !Wording.meaning(result).isEmpty()) {
                parts.add(new Part.Text(Wording.meaning(result), false));
            }
            parts.add(new Part.Text(Wording.basis(basis), true));
        }
        if (cells.size() > 1 && !Wording.meaning(cells.get(0).result()).isEmpty()) {
            parts.add(0, new Part.Text(Wording.meaning(cells.get(0).result()), false));
        }
        return parts;
    }

    static Part exports(List<Study.Cell> cells) {
        String files =
                cells.stream().map(cell -> ((Export) cell.result()).file()).collect(Collectors.joining(", "));
        String content = "Every figure so far";
        if (cells.get(0).result() instanceof RanksExport ranks) {
            content = "The rank, order and Y of each "
                    + (cells.size() == 1 ? "of the " + Numbers.count(ranks.y().length, "row") : "row") + " used";
        }
        return new Part.Text(content + ": " + files + ", in the output folder.", false);
    }

    private static Part summary(Summary summary) {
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

    private static String headline(Scores scores) {
        long beyond = scores.rows().stream().filter(ScoredRow::beyond).count();
        return Numbers.count(scores.rows().size(), "row") + " of " + scores.file()
                + (beyond == 0
                        ? "."
                        : ", " + Numbers.count(beyond)
                                + " of them beyond all the fitted data, which cannot tell how rare such a row is.");
    }

    private static List<Part> rows(List<ScoredRow> all, Basis basis, boolean ranked) {
        List<Integer> shown =
                IntStream.range(0, Math.min(all.size(), MOST_ROWS)).boxed().toList();
        // Enough decimals that the highest order, N / (N + 1), is not shown as 1.
        int decimals = Math.max(3, Integer.toString(basis.rows()).length());
        TableBuilder<Integer> table = new TableBuilder<>(shown)
                .formatted("no.", i -> ranked ? Integer.toString(i + 1) : "")
                .text("name", i -> all.get(i).label())
                .text("date", i -> Objects.toString(all.get(i).date(), ""))
                .formatted("line", i -> Integer.toString(all.get(i).line()));
        for (int c = 0; c < basis.columns().size(); c++) {
            int column = c;
            table.numbers(basis.columns().get(c), i -> all.get(i).values()[column]);
        }
        table.formatted("order", i -> Numbers.fixed(all.get(i).order(), decimals))
                .numbers("Y", i -> all.get(i).y())
                .text("remark", i -> all.get(i).beyond() ? "beyond the data" : "");
        Part listing = table.build(all.size() > LONG_LIST);
        String rest = "These are the first " + Numbers.count(MOST_ROWS) + " of " + Numbers.count(all.size(), "row")
                + ". All are in results.json, and 'export results' writes them to a spreadsheet.";
        return all.size() > MOST_ROWS ? List.of(listing, new Part.Text(rest, false)) : List.of(listing);
    }
}
