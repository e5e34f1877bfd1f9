package org.outward.language.editing;

import org.outward.language.Location;

/** A stretch of text, in UTF-16 units. */
public record Span(int offset, int length) {
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    public static Span of(Location location) {
        return new Span(location.offset(), location.length());
    }

    public int end() {
        return offset + length;
    }

    /** Whether a cursor stands in this stretch or at either end. */
    public boolean touches(int cursor) {
        return offset <= cursor && cursor <= end();
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
