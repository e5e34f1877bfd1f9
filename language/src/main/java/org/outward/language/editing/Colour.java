package org.outward.language.editing;

/** What a token is, for colouring. No word is reserved, so its spelling alone does not tell. */
public record Colour(Span span, Kind kind) {
    /** A NAME is a word of which no more is known. Dates count as numbers. */
    public enum Kind {
        KEYWORD,
        NAME,
        NUMBER,
        STRING,
        COMMENT,
        OPERATOR,
        COLUMN,
        PARAMETER,
        RECIPE
    }
}
