package org.outward.report.view;

import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Templates;
import org.outward.report.internal.Texts;
import org.outward.report.part.Chart;
import org.outward.report.part.Part;
import org.outward.report.part.Theme;
import org.outward.report.result.Origin;

/**
 * Renders a presentation as one {@code <section>} of HTML, with all text escaped and no inline style or script. The
 * section's {@code data-line} attribute is the line of the main script.
 */
public final class HtmlFragment {
    private static final Template TEMPLATE = Templates.compile("result.mustache");
    private static final int LONG_TABLE = 24;

    private HtmlFragment() {}

    /** With its charts drawn now and embedded as {@code data:} images. */
    public static String of(Presentation presentation, Theme theme) {
        return of(presentation, chart -> dataUrl(chart.png(theme)));
    }

    /** With each chart as an image at the address that {@code source} gives it. */
    public static String of(Presentation presentation, Function<Chart, String> source) {
        Origin origin = presentation.origin();
        List<Object> parts = new ArrayList<>();
        presentation.parts().forEach(part -> parts.add(model(part, source)));
        parts.addAll(
                warningsAt(presentation),
                presentation.warnings().stream()
                        .map(text -> Map.of("warning", Map.of("text", text)))
                        .toList());
        return TEMPLATE.execute(Map.of(
                "role", Labels.word(presentation.role()),
                "isTitle", presentation.role() == Presentation.Role.TITLE,
                "isResult", presentation.role() == Presentation.Role.RESULT,
                "heading", presentation.heading(),
                "line", origin.mainLine(),
                "statement", Texts.line(origin.text().strip()),
                "parts", parts));
    }

    /** The address of a PNG image that holds the image itself. */
    public static String dataUrl(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }

    /**
     * The CSS for fragments. A page sets its colours with the properties {@code --outward-muted}, {@code -rule},
     * {@code -accent}, {@code -paper}, {@code -warning} and {@code -warning-paper}.
     */
    public static String stylesheet() {
        return Templates.text("result.css");
    }

    /** Warnings stand next to the figure that they concern, and never below a long table. */
    private static int warningsAt(Presentation presentation) {
        List<Part> parts = presentation.parts();
        if (presentation.role() != Presentation.Role.RESULT) {
            return parts.size();
        }
        return !parts.isEmpty() && parts.get(0) instanceof Part.Value ? 1 : 0;
    }

    private static Map<String, Object> model(Part part, Function<Chart, String> source) {
        if (part instanceof Part.Value value) {
            return Map.of("figure", Map.of("label", value.label(), "value", value.value(), "detail", value.detail()));
        }
        if (part instanceof Part.Text text) {
            return Map.of("paragraph", Map.of("text", text.text(), "minor", text.minor()));
        }
        if (part instanceof Part.Subheading subheading) {
            return Map.of("subheading", Map.of("text", subheading.text()));
        }
        if (part instanceof Part.Table table) {
            List<String> names = table.columns().stream().map(Part.Column::name).toList();
            List<?> rows = table.rows().stream()
                    .map(row -> Map.of("cells", cells(table, row)))
                    .toList();
            return Map.of(
                    "table",
                    Map.of(
                            "head",
                            cells(table, names),
                            "rows",
                            rows,
                            "long",
                            rows.size() > LONG_TABLE,
                            "width",
                            width(table)));
        }
        Chart chart = (Chart) part;
        return Map.of("chart", Map.of("source", source.apply(chart), "title", chart.title()));
    }

    /** The class by which a wide table is printed smaller, and a long and narrow one in two columns. */
    private static String width(Part.Table table) {
        int characters = IntStream.range(0, table.columns().size())
                .map(c -> 2
                        + table.rows().stream()
                                .mapToInt(row -> row.get(c).length())
                                .reduce(
                                        Math.min(
                                                12,
                                                table.columns().get(c).name().length()),
                                        Math::max))
                .sum();
        return characters > 135 ? " widest" : characters > 100 ? " wide" : characters < 56 ? " narrow" : "";
    }

    private static List<?> cells(Part.Table table, List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(c -> Map.of(
                        "text", texts.get(c), "numeric", table.columns().get(c).numeric()))
                .toList();
    }
}
