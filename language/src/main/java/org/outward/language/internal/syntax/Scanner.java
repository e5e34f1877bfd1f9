package org.outward.language.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.outward.language.internal.syntax.Token.Kind;

/** Splits text into tokens. Every character belongs to exactly one token, and no token spans two lines. */
public final class Scanner {
    private static final String MINUS_SIGNS = "-\u2212\u2013";
    private static final String DOUBLE_QUOTES = "\u201C\u201D\u201E\u00AB\u00BB";
    private static final String SINGLE_QUOTES = "\u2018\u2019\u201A";
    private static final String DIGITS = "(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})";
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d{1,2}(?:-\\d{1,2})?");
    private static final Pattern NUMBER = Pattern.compile(
            "[-+\u2212\u2013]?" + DIGITS + "(?:[eE][-+\u2212]?\\d{1,9}|\\h?/\\h?" + DIGITS + "|\\h?%)?");

    private static final Pattern NUMBER_IN_FORMULA = Pattern.compile(DIGITS + "(?:[eE][-+\u2212]?\\d{1,9}|\\h?%)?");

    /** Only where reading it as a subtraction, should it stand for a number, gives the same as its parts would. */
    private static final Pattern DATE_IN_FORMULA = Pattern.compile("(?>" + DATE + ")(?![\\w.]|\\h*[%*/^])");

    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "^");

    /** The grammar's signs, and those that {@link Token#spelling} translates. The longest is tried first. */
    private static final List<String> SYMBOLS = Stream.concat(
                    GrammarUtil.getAllKeywords(OutwardGrammar.RULES.getGrammar()).stream(),
                    Stream.of("\u2264", "\u2265", "\u2260", "\u2212", "\u2013"))
            .filter(keyword -> !Character.isLetter(keyword.charAt(0)))
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();

    private final String text;
    private final Matcher date;
    private final Matcher number;
    private final boolean inFormula;
    private boolean afterArithmetic;
    private int position;

    private Scanner(String text, boolean inFormula) {
        this.text = text;
        this.inFormula = inFormula;
        this.date = (inFormula ? DATE_IN_FORMULA : DATE).matcher(text);
        this.number = (inFormula ? NUMBER_IN_FORMULA : NUMBER).matcher(text);
    }

    public static List<Token> scan(String text) {
        return new Scanner(text, false).tokens(0);
    }

    /** Scans some tokens again as a formula, in which a sign is never part of a number. */
    static List<Token> asFormula(List<Token> tokens) {
        return tokens.isEmpty()
                ? tokens
                : new Scanner(tokens.stream().map(Token::text).collect(Collectors.joining()), true)
                        .tokens(tokens.get(0).offset());
    }

    private List<Token> tokens(int offset) {
        List<Token> tokens = new ArrayList<>();
        while (position < text.length()) {
            int start = position;
            Token token = new Token(advance(), offset + start, text.substring(start, position));
            afterArithmetic =
                    token.kind() == Kind.SPACE ? afterArithmetic : inFormula && ARITHMETIC.contains(token.spelling());
            tokens.add(token);
        }
        return tokens;
    }

    private Kind advance() {
        char first = text.charAt(position);
        if (isLineEnd(first)) {
            position += text.startsWith("\r\n", position) ? 2 : 1;
            return Kind.NEWLINE;
        }
        if (isSpace(first)) {
            while (isSpace(at(position))) {
                position++;
            }
            return Kind.SPACE;
        }
        if (first == '#') {
            skipToLineEnd();
            return Kind.COMMENT;
        }
        if (first == '"' || DOUBLE_QUOTES.indexOf(first) >= 0) {
            return string("\"", DOUBLE_QUOTES);
        }
        if (first == '\'' || SINGLE_QUOTES.indexOf(first) >= 0) {
            return string("'", SINGLE_QUOTES);
        }
        if (first == '_' || Character.isLetter(text.codePointAt(position))) {
            skipWord("");
            return Kind.NAME;
        }
        return number.region(position, text.length()).lookingAt() ? figure() : symbol();
    }

    private Kind figure() {
        boolean isDate =
                !afterArithmetic && date.region(position, text.length()).lookingAt();
        position = isDate ? date.end() : number.end();
        int end = position;
        // In a list, 0,05 and 1,000 would otherwise pass for two numbers.
        if (at(position) == ',' && at(position + 1) == '0' && Character.isDigit(at(position + 2))) {
            position++;
        }
        skipWord(inFormula ? "%:'" : "/%:'" + MINUS_SIGNS);
        if (position > end) {
            return Kind.BAD_FIGURE;
        }
        return isDate ? Kind.DATE : Kind.NUMBER;
    }

    /** A mark of the opening sort closes the string; failing that, one of the other sort, as editors mix them. */
    private Kind string(String straight, String curly) {
        boolean opensStraight = straight.indexOf(text.charAt(position)) >= 0;
        int close = find(opensStraight ? straight : curly);
        if (close < 0) {
            close = find(opensStraight ? curly : straight);
        }
        if (close < 0) {
            skipToLineEnd();
            return Kind.OPEN_STRING;
        }
        position = close + 1;
        return Kind.STRING;
    }

    private Kind symbol() {
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, position)) {
                position += symbol.length();
                return Kind.SYMBOL;
            }
        }
        position += Character.charCount(text.codePointAt(position));
        return Kind.STRAY;
    }

    private int find(String marks) {
        for (int i = position + 1; !isLineEnd(at(i)); i++) {
            if (marks.indexOf(text.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }

    private void skipWord(String alsoInWord) {
        while (position < text.length()) {
            int c = text.codePointAt(position);
            if (!isInWord(c) && alsoInWord.indexOf(c) < 0) {
                return;
            }
            position += Character.charCount(c);
        }
    }

    private void skipToLineEnd() {
        while (!isLineEnd(at(position))) {
            position++;
        }
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : '\n';
    }

    private static boolean isInWord(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || c == '_'
                || c == '.'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** Includes what is invisible on screen: non-breaking and zero-width spaces, the BOM and DOS's end of file. */
    private static boolean isSpace(char c) {
        return !isLineEnd(c)
                && (Character.isWhitespace(c)
                        || Character.isSpaceChar(c)
                        || Character.getType(c) == Character.FORMAT
                        || c == 0x1A);
    }
}
