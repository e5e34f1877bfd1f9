package org.outward.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.outward.language.internal.syntax.Line.Fault;
import org.outward.language.internal.syntax.Line.Role;

/** Feeds the generated parser with tokens that always fit the grammar. */
final class LineTokenSource implements TokenSource {
    private final Map<String, Integer> types;
    private final Queue<CommonToken> queue = new ArrayDeque<>();
    private int lineNumber = 1;

    /** The types are keyed as in the parser's token file: {@code 'load'} or {@code RULE_ID}. */
    LineTokenSource(String text, List<Line> lines, Map<String, Integer> types) {
        this.types = types;
        int open = 0;
        for (Line line : lines) {
            add(text, line);
            open += line.role() == Role.OPENS ? 1 : line.role() == Role.CLOSES ? -1 : 0;
            lineNumber++;
        }
        if (!text.endsWith("\n") && !text.endsWith("\r")) {
            add("RULE_NL", text.length(), "");
        }
        for (; open > 0; open--) {
            add("RULE_BROKEN_END", text.length(), "");
            add("RULE_NL", text.length(), "");
        }
    }

    private void add(String text, Line line) {
        List<Token> code = line.fault() == Fault.NONE ? List.of() : line.code();
        int brokenFrom = code.isEmpty() ? -1 : code.get(0).offset();
        int brokenTo = code.isEmpty() ? -1 : code.get(code.size() - 1).end();
        for (Token token : line.tokens()) {
            if (token.offset() == brokenFrom) {
                add(brokenType(line.role()), brokenFrom, text.substring(brokenFrom, brokenTo));
            } else if (token.offset() < brokenFrom || token.offset() >= brokenTo) {
                add(type(token), token.offset(), token.text());
            }
        }
    }

    private void add(String type, int offset, String text) {
        CommonToken token = new CommonToken(Objects.requireNonNull(types.get(type), type), text);
        token.setLine(lineNumber);
        token.setStartIndex(offset);
        token.setStopIndex(offset + text.length() - 1);
        queue.add(token);
    }

    private static String brokenType(Role role) {
        return switch (role) {
            case PLAIN -> "RULE_BROKEN";
            case OPENS -> "RULE_BROKEN_START";
            case CLOSES -> "RULE_BROKEN_END";
        };
    }

    private static String type(Token token) {
        return switch (token.kind()) {
            case KEYWORD, SYMBOL -> "'" + token.spelling() + "'";
            case NAME -> "RULE_ID";
            case SPACE -> "RULE_WS";
            case NEWLINE -> "RULE_NL";
            default -> "RULE_" + token.kind();
        };
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
        return queue.isEmpty() ? org.antlr.runtime.Token.EOF_TOKEN : queue.remove();
    }

    @Override
    public String getSourceName() {
        return "script";
    }
}
