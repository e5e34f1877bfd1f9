package org.outward.language.internal.syntax;

import java.util.List;
import org.outward.language.internal.syntax.Token.Kind;

/**
 * One token that the grammar allows at some point of a line.
 *
 * @param spelling the keyword or symbol, and empty for the other kinds
 * @param place tells apart the keywords that a line can have only once; the literals of an enum share one
 */
public record Slot(Kind kind, String spelling, ValueRole role, int place, boolean inFormula) {
    /** The place of whatever a line can have many times. */
    static final int MAY_RECUR = 0;

    /** A keyword or the line's end, outside the rules for statements. */
    static Slot fixed(Kind kind, String spelling) {
        return new Slot(kind, spelling, ValueRole.NUMBER, MAY_RECUR, false);
    }

    boolean repeats(List<Slot> earlier) {
        return place != MAY_RECUR && earlier.stream().anyMatch(slot -> slot.place == place);
    }

    boolean accepts(Token token) {
        return switch (kind) {
            case KEYWORD -> token.isWord() && spelling.equals(token.spelling());
            case SYMBOL -> token.kind() == kind && spelling.equals(token.spelling());
            case NAME -> token.isWord();
            default -> token.kind() == kind;
        };
    }
}
