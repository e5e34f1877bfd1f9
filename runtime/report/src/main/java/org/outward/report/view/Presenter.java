package org.outward.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outward.common.Warning;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.Warnings;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.ExportKind;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.ProseKind;
import org.outward.report.part.Part;
import org.outward.report.result.Case;
import org.outward.report.result.Export;
import org.outward.report.result.Gap;
import org.outward.report.result.Notice;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.result.Title;

/** Chooses how a result is presented. A plain result is treated as a study of one cell. */
final class Presenter {
    private static final int NOTICES_SHOWN = 4;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:[.,]\\d+)*(?:[eE]-?\\d+)?");

    private Presenter() {}

    static Presentation present(Result result) {
        Origin origin = result.context().origin();
        List<String> warnings = Warning.texts(Warnings.of(result));
        if (result instanceof Title title) {
            return new Presentation(origin, Presentation.Role.TITLE, title.text(), List.of(), warnings, List.of());
        }
        List<Study.Cell> cells = Cells.of(result);
        List<Study.Cell> computed = Cells.withoutGaps(cells);
        Result first = (computed.isEmpty() ? cells : computed).get(0).result();
        Kind kind = Kinds.of(first);
        if (kind instanceof ProseKind) {
            Presentation.Role role = first instanceof Notice ? Presentation.Role.NOTICE : Presentation.Role.NOTE;
            return new Presentation(origin, role, "", texts(computed, role), warnings, List.of());
        }
        if (kind instanceof FigureKind) {
            List<Part> parts = result instanceof Study ? FigureView.study(cells) : FigureView.single(result);
            return new Presentation(
                    origin,
                    Presentation.Role.RESULT,
                    FigureView.heading(cells),
                    parts,
                    warnings,
                    FigureView.labels(cells));
        }
        List<Part> parts = new ArrayList<>();
        if (kind instanceof PlotKind plot) {
            parts.addAll(PlotView.parts(plot, computed));
        } else if (kind instanceof ExportKind export) {
            String files = computed.stream()
                    .map(cell -> ((Export) cell.result()).file())
                    .collect(Collectors.joining(", "));
            String content = computed.size() == 1 ? export.content() : export.contentOfEach();
            parts.add(new Part.Text(content + ": " + files + ", in the output folder.", false));
        } else {
            parts.addAll(listings(((ListingKind) kind).meaning(), computed));
        }
        parts.addAll(omissions(cells));
        return new Presentation(origin, Presentation.Role.RESULT, kind.heading(), parts, warnings, List.of());
    }

    /** The meaning follows a single listing, and leads several. */
    private static List<Part> listings(String meaning, List<Study.Cell> cells) {
        List<Part> parts = new ArrayList<>();
        for (Study.Cell cell : cells) {
            if (!cell.cases().isEmpty()) {
                parts.add(new Part.Subheading(Labels.of(cell.cases())));
            }
            parts.addAll(((ListingKind) Kinds.of(cell.result())).parts().get());
            parts.add(new Part.Text(Bases.sentence(cell.result().context().basis()), true));
        }
        if (!meaning.isEmpty()) {
            parts.add(cells.size() == 1 ? parts.size() - 1 : 0, new Part.Text(meaning, false));
        }
        return parts;
    }

    private static List<Part> texts(List<Study.Cell> cells, Presentation.Role role) {
        boolean notice = role == Presentation.Role.NOTICE;
        String other = "other " + Labels.noun(cells);
        Map<String, List<Study.Cell>> byText = new LinkedHashMap<>();
        cells.forEach(
                cell -> byText.computeIfAbsent(Kinds.of(cell.result()).wording().orElse(""), key -> new ArrayList<>())
                        .add(cell));
        List<Part> parts = new ArrayList<>();
        byText.forEach((text, same) -> {
            String others = same.size() == 1 ? "" : " and " + Numbers.count(same.size() - 1, other);
            List<Case> cases = same.get(0).cases();
            parts.add(new Part.Text(cases.isEmpty() ? text : "For " + Labels.of(cases) + others + ": " + text, notice));
        });
        // Notices that differ in more than their numbers, as on how different files were read, are all kept.
        long kinds = byText.keySet().stream()
                .map(text -> NUMBER.matcher(text).replaceAll("#"))
                .distinct()
                .count();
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
