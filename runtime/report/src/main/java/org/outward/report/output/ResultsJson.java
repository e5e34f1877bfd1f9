package org.outward.report.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outward.report.internal.Cells;
import org.outward.report.result.Case;
import org.outward.report.result.Export;
import org.outward.report.result.Gap;
import org.outward.report.result.Origin;
import org.outward.report.result.Plot;
import org.outward.report.result.Result;
import org.outward.report.result.Study;
import org.outward.report.view.Chart;
import org.outward.report.view.Presentation;

/** Writes results.json, format 1. It holds no times or absolute paths, so equal runs give equal bytes. */
public final class ResultsJson {
    private static final int FORMAT = 1;

    private final JsonWriter out;
    private final JsonFields fields;
    private final Contents contents;
    private final String mainScript;

    private ResultsJson(JsonWriter out, Run run, Contents contents) {
        this.out = out;
        this.fields = new JsonFields(out);
        this.contents = contents;
        this.mainScript = run.provenance().scripts().get(0).name();
    }

    /** The text of the file. It names the charts' files, but draws nothing. */
    public static String of(Run run) {
        return of(run, new Contents(run.results()));
    }

    static String of(Run run, Contents contents) {
        StringWriter text = new StringWriter();
        try (JsonWriter out = new JsonWriter(text)) {
            out.setIndent("  ");
            new ResultsJson(out, run, contents).write(run);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void write(Run run) throws IOException {
        out.beginObject().name("format").value(FORMAT);
        List<String> warnings = new ArrayList<>();
        run.warnings().forEach(warning -> warnings.add(located(warning.origin(), warning.message())));
        for (Presentation presentation : contents.presentations()) {
            presentation.warnings().forEach(warning -> warnings.add(located(presentation.origin(), warning)));
        }
        fields.strings("warnings", warnings);
        out.name("results").beginArray();
        for (int i = 0; i < run.results().size(); i++) {
            entries(
                    Cells.of(run.results().get(i)),
                    contents.presentations().get(i).charts());
        }
        out.endArray().endObject();
    }

    private static String located(Origin origin, String warning) {
        return "line " + origin.mainLine() + ": " + warning;
    }

    private void entries(List<Study.Cell> cells, List<Chart> charts) throws IOException {
        // A gap takes its kind from what the same statement gave in another case.
        IdentityHashMap<Study.Cell, Result> likes = new IdentityHashMap<>();
        for (List<Study.Cell> statement : Cells.byStatement(cells)) {
            List<Study.Cell> computed = Cells.withoutGaps(statement);
            Map<List<Case>, Result> bySetting = new HashMap<>();
            computed.forEach(cell -> bySetting.putIfAbsent(settings(cell), cell.result()));
            Result any = (computed.isEmpty() ? statement : computed).get(0).result();
            statement.forEach(cell -> likes.put(cell, bySetting.getOrDefault(settings(cell), any)));
        }
        IdentityHashMap<Result, List<String>> files = new IdentityHashMap<>();
        for (Chart chart : charts) {
            chart.subjects()
                    .forEach(subject -> files.computeIfAbsent(subject, key -> new ArrayList<>())
                            .addAll(files(chart)));
        }
        for (Study.Cell cell : cells) {
            if (Cells.text(cell.result()).isEmpty()) {
                entry(cell, Objects.requireNonNull(likes.get(cell)), files.getOrDefault(cell.result(), List.of()));
            }
        }
        for (Chart chart : Cells.hasFigures(cells) ? charts : List.<Chart>of()) {
            begin("chart", chart.subjects().get(0).context().origin());
            fields.strings("files", files(chart));
            out.endObject();
        }
    }

    private static List<Case> settings(Study.Cell cell) {
        return cell.cases().stream().filter(Case.With.class::isInstance).toList();
    }

    private List<String> files(Chart chart) {
        return List.of(contents.png(chart), contents.svg(chart));
    }

    private void entry(Study.Cell cell, Result like, List<String> charts) throws IOException {
        Result result = cell.result();
        begin(JsonFields.kind(like), result.context().origin());
        fields.cases(cell.cases());
        if (result instanceof Gap gap) {
            fields.gap(gap, like);
        } else {
            fields.values(result);
        }
        if (like instanceof Plot) {
            fields.strings("files", charts);
        } else if (like instanceof Export) {
            fields.strings("files", result instanceof Export export ? List.of(export.file()) : List.of());
        }
        if (!result.context().warnings().isEmpty()) {
            fields.strings("warnings", result.context().warnings());
        }
        out.endObject();
    }

    private void begin(String kind, Origin origin) throws IOException {
        out.beginObject().name("kind").value(kind).name("line").value(origin.line());
        if (!origin.file().equals(mainScript)) {
            out.name("script").value(origin.file());
        }
        if (!origin.file().equals(mainScript) || origin.mainLine() != origin.line()) {
            out.name("mainLine").value(origin.mainLine());
        }
    }
}
