package org.outward.report.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.outward.report.internal.Cells;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.ExportKind;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.internal.kind.ProseKind;
import org.outward.report.part.Chart;
import org.outward.report.result.Case;
import org.outward.report.result.Export;
import org.outward.report.result.Gap;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.study.Difference;
import org.outward.report.view.Presentation;

/** Writes results.json, format 1. It holds no times or absolute paths, so equal runs give equal bytes. */
public final class ResultsJson {
    private static final int FORMAT = 1;

    private final List<Fields> entries = new ArrayList<>();
    private final Contents contents;
    private final String mainScript;

    private ResultsJson(Run run, Contents contents) {
        this.contents = contents;
        this.mainScript = run.provenance().scripts().get(0).name();
    }

    /** The text of the file. It names the charts' files, but draws nothing. */
    public static String of(Run run) {
        return of(run, new Contents(run));
    }

    static String of(Run run, Contents contents) {
        ResultsJson json = new ResultsJson(run, contents);
        List<String> warnings = new ArrayList<>();
        run.warnings().forEach(warning -> warnings.add(located(warning.origin(), warning.message())));
        for (int i = 0; i < run.results().size(); i++) {
            Presentation presentation = contents.presentations().get(i);
            presentation.warnings().forEach(warning -> warnings.add(located(presentation.origin(), warning)));
            json.add(Cells.of(run.results().get(i)), presentation.charts());
        }
        return Json.of(
                new Fields().put("format", FORMAT).put("warnings", warnings).put("results", json.entries));
    }

    private static String located(Origin origin, String warning) {
        return "line " + origin.mainLine() + ": " + warning;
    }

    private void add(List<Study.Cell> cells, List<Chart> charts) {
        // A gap takes its kind from what the same statement gave in another case.
        IdentityHashMap<Study.Cell, Like> likes = new IdentityHashMap<>();
        for (List<Study.Cell> statement : Cells.byStatement(cells)) {
            List<Study.Cell> computed = Cells.withoutGaps(statement);
            Map<List<Case>, Study.Cell> bySetting = new HashMap<>();
            computed.forEach(cell -> bySetting.putIfAbsent(settings(cell), cell));
            Study.Cell any = (computed.isEmpty() ? statement : computed).get(0);
            Set<String> chosen = EntryFields.chosenByCases(computed);
            statement.forEach(cell -> likes.put(cell, new Like(bySetting.getOrDefault(settings(cell), any), chosen)));
        }
        IdentityHashMap<Result, List<String>> files = new IdentityHashMap<>();
        for (Chart chart : charts) {
            chart.subjects()
                    .forEach(subject -> files.computeIfAbsent(subject, key -> new ArrayList<>())
                            .addAll(files(chart)));
        }
        IdentityHashMap<Result, Difference> differences = Difference.among(cells);
        for (Study.Cell cell : cells) {
            if (!(Kinds.of(cell.result()) instanceof ProseKind)) {
                add(cell, Objects.requireNonNull(likes.get(cell)), files.getOrDefault(cell.result(), List.of()))
                        .put(
                                "difference",
                                Optional.ofNullable(differences.get(cell.result()))
                                        .map(Difference::fields)
                                        .orElse(null));
            }
        }
        for (Chart chart : Cells.hasFigures(cells) ? charts : List.<Chart>of()) {
            Result shown = chart.subjects().stream()
                    .filter(subject -> !(subject instanceof Gap))
                    .findFirst()
                    .orElseThrow();
            entry("chart", shown)
                    .putAll(EntryFields.history(shown.context().basis()))
                    .put("files", files(chart));
        }
    }

    private record Like(Study.Cell cell, Set<String> chosenByCases) {}

    private Fields add(Study.Cell cell, Like like, List<String> charts) {
        Result result = cell.result();
        Kind kind = Kinds.of(like.cell().result());
        Fields entry = entry(kind.name(), result).putAll(EntryFields.ofCases(cell.cases()));
        entry.putAll(
                result instanceof Gap gap
                        ? EntryFields.ofGap(gap, cell.cases(), like.cell(), like.chosenByCases())
                        : EntryFields.of(result));
        if (kind instanceof PlotKind || kind instanceof ExportKind) {
            entry.put("files", result instanceof Export export ? List.of(export.file()) : charts);
        }
        List<String> warnings = result.context().warnings();
        return entry.put("warnings", warnings.isEmpty() ? null : warnings);
    }

    private Fields entry(String kind, Result result) {
        Origin origin = result.context().origin();
        boolean imported = !origin.file().equals(mainScript);
        Fields entry = new Fields()
                .put("kind", kind)
                .put("line", origin.line())
                .put("script", imported ? origin.file() : null)
                .put("mainLine", imported || origin.mainLine() != origin.line() ? origin.mainLine() : null);
        entries.add(entry);
        return entry;
    }

    private static List<Case> settings(Study.Cell cell) {
        return cell.cases().stream().filter(Case.With.class::isInstance).toList();
    }

    private List<String> files(Chart chart) {
        return List.of(contents.png(chart), contents.svg(chart));
    }
}
