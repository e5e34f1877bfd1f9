package org.outward.language.internal.validation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outward.common.English;
import org.outward.common.Spelling;
import org.outward.language.Location;
import org.outward.language.Source;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.LineMatcher;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.Slot;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.syntax.ValueRole;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Explains one line that fits no statement, by the likeliest slip that would account for it. */
final class BrokenLineCheck {
    /** A misspelt keyword may pass for a name, so that the line only fails a few words later. */
    private static final int WORDS_TO_LOOK_BACK = 3;

    private final Source source;
    private final List<Token> code;
    private final Reporter reporter;
    private final LineMatcher.Match match;

    /** The index of the first token that does not fit. */
    private final int stop;

    BrokenLineCheck(Source source, List<Token> code, Reporter reporter) {
        this.source = source;
        this.code = code;
        this.reporter = reporter;
        this.match = LineMatcher.match(code);
        this.stop = match.slots().size();
    }

    void report() {
        Translation translation = new Translation(code, match.slots());
        if (shows(translation.ofWords().or(translation::ofHabits))) {
            return;
        }
        if (code.get(0).spelling().equals("end")) {
            error("unexpected", 1, last(), "`end` stands alone on its line.", "Remove what follows it.", null);
        } else if (stop == 0) {
            unknownStatement();
        } else if (stop == code.size()
                && match.expected().stream().anyMatch(slot -> slot.spelling().equals(")"))) {
            int open = openBracket();
            error(
                    "open-bracket",
                    open,
                    open,
                    "This bracket is never closed.",
                    "Add `)` where what it encloses ends.",
                    null);
        } else if (stop == code.size()) {
            String message = "This line stops too early: " + whatFollows();
            error("incomplete", last(), last(), message, forms(), null);
        } else if (!(misspelling()
                || missingQuotes()
                || badToken()
                || missingKeyword()
                || shows(translation.ofFirstWords()))) {
            String message = quote(stop) + " does not fit here: " + whatFollows();
            error("unexpected", stop, stop, message, hint() + forms(), null);
        }
    }

    private boolean shows(Optional<Translation.Advice> translated) {
        translated.ifPresent(advice -> error("other-tool", 0, last(), advice.message(), advice.fix(), advice.line()));
        return translated.isPresent();
    }

    private int openBracket() {
        int closed = 0;
        int at = last();
        for (; at > 0 && !(closed == 0 && code.get(at).text().equals("(")); at--) {
            closed += code.get(at).text().equals(")") ? 1 : code.get(at).text().equals("(") ? -1 : 0;
        }
        return at;
    }

    private void unknownStatement() {
        Token first = code.get(0);
        String guess = Lines.likelyFirstWord(code);
        String fix = "A line starts with one of these words: " + String.join(", ", Lines.FIRST_WORDS)
                + ". A comment starts with #.";
        if (first.isWord()
                && code.size() > 2
                && Set.of("=", "<").contains(code.get(1).text())) {
            guess = "";
            fix = "To give a value a name, write `parameter NAME = VALUE`.";
        } else if (!guess.isEmpty()) {
            List<String> words = new ArrayList<>(List.of(guess));
            code.stream().skip(1).limit(2).forEach(token -> words.add(token.spelling()));
            fix = Words.didYouMean(Optional.of(guess)) + (guess.equals("end") ? "" : Words.forms(words));
        }
        error(
                "unknown-statement",
                0,
                0,
                "No statement starts with " + quote(0) + ".",
                fix,
                guess.isEmpty() ? null : guess);
    }

    private boolean misspelling() {
        for (int i = stop; i > 0 && i >= stop - WORDS_TO_LOOK_BACK; i--) {
            Token word = code.get(i);
            Optional<String> guess = word.kind() == Token.Kind.NAME
                    ? Spelling.closest(
                            word.text(), LineMatcher.match(code.subList(0, i)).keywords())
                    : Optional.empty();
            if (guess.isPresent() && !guess.get().equals(word.spelling())) {
                List<Token> mended = new ArrayList<>(code);
                mended.set(i, new Token(Token.Kind.KEYWORD, word.offset(), guess.get()));
                if (LineMatcher.match(mended).slots().size() > stop) {
                    String fix = Words.didYouMean(guess) + Words.forms(Line.keywords(mended));
                    error("unknown-keyword", i, i, quote(i) + " is not a word of this statement.", fix, guess.get());
                    return true;
                }
            }
        }
        return false;
    }

