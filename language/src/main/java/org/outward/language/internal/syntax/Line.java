package org.outward.language.internal.syntax;

import java.util.List;
import org.outward.language.internal.syntax.Token.Kind;

/**
 * One line of a script.
 *
 * @param tokens all its text, line end included
 * @param depth the number of blocks around it
 */
public record Line(List<Token> tokens, Role role, Fault fault, int depth) {
    /** What the line does to the nesting of blocks. */
    public enum Role {
        PLAIN,
        OPENS,
        CLOSES
    }

    /** Why the line is not a statement. */
    public enum Fault {
        NONE,
        NO_FIT,
        REPEATED_OPTION,
        STRAY_END,
        TOO_DEEP,
        TOO_LONG
    }

    /** The tokens that carry meaning. */
    public List<Token> code() {
        return tokens.stream().filter(Line::isCode).toList();
    }

    public boolean isComment() {
        return code().isEmpty() && tokens.stream().anyMatch(token -> token.kind() == Kind.COMMENT);
    }

    /** The keywords among some tokens, as the grammar spells them. */
    public static List<String> keywords(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.kind() == Kind.KEYWORD)
                .map(Token::spelling)
                .toList();
    }

    public static boolean isCode(Token token) {
        return token.kind() != Kind.SPACE && token.kind() != Kind.COMMENT && token.kind() != Kind.NEWLINE;
    }
}
