package org.outward.language.editing.assist;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outward.language.editing.Span;

/**
 * A text with stretches to fill in.
 *
 * @param fields in the order in which they are visited
 */
record Template(String text, List<Span> fields) {
    private static final Pattern FIELD = Pattern.compile("\\$(\\d)|\\$\\{(\\d):([^}]*)}");

    /** Reads the help's snippets, whose fields are {@code $1} or <code>${1:text}</code>; field 0 comes last. */
    static Template parse(String snippet) {
        StringBuilder text = new StringBuilder();
        Map<Integer, Span> fields = new TreeMap<>();
        Matcher field = FIELD.matcher(snippet);
        int copied = 0;
        while (field.find()) {
            text.append(snippet, copied, field.start());
            int number = Integer.parseInt(Objects.requireNonNullElse(field.group(1), field.group(2)));
            String sample = Objects.requireNonNullElse(field.group(3), "");
            fields.put(number == 0 ? Integer.MAX_VALUE : number, new Span(text.length(), sample.length()));
            text.append(sample);
            copied = field.end();
        }
        return new Template(text + snippet.substring(copied), List.copyOf(fields.values()));
    }
}
