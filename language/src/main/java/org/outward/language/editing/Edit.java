package org.outward.language.editing;

import java.util.List;

/** Puts a text in place of a stretch. */
public record Edit(Span span, String text) {
    /** The text after some edits, which are in order and do not overlap. */
    public static String apply(String original, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(original, copied, edit.span.offset()).append(edit.text);
            copied = edit.span.end();
        }
        return result.append(original, copied, original.length()).toString();
    }
}
