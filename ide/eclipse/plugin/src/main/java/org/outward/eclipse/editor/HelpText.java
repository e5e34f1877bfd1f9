package org.outward.eclipse.editor;

import org.outward.language.editing.assist.Explanation;

/** Fits an explanation to the little HTML that Eclipse renders without a browser. */
final class HelpText {
    private HelpText() {}

    /** There, the end of a paragraph breaks no line, and bold is the only style. */
    static String of(Explanation explanation) {
        return explanation
                .html()
                .replace("<p>", "")
                .replace("</p><ul>", "<ul>")
                .replaceAll("</p>|</ul>", "<br>")
                .replace("<code>", "<b>")
                .replace("</code>", "</b>");
    }
}