    private boolean missingQuotes() {
        Slot previous = match.slots().get(stop - 1);
        boolean afterName = previous.kind() == Token.Kind.NAME;
        Slot slot = afterName ? previous : match.expected().get(0);
        int from = afterName ? stop - 1 : stop;
        int to = from;
        while (to < last()
                && code.get(to).end() == code.get(to + 1).offset()
                && !code.get(to + 1).text().matches("[,()=<>!].*")) {
            to++;
        }
        if (slot.role() == ValueRole.SENTENCE) {
            to = last();
        }
        boolean quoted = code.subList(from, to + 1).stream()
                .anyMatch(token -> token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.OPEN_STRING);
        String subject = switch (slot.role()) {
            case DATA_FILE, SCRIPT_FILE -> "A file's name";
            case TEXT, SENTENCE -> "A text";
            case COLUMN, NUMBER_COLUMN ->
                code.get(from).kind() == Token.Kind.SYMBOL ? "" : "A column name that is not one word";
            default -> "";
        };
        if (quoted || subject.isEmpty() || to < stop) {
            return false;
        }
        String mended = Literals.quoted(text(from, to));
        error(
                "missing-quotes",
                from,
                to,
                subject + " must stand in quotation marks.",
                "Write " + Words.code(mended) + ".",
                mended);
        return true;
    }

    private boolean badToken() {
        Token token = code.get(stop);
        if (token.kind() == Token.Kind.OPEN_STRING) {
            String message = "This text has no closing quotation mark.";
            error("open-text", stop, stop, message, "Close it on the same line.", null);
            return true;
        }
        boolean decimalComma = token.text().equals(",")
                && stop < last()
                && text(stop - 1, stop + 1).matches("-?\\d+,\\d.*");
        if (token.kind() != Token.Kind.BAD_FIGURE && !decimalComma) {
            return false;
        }
        int from = decimalComma ? stop - 1 : stop;
        int to = decimalComma ? stop + 1 : stop;
        String written = text(from, to);
        String fix = "Write a number as in 0.05, 5%, 1/3 or 1e-3, and a date as in 2009-12-31 or 2009-12.";
        if (written.contains(",")) {
            fix =
                    "Write a decimal point, as in 0.05, and no thousands marks, as in 1000. In a list, put a space after each comma.";
        }
        // With three digits after it, the comma may mark thousands.
        String mended = written.matches("-?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))%?") ? written.replace(',', '.') : null;
        if (mended != null) {
            fix = "Write a decimal point: "
                    + Words.lineWith(source.locate(code.get(from).offset(), written.length()), mended);
        }
        error("bad-figure", from, to, Words.code(written) + " is neither a number nor a date.", fix, mended);
        return true;
    }

    /** As in {@code load "claims.csv"}. */
    private boolean missingKeyword() {
        List<String> mending = match.keywords().stream()
                .filter(keyword -> {
                    List<Token> mended = new ArrayList<>(code);
                    mended.add(stop, new Token(Token.Kind.KEYWORD, 0, keyword));
                    return LineMatcher.match(mended).complete();
                })
                .toList();
        if (mending.size() != 1 || match.expected().stream().anyMatch(slot -> slot.kind() == Token.Kind.NEWLINE)) {
            return false;
        }
        String message = "The word " + Words.code(mending.get(0)) + " is missing before " + quote(stop) + ".";
        error("missing-keyword", stop, stop, message, forms(), mending.get(0) + " " + text(stop, stop));
        return true;
    }

    private String hint() {
        Slot previous = match.slots().get(stop - 1);
        if (previous.kind() == Token.Kind.NAME
                && (previous.role().isColumn() || previous.inFormula())
                && code.get(stop).isWord()) {
            return "A column name with spaces stands in quotation marks. ";
        }
        return switch (code.get(stop).text()) {
            case "&", "|", "!" -> "Conditions are joined with the words `and`, `or` and `not`. ";
            case ";" -> "Each statement has a line of its own, and lists have commas. ";
            case "+", "*", "/", "-" ->
                "Arithmetic stands only in `add column` and `keep rows where`, and a comment starts with #. ";
            default -> "";
        };
    }

    private String whatFollows() {
        Set<String> options = new LinkedHashSet<>();
        boolean mayEnd = false;
        for (Slot slot : match.expected()) {
            switch (slot.kind()) {
                case NEWLINE -> mayEnd = true;
                case KEYWORD -> options.add(Words.code(slot.spelling()));
                case SYMBOL ->
                    options.add(
                            slot.role() == ValueRole.COMPARISON || slot.role() == ValueRole.ARITHMETIC
                                    ? slot.role().words()
                                    : slot.spelling().equals(",") ? "a comma" : Words.code(slot.spelling()));
                default -> options.add(slot.role().words());
            }
        }
        if (mayEnd) {
            options.add("the end of the line");
        }
        return "after " + quote(stop - 1) + " comes " + English.join(List.copyOf(options), " or ") + ".";
    }

    private String forms() {
        return Words.forms(Line.keywords(code));
    }

    private int last() {
        return code.size() - 1;
    }

    private String text(int from, int to) {
        return source.text().substring(code.get(from).offset(), code.get(to).end());
    }

    private String quote(int index) {
        return Words.code(code.get(index).text());
    }

    private void error(String name, int from, int to, String message, String fix, @Nullable String replacement) {
        Location place = source.locate(code.get(from).offset(), text(from, to).length());
        reporter.error(name, place, message, fix, Optional.ofNullable(replacement));
    }
}
