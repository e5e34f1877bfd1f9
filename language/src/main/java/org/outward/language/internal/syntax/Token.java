package org.outward.language.internal.syntax;

import java.util.Locale;

/** A piece of a script's text, which starts at {@code offset}. */
public record Token(Kind kind, int offset, String text) {
    /** The scanner calls every word a NAME; the line's shape then shows which are keywords. */
    public enum Kind {
        KEYWORD,
        NAME,
        NUMBER,
        DATE,
        STRING,
        SYMBOL,
        COMMENT,
        SPACE,
        NEWLINE,
        /** Starts like a number but is neither a number nor a date. */
        BAD_FIGURE,
        /** A quotation mark that is never closed, with the rest of its line. */
        OPEN_STRING,
        /** A character that has no meaning in a script. */
        STRAY
    }

    public int end() {
        return offset + text.length();
    }

    public boolean isWord() {
        return kind == Kind.KEYWORD || kind == Kind.NAME;
    }

    /** How the grammar would spell this token, were it a keyword or a symbol. */
    public String spelling() {
        return switch (text) {
            case "\u2264" -> "<=";
            case "\u2265" -> ">=";
            case "\u2260" -> "!=";
            case "\u2212", "\u2013" -> "-";
            default -> text.toLowerCase(Locale.ROOT);
        };
    }

    Token as(Kind other) {
        return new Token(other, offset, text);
    }
}
