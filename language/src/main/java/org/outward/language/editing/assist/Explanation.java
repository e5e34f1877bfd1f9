package org.outward.language.editing.assist;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An explanation. Any part may hold the user's own text, which no rendering lets become markup. Parts may be empty.
 *
 * @param paragraphs words of a script stand between backticks
 * @param code lines of a script
 */
public record Explanation(String title, List<String> paragraphs, List<Fact> facts, String code) {
    /** A row of a small table. */
    public record Fact(String name, String value) {}

    private static final Pattern CODE_SPAN = Pattern.compile("`([^`]+)`");

    /** Markdown's inline marks, what starts a list, and what editors turn into links and icons unasked. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*_\\[\\]<>#|&~$@]|:(?=//)|(?<=(?i:www))\\.|^[-+=]|(?<=^\\d{1,9})[.)](?= )");

    public Explanation {
        paragraphs = List.copyOf(paragraphs);
        facts = List.copyOf(facts);
    }

    public String markdown() {
        List<String> blocks = new ArrayList<>();
        if (!title.isBlank()) {
            blocks.add("**" + escapeMarkdown(oneLine(title).strip()) + "**");
        }
        paragraphs.forEach(text -> blocks.add(inline(text, Explanation::escapeMarkdown, words -> "`" + words + "`")));
        if (!facts.isEmpty()) {
            blocks.add(facts.stream()
                    .map(fact -> "- " + escapeMarkdown(oneLine(fact.name + ": " + fact.value)))
                    .collect(Collectors.joining("\n")));
        }
        if (!code.isEmpty()) {
            String fence = "```";
            while (code.contains(fence)) {
                fence += "`";
            }
            blocks.add(fence + "outward\n" + code + "\n" + fence);
        }
        return String.join("\n\n", blocks);
    }

    /** A fragment for the body of a page. */
    public String html() {
        StringBuilder html = new StringBuilder();
        if (!title.isBlank()) {
            html.append("<p><b>" + escapeHtml(title) + "</b></p>");
        }
        for (String text : paragraphs) {
            html.append("<p>" + inline(text, Explanation::escapeHtml, words -> "<code>" + escapeHtml(words) + "</code>")
                    + "</p>");
        }
        if (!facts.isEmpty()) {
            html.append(facts.stream()
                    .map(fact -> "<li>" + escapeHtml(fact.name + ": " + fact.value) + "</li>")
                    .collect(Collectors.joining("", "<ul>", "</ul>")));
        }
        return code.isEmpty() ? html.toString() : html + "<pre>" + escapeHtml(code) + "</pre>";
    }

    public String plainText() {
        List<String> blocks = new ArrayList<>(List.of(title));
        blocks.addAll(paragraphs);
        blocks.add(facts.stream().map(fact -> fact.name + ": " + fact.value).collect(Collectors.joining("\n")));
        blocks.add(code);
        blocks.removeIf(String::isBlank);
        return String.join("\n\n", blocks);
    }

    private static String inline(String paragraph, UnaryOperator<String> prose, UnaryOperator<String> words) {
        String text = oneLine(paragraph).strip();
        StringBuilder result = new StringBuilder();
        Matcher span = CODE_SPAN.matcher(text);
        int copied = 0;
        while (span.find()) {
            // Two spans side by side would fuse their backticks, and neither would be code.
            String before = copied > 0 && copied == span.start() ? " " : text.substring(copied, span.start());
            result.append(prose.apply(before)).append(words.apply(span.group(1)));
            copied = span.end();
        }
        return result + prose.apply(text.substring(copied));
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\R", " ");
    }

    private static String escapeMarkdown(String text) {
        return MARKUP.matcher(text).replaceAll("\\\\$0");
    }

    private static String escapeHtml(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }
}
