package org.outward.language.help;

import java.util.List;

/**
 * The help for one statement.
 *
 * @param name its leading keywords, such as {@code measure rho}
 * @param forms the ways to write it, with capitals for what the author fills in
 * @param meaning Markdown paragraphs
 * @param example one or more lines
 * @param snippet in the snippet syntax of the Language Server Protocol
 */
public record Topic(String group, String name, List<String> forms, String meaning, String example, String snippet) {
    public Topic {
        forms = List.copyOf(forms);
    }
}
