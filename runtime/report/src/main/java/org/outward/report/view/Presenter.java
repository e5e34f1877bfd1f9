package org.outward.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.Warnings;
import org.outward.report.result.Case;
import org.outward.report.result.Export;
import org.outward.report.result.Gap;
import org.outward.report.result.Notice;
import org.outward.report.result.Origin;
import org.outward.report.result.Plot;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.result.Title;

/** Chooses how a result is presented. A plain result is treated as a study of one cell. */
final class Presenter {
    private static final int NOTICES_SHOWN = 4;

    private Presenter() {}

    static Presentation present(Result result) {
        Origin origin = result.context().origin();
        List<String> warnings = Warnings.of(result);
        if (result instanceof Title title) {
            return new Presentation(origin, Presentation.Role.TITLE, title.text(), List.of(), warnings, List.of());
        }
        List<Study.Cell> cells = Cells.of(result);
        List<Study.Cell> computed = Cells.withoutGaps(cells);
        Result first = (computed.isEmpty() ? cells : computed).get(0).result();
        if (Cells.text(first).isPresent()) {
            Presentation.Role role = first instanceof Notice ? Presentation.Role.NOTICE : Presentation.Role.NOTE;
            return new Presentation(origin, role, "", texts(computed, role), warnings, List.of());
        }
        if (Cells.hasFigures(cells)) {
            boolean study = result instanceof Study;
            List<Part> parts = study ? FigureView.study(cells) : FigureView.single(result);
            return new Presentation(
                    origin,
                    Presentation.Role.RESULT,
                    FigureView.heading(cells),
                    parts,
                    warnings,
                    FigureView.labels(cells));
        }
        List<Part> parts = new ArrayList<>();
        if (first instanceof Plot) {
            parts.addAll(PlotView.parts(computed));
        } else if (first instanceof Export) {
            parts.add(ListingView.exports(computed));
        } else {
            parts.addAll(ListingView.parts(computed));
        }
        parts.addAll(omissions(cells));
        return new Presentation(origin, Presentation.Role.RESULT, Wording.heading(first), parts, warnings, List.of());
    }

    private static List<Part> texts(List<Study.Cell> cells, Presentation.Role role) {
        boolean notice = role == Presentation.Role.NOTICE;
        String other = "other " + Labels.noun(cells);
        Map<String, List<Study.Cell>> byText = new LinkedHashMap<>();
        cells.forEach(cell -> byText.computeIfAbsent(Cells.text(cell.result()).orElse(""), key -> new ArrayList<>())
                .add(cell));
        List<Part> parts = new ArrayList<>();
        byText.forEach((text, same) -> {
            String others = same.size() == 1 ? "" : " and " + Numbers.count(same.size() - 1, other);
            List<Case> cases = same.get(0).cases();
            parts.add(new Part.Text(cases.isEmpty() ? text : "For " + Labels.of(cases) + others + ": " + text, notice));
        });
        // Notices that differ in more than their numbers, as on how different files were read, are all kept.
        long kinds = byText.keySet().stream().map(Warnings::kind).distinct().count();
        boolean windows = cells.get(0).cases().stream().anyMatch(Case.Window.class::isInstance);
        if (notice && parts.size() > (kinds == 1 ? 1 : NOTICES_SHOWN) && (kinds == 1 || windows)) {
            int others = cells.size() - byText.values().iterator().next().size();
            return List.of(parts.get(0), new Part.Text("Likewise in " + Numbers.count(others, other) + ".", true));
        }
        return parts;
    }

    /** Says which cases have nothing to show. */
    private static List<Part> omissions(List<Study.Cell> cells) {
        List<Part> parts = new ArrayList<>();
        List<Study.Cell> gaps =
                cells.stream().filter(cell -> cell.result() instanceof Gap).toList();
        if (!gaps.isEmpty()) {
            String where = gaps.size() <= NOTICES_SHOWN
                    ? gaps.stream().map(cell -> Labels.of(cell.cases())).collect(Collectors.joining("; "))
                    : Numbers.count(gaps.size()) + " of " + Numbers.count(cells.size(), Labels.noun(cells));
            parts.add(new Part.Text("Could not be computed" + (where.isEmpty() ? "." : " for " + where + "."), false));
        }
        cells.get(cells.size() - 1).cases().stream()
                .flatMap(label -> label instanceof Case.Replication last ? Stream.of(last) : Stream.empty())
                .filter(last -> last.number() < last.times())
                .forEach(last -> parts.add(new Part.Text(
                        "Only the first " + last.number() + " of " + Numbers.count(last.times(), "replication")
                                + " are kept, since this result has no mean.",
                        false)));
        return parts;
    }
}
