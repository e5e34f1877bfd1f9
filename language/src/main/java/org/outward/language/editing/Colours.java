package org.outward.language.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outward.language.Source;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Run;
import org.outward.language.editing.Colour.Kind;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.syntax.ValueRole;

/** Classifies tokens for colouring. */
public final class Colours {
    private Colours() {}

    /** From the text alone, quickly enough for a user interface thread. Every name is just a NAME. */
    public static List<Colour> of(String text) {
        return of(Lines.of(text), Map.of());
    }

    private static List<Colour> of(List<Line> lines, Map<Span, Kind> names) {
        List<Colour> colours = new ArrayList<>();
        for (Line line : lines) {
            for (Token token : line.tokens()) {
                Kind kind = kind(token);
                if (kind != null) {
                    Span span = Span.between(token.offset(), token.end());
                    Kind named = names.getOrDefault(span, Kind.NAME);
                    colours.add(new Colour(span, named == Kind.NAME ? kind : named));
                }
            }
        }
        return colours;
    }

    /** With each name told apart by what it refers to. */
    public static List<Colour> of(Source source) {
        Map<Span, Kind> names = new HashMap<>();
        for (Mention mention : Mention.in(source)) {
            names.put(mention.span(), kind(mention));
        }
        return of(ScriptText.of(source.script()).lines(), names);
    }

    private static Kind kind(Mention mention) {
        if (mention.node() instanceof Run || mention.node() instanceof Recipe) {
            return Kind.RECIPE;
        } else if (mention.target() != null) {
            return Kind.PARAMETER;
        }
        return ValueRole.columnMayStand(mention.node()) ? Kind.COLUMN : Kind.NAME;
    }

    private static @Nullable Kind kind(Token token) {
        return switch (token.kind()) {
            case KEYWORD -> Kind.KEYWORD;
            case NAME -> Kind.NAME;
            case NUMBER, DATE, BAD_FIGURE -> Kind.NUMBER;
            case STRING, OPEN_STRING -> Kind.STRING;
            case COMMENT -> Kind.COMMENT;
            case SYMBOL -> Kind.OPERATOR;
            default -> null;
        };
    }
}
