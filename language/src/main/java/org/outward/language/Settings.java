package org.outward.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outward.language.Constant.Kind;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Variable;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.syntax.Scanner;
import org.outward.language.internal.syntax.Token;

/** Gives top-level parameters the values that were set from outside the script. */
final class Settings {
    private Settings() {}

    static Bindings bind(List<Source> sources, Map<String, String> settings) {
        Bindings defaults = new Bindings(Map.of());
        Map<Variable, Constant> values = new HashMap<>();
        for (Source source : sources) {
            settings.forEach((name, text) -> {
                Parameter parameter = Declarations.of(source.script()).parameter(source.script(), name);
                if (parameter != null) {
                    Kind usual = defaults.find(parameter.getValue())
                            .map(Constant::kind)
                            .orElse(Kind.TEXT);
                    values.put(parameter, parse(text, usual));
                }
            });
        }
        return new Bindings(values);
    }

    /** A shell strips quotation marks, so a parameter that holds a text or a column stays one without them. */
    private static Constant parse(String text, Kind usual) {
        String trimmed = text.strip();
        List<Token> tokens = Scanner.scan(trimmed);
        Token.Kind kind = tokens.size() == 1 ? tokens.get(0).kind() : Token.Kind.STRAY;
        if (kind == Token.Kind.STRING) {
            return new Constant(Kind.TEXT, trimmed.substring(1, trimmed.length() - 1), null);
        }
        if (usual == Kind.TEXT || usual == Kind.COLUMN) {
            return new Constant(usual, text, null);
        }
        return switch (kind) {
            case NUMBER -> new Constant(Kind.NUMBER, trimmed, null);
            case DATE -> new Constant(Kind.DATE, trimmed, null);
            default -> new Constant(Kind.TEXT, text, null);
        };
    }
}
