package org.outward.language.internal.syntax;

import org.outward.language.internal.syntax.Token.Kind;

/**
 * One token that the grammar allows at some point of a line.
 *
 * @param spelling the keyword or symbol, and empty for the other kinds
 * @param feature where the token goes in the tree, as in {@code MeasureRho.share}
 */
public record Slot(Kind kind, String spelling, String feature) {
    boolean accepts(Token token) {
        return switch (kind) {
            case KEYWORD -> token.isWord() && spelling.equals(token.spelling());
            case SYMBOL -> token.kind() == kind && spelling.equals(token.spelling());
            case NAME -> token.isWord();
            default -> token.kind() == kind;
        };
    }
}
