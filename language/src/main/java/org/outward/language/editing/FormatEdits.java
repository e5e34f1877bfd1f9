package org.outward.language.editing;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.Token;

/** Formats a script with small edits, which leave the cursor and the editor's marks where they were. */
public final class FormatEdits {
    private FormatEdits() {}

    /** The formatter keeps every line that is not blank, so those lines, each with the blank ones above it, pair off. */
    public static List<Edit> of(String text) {
        String formatted = Formatter.format(text);
        List<String> before = pieces(text);
        List<String> after = pieces(formatted);
        if (before.size() != after.size()) {
            return List.of(new Edit(new Span(0, text.length()), formatted));
        }
        List<Edit> edits = new ArrayList<>();
        int offset = 0;
        for (int i = 0; i < before.size(); i++) {
            if (!before.get(i).equals(after.get(i))) {
                edits.add(difference(offset, before.get(i), after.get(i)));
            }
            offset += before.get(i).length();
        }
        return edits;
    }

    /** The text, cut where the content of each line ends. */
    private static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (Line line : Lines.of(text)) {
            int end = start;
            for (Token token : line.tokens()) {
                end = Line.isCode(token) || token.kind() == Token.Kind.COMMENT ? token.end() : end;
            }
            if (end > start) {
                pieces.add(text.substring(start, end));
                start = end;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    private static Edit difference(int offset, String old, String wanted) {
        int head = Strings.commonPrefix(old, wanted).length();
        // An editor has no position between the two halves of a Windows line break.
        head -= old.startsWith("\r", head - 1) ? 1 : 0;
        int tail = Strings.commonSuffix(old.substring(head), wanted.substring(head))
                .length();
        tail -= tail > 0 && old.startsWith("\n", old.length() - tail) ? 1 : 0;
        return new Edit(
                Span.between(offset + head, offset + old.length() - tail),
                wanted.substring(head, wanted.length() - tail));
    }
}
