package org.outward.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.Texts;
import org.outward.report.part.Part;

/** Renders a presentation for a terminal. */
public final class PlainText {
    private static final int WIDTH = 100;
    private static final int LONGEST_SERIES = 24;
    private static final int SERIES_ENDS = 6;
    private static final String INDENT = "  ";

    private PlainText() {}

    /** Whole lines, each ended by a line feed. The warnings are not among them: they belong on standard error. */
    public static String of(Presentation presentation) {
        StringBuilder out = new StringBuilder();
        String heading = presentation.heading();
        boolean result = presentation.role() == Presentation.Role.RESULT;
        if (presentation.role() == Presentation.Role.TITLE) {
            out.append(heading)
                    .append('\n')
                    .append("=".repeat(Math.min(WIDTH, width(heading))))
                    .append('\n');
        } else if (result) {
            out.append(heading)
                    .append(" (line ")
                    .append(presentation.origin().mainLine())
                    .append(")\n");
        }
        String indent = result ? INDENT : "";
        boolean chartsNamed = false;
        for (Part part : presentation.parts()) {
            if (part instanceof Part.Value value) {
                out.append(indent)
                        .append(value.label())
                        .append(" = ")
                        .append(value.value())
                        .append('\n');
                wrap(value.detail(), indent, out);
            } else if (part instanceof Part.Text text) {
                wrap(text.text(), indent, out);
            } else if (part instanceof Part.Subheading subheading) {
                wrap(subheading.text() + ":", indent, out);
            } else if (part instanceof Part.Table table) {
                table(table, out);
            } else if (!chartsNamed) {
                chartsNamed = true;
                int charts = presentation.charts().size();
                wrap(
                        charts == 1 ? "The chart is in the report." : "The " + charts + " charts are in the report.",
                        indent,
                        out);
            }
        }
        return out.toString();
    }

    /** The text without the control characters that would steer a terminal. Line breaks are kept. */
    public static String safe(String text) {
        return Texts.lines(text) + (text.endsWith("\n") ? "\n" : "");
    }

    private static void wrap(String text, String indent, StringBuilder out) {
        text.lines().forEach(line -> {
            String rest = line;
            while (indent.length() + rest.length() > WIDTH) {
                int space = rest.lastIndexOf(' ', WIDTH - indent.length());
                if (space <= 0) {
                    break;
                }
                out.append(indent).append(rest, 0, space).append('\n');
                rest = rest.substring(space + 1);
            }
            out.append(indent).append(rest).append('\n');
        });
    }

    private static void table(Part.Table table, StringBuilder out) {
        List<List<String>> rows = table.rows();
        boolean abridged = table.series() && rows.size() > LONGEST_SERIES;
        List<List<String>> shown = new ArrayList<>();
        shown.add(table.columns().stream().map(Part.Column::name).toList());
        shown.addAll(abridged ? rows.subList(0, SERIES_ENDS) : rows);
        shown.addAll(abridged ? rows.subList(rows.size() - SERIES_ENDS, rows.size()) : List.of());
        int[] widths = IntStream.range(0, table.columns().size())
                .map(c ->
                        shown.stream().mapToInt(row -> width(row.get(c))).max().orElse(0))
                .toArray();
        shown.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        for (int r = 0; r < shown.size(); r++) {
            if (abridged && r == SERIES_ENDS + 2) {
                out.append(INDENT + "... ")
                        .append(Numbers.count(rows.size() - 2L * SERIES_ENDS))
                        .append(" more rows in the report ...\n");
            }
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String cell = shown.get(r).get(c);
                String padding = " ".repeat(widths[c] - width(cell));
                line.append(INDENT).append(table.columns().get(c).numeric() ? padding + cell : cell + padding);
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    /** The cells that a terminal gives the text: none to a combining accent, two to an East Asian character. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
                .sum();
    }

    private static boolean isWide(int c) {
        return (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x3FFFD);
    }
}
