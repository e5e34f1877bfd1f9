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
 * @param synonyms what other tools call it
 */
public record Topic(
        String group,
        String name,
        List<String> forms,
        String meaning,
        String example,
        String snippet,
        List<Synonym> synonyms) {
    public Topic {
        forms = List.copyOf(forms);
        synonyms = List.copyOf(synonyms);
    }

    /**
     * Another tool's words for a statement.
     *
     * @param words in lower case, with FILE for a file's name
     * @param line our line for them, with "..." for what follows the words; empty if none does the same
     * @param remark what differs, or what to write if there is no such line; without either, the forms are shown
     */
    public record Synonym(List<String> words, String line, String remark) {}
}
