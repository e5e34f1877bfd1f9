package org.outward.report.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.Templates;
import org.outward.report.internal.Texts;
import org.outward.report.part.Chart;
import org.outward.report.part.Part;
import org.outward.report.result.Basis;
import org.outward.report.view.Findings;
import org.outward.report.view.HtmlFragment;
import org.outward.report.view.Presentation;

/** Writes report.html: one file that needs nothing beside it, and ends with what is needed to reproduce it. */
final class HtmlReport {
    private static final int MOST_KEY_FIGURES = 8;

    private HtmlReport() {}

    /** {@code images} gives the PNG file of each chart. */
    static String of(Run run, Contents contents, Function<Chart, byte[]> images) {
        Provenance provenance = run.provenance();
        List<Presentation> presentations = new ArrayList<>(contents.presentations());
        String script = Texts.line(provenance.scripts().get(0).name());
        Optional<Presentation> title = presentations.stream()
                .filter(presentation -> presentation.role() == Presentation.Role.TITLE)
                .findFirst();
        title.ifPresent(presentations::remove);
        int warnings = run.warnings().size()
                + presentations.stream()
                        .mapToInt(presentation -> presentation.warnings().size())
                        .sum();
        List<Basis> bases = run.results().stream()
                .filter(result -> Cells.figure(result).isPresent())
                .map(result -> result.context().basis())
                .distinct()
                .toList();
        Function<Chart, String> embedded = chart -> HtmlFragment.dataUrl(images.apply(chart));
        Function<Warning, String> located =
                each -> Texts.line("Line " + each.origin().mainLine() + ": " + each.message());

        Map<String, Object> model = new HashMap<>();
        model.put("title", title.map(Presentation::heading).orElse(script));
        model.put("style", Templates.text("report.css") + HtmlFragment.stylesheet());
        model.put("findings", findings(run, contents));
        model.put("keyFigures", bases.size() == 1 ? keyFigures(presentations, run.warnings()) : List.of());
        model.put("keyBasis", bases.size() == 1 ? Texts.line(Bases.sentence(bases.get(0))) : "");
        model.put("warningCount", warnings == 0 ? "" : Numbers.count(warnings, "warning"));
        model.put("runWarnings", map(run.warnings(), located));
        model.put("sections", map(presentations, presentation -> HtmlFragment.of(presentation, embedded)));
        model.put("version", provenance.version());
        model.put("command", command(script, provenance.parameters()));
        model.put("seeds", String.join(", ", map(provenance.seeds(), String::valueOf)));
        model.put("settings", map(provenance.settings(), Texts::line));
        model.put(
                "data",
                map(provenance.data(), file -> Map.of("name", Texts.line(file.name()), "sha256", file.sha256())));
        model.put("scripts", map(provenance.scripts(), HtmlReport::listing));
        return Templates.compile("report.mustache").execute(model);
    }

    private static <A, B> List<B> map(List<A> items, Function<A, B> each) {
        return items.stream().map(each).toList();
    }

    private static Map<String, Object> listing(Provenance.Script script) {
        List<String> lines = Texts.lines(script.text()).lines().toList();
        return Map.of("name", Texts.line(script.name()), "lines", lines);
    }

    private static List<Map<String, Object>> findings(Run run, Contents contents) {
        List<Findings.Found> found = Findings.of(run.results());
        boolean severalSources =
                found.stream().map(Findings.Found::source).distinct().count() > 1;
        return map(
                found,
                each -> Map.of(
                        "text", Texts.line(each.finding().text()),
                        "place",
                                Texts.line("script line " + each.origin().mainLine()
                                        + (severalSources ? ", " + each.source() : "")),
                        "warned",
                                !contents.presentations()
                                                .get(each.place())
                                                .warnings()
                                                .isEmpty()
                                        || run.warnings().stream()
                                                .anyMatch(warning -> warning.concerns(each.origin()))));
    }

    /** The single figures of one data set, to open the report with, where they are few and their names tell them apart. */
    private static List<Map<String, Object>> keyFigures(List<Presentation> presentations, List<Warning> ofScript) {
        List<Map<String, Object>> figures = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (Presentation presentation : presentations) {
            for (Part part : presentation.parts()) {
                if (part instanceof Part.Value value) {
                    labels.add(value.label());
                    figures.add(Map.of(
                            "heading", presentation.heading(),
                            "label", value.label(),
                            "value", value.value(),
                            "warned",
                                    !presentation.warnings().isEmpty()
                                            || ofScript.stream()
                                                    .anyMatch(warning -> warning.concerns(presentation.origin()))));
                }
            }
        }
        boolean useful = figures.size() > 1 && figures.size() <= MOST_KEY_FIGURES && labels.size() == figures.size();
        return useful ? figures : List.of();
    }

    private static String command(String script, Map<String, String> parameters) {
        StringBuilder command = new StringBuilder("outward run ").append(quoted(script));
        parameters.forEach((name, value) -> command.append(" --set ").append(quoted(name + "=" + value)));
        return Texts.line(command.toString());
    }

    /** So that the command can be pasted: double quotes suit every shell, unless the text has what they let through. */
    private static String quoted(String argument) {
        if (argument.matches("[\\p{L}\\p{N}_.,=/:%+-]+")) {
            return argument;
        }
        return argument.matches("[^\"$`!]*[^\"$`!\\\\]")
                ? '"' + argument + '"'
                : "'" + argument.replace("'", "'\\''") + "'";
    }
}
