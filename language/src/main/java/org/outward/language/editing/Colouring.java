package org.outward.language.editing;

import java.util.ArrayList;
import java.util.List;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.Token;

/** Says how to colour a script. Lines do not affect each other, so a single line may be given too. */
public final class Colouring {
    /** A word is a KEYWORD only where it acts as one. A date is coloured as a NUMBER. */
    public enum Style {
        KEYWORD,
        NAME,
        NUMBER,
        STRING,
        COMMENT
    }

    /** A stretch of the text in one style. */
    public record Stretch(int offset, int length, Style style) {}

    private Colouring() {}

    /** In order; spaces and symbols have none. */
    public static List<Stretch> of(String text) {
        List<Stretch> stretches = new ArrayList<>();
        for (Line line : Lines.of(text)) {
            for (Token token : line.tokens()) {
                Style style = switch (token.kind()) {
                    case KEYWORD -> Style.KEYWORD;
                    case NAME -> Style.NAME;
                    case NUMBER, DATE, BAD_FIGURE -> Style.NUMBER;
                    case STRING, OPEN_STRING -> Style.STRING;
                    case COMMENT -> Style.COMMENT;
                    case SYMBOL, SPACE, NEWLINE, STRAY -> null;
                };
                if (style != null) {
                    stretches.add(new Stretch(token.offset(), token.text().length(), style));
                }
            }
        }
        return stretches;
    }
}
