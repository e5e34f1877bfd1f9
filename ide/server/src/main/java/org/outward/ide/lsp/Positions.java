package org.outward.ide.lsp;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Span;

/** Converts between offsets and the protocol's positions. Xtext's own conversion knows no lone CR and does not clamp. */
final class Positions {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");

    private final String text;
    private final int[] starts;

    Positions(String text) {
        this.text = text;
        this.starts = IntStream.concat(
                        IntStream.of(0), LINE_BREAK.matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    /** As the protocol asks, a position past the end of its line means that end. */
    int offset(Position position) {
        if (position.getLine() >= starts.length) {
            return text.length();
        }
        int line = Math.max(0, position.getLine());
        int end = line + 1 < starts.length ? starts[line + 1] : text.length();
        while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return starts[line] + Math.max(0, Math.min(position.getCharacter(), end - starts[line]));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return Span.between(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line]);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.span()), edit.text());
    }

    /** The spaces with which the line of an offset starts. */
    String indent(int offset) {
        int start = starts[position(offset).getLine()];
        int end = start;
        while (end < offset && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }
}
