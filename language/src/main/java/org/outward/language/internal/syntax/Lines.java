package org.outward.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outward.common.Spelling;
import org.outward.language.internal.Limits;
import org.outward.language.internal.syntax.Line.Fault;
import org.outward.language.internal.syntax.Line.Role;
import org.outward.language.internal.syntax.LineMatcher.Match;
import org.outward.language.internal.syntax.Token.Kind;

/** Reads a script line by line: which words are keywords, which lines are broken, and how the blocks nest. */
public final class Lines {
    /** The words that a line can start with. */
    public static final List<String> FIRST_WORDS = Stream.concat(
                    LineMatcher.match(List.of()).expected().stream().map(Slot::spelling), Stream.of("end"))
            .distinct()
            .toList();

    private static final Match END = new Match(List.of(Slot.fixed(Kind.KEYWORD, "end")), List.of(), true, false);

    private static final int TOKENS_BEFORE_A_FORMULA = 6;

    private final List<Line> lines = new ArrayList<>();
    private int depth;

    /** Blocks past the limit on nesting are not opened, so their ends must not close anything. */
    private int excessDepth;

    /** Unreadable lines that may have been meant to open a block, and so may own an {@code end}. */
    private final List<Integer> possibleOpeners = new ArrayList<>();

    /** The lines from here on that could close a block. */
    private long endsLeft;

    private Lines() {}

    public static List<Line> of(String text) {
        Lines reader = new Lines();
        List<Token> tokens = Scanner.scan(text);
        reader.endsLeft = tokens.stream().filter(Lines::isEnd).count();
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Kind.NEWLINE || i == tokens.size() - 1) {
                reader.addScanned(tokens.subList(start, i + 1));
                start = i + 1;
            }
        }
        return reader.lines;
    }

    /** The first word of the statement that these tokens most likely are, or empty. */
    public static String likelyFirstWord(List<Token> code) {
        if (code.isEmpty() || !code.get(0).isWord()) {
            return "";
        }
        String word = code.get(0).spelling();
        if (FIRST_WORDS.contains(word)) {
            return word;
        }
        // A block's keywords may have run together, as in `foreach`.
        return OutwardGrammar.BLOCK_NAMES.entrySet().stream()
                .filter(block -> block.getValue().replace(" ", "").equals(word))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Spelling.closest(word, FIRST_WORDS))
                .orElse("");
    }

    private static boolean isEnd(Token token) {
        return token.isWord() && token.text().equalsIgnoreCase("end");
    }

    /** A formula takes the rest of its line, and has tokens of its own. */
    private void addScanned(List<Token> tokens) {
        List<Token> head = tokens.stream()
                .filter(Line::isCode)
                .limit(TOKENS_BEFORE_A_FORMULA)
                .toList();
        int start =
                head.isEmpty() || !Trait.HAS_FORMULA.marksFirstWord(head.get(0).spelling())
                        ? 0
                        : LineMatcher.match(head).formulaStart().orElse(0);
        int from = start == 0 ? tokens.size() : tokens.indexOf(head.get(start - 1)) + 1;
        add(Stream.concat(
                        tokens.subList(0, from).stream(),
                        Scanner.asFormula(tokens.subList(from, tokens.size())).stream())
                .toList());
    }

    private void add(List<Token> tokens) {
        endsLeft -= tokens.stream().filter(Lines::isEnd).count();
        List<Token> code = tokens.stream().filter(Line::isCode).toList();
        if (code.isEmpty()) {
            lines.add(new Line(tokens, Role.PLAIN, Fault.NONE, depth));
            return;
        }
        Match match = LineMatcher.match(code.subList(0, Math.min(code.size(), Limits.TOKENS_IN_A_LINE)));
        String first =
                match.slots().isEmpty() ? likelyFirstWord(code) : code.get(0).spelling();
        if (first.equals("end") && (code.size() == 1 || code.get(0).spelling().equals("end"))) {
            addEnd(tokens, code);
            return;
        }
        List<Token> marked = match.marked(tokens);
        Fault fault = match.tooDeep() ? Fault.TOO_DEEP : Fault.NO_FIT;
        if (code.size() > Limits.TOKENS_IN_A_LINE) {
            fault = Fault.TOO_LONG;
        } else if (match.complete()) {
            fault = match.repeatedOption().isPresent() ? Fault.REPEATED_OPTION : Fault.NONE;
        }
        // Prose has lines that start with "for" too, so a broken line leaves no second block without its end.
        if (!OutwardGrammar.BLOCK_NAMES.containsKey(first)
                || (fault != Fault.NONE && (depth > endsLeft || depth == Limits.NESTING))) {
            if (match.slots().isEmpty() && depth == 0) {
                possibleOpeners.add(lines.size());
            }
            lines.add(new Line(marked, Role.PLAIN, fault, depth));
        } else if (depth == Limits.NESTING) {
            excessDepth++;
            lines.add(new Line(marked, Role.PLAIN, Fault.TOO_DEEP, depth));
        } else {
            lines.add(new Line(marked, Role.OPENS, fault, depth++));
        }
    }

    private void addEnd(List<Token> tokens, List<Token> code) {
        boolean spelt = code.get(0).spelling().equals("end");
        List<Token> marked = spelt ? END.marked(tokens) : tokens;
        Fault fault = spelt && code.size() == 1 ? Fault.NONE : Fault.NO_FIT;
        if (excessDepth > 0) {
            excessDepth--;
            lines.add(new Line(marked, Role.PLAIN, Fault.TOO_DEEP, depth));
        } else if (depth > 0) {
            lines.add(new Line(marked, Role.CLOSES, fault, --depth));
        } else if (adoptOpener()) {
            lines.add(new Line(marked, Role.CLOSES, fault, 0));
        } else {
            lines.add(new Line(marked, Role.PLAIN, spelt ? Fault.STRAY_END : Fault.NO_FIT, 0));
        }
    }

    /** After a line such as {@code loop 10 times}, which is reported anyway, its {@code end} is no second fault. */
    private boolean adoptOpener() {
        if (possibleOpeners.isEmpty()) {
            return false;
        }
        int index = possibleOpeners.get(possibleOpeners.size() - 1);
        lines.set(index, new Line(lines.get(index).tokens(), Role.OPENS, Fault.NO_FIT, 0));
        possibleOpeners.clear();
        return true;
    }
}
