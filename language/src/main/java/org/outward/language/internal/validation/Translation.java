package org.outward.language.internal.validation;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.FormulaFunction;
import org.outward.language.help.Help;
import org.outward.language.help.Topic;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.Slot;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.validation.reporting.Words;

/**
 * Reads a broken line as a user of Excel, R or Stata meant it, by the synonyms of the help and by {@link Habit}s. A line is
 * shown only if it fits the grammar.
 *
 * @param fitted the places of the leading tokens that fit
 */
record Translation(List<Token> code, List<Slot> fitted) {
    private static final int MOST_TOKENS = 60;
    private static final String DIFFERENTLY = "Outward writes this line differently.";
    static final String FILE = "(?i).*\\.(csv|txt|tsv|xlsx?|dta)\\W?";
    private static final Set<String> FILLERS = Set.of("using", "clear", "replace", "df", "data", "dat", "d");
    private static final Pattern MASK = Pattern.compile("\"(\\d+)\"");

    /** {@code line} is ours for the whole line, if one does the same. */
    record Advice(String message, String fix, @Nullable String line) {}

    private record Hit(Topic topic, Topic.Synonym synonym, int start) {
        int end() {
            return start + synonym.words().size();
        }
    }

    /** The index of the first token that does not fit. */
    private int stop() {
        return fitted.size();
    }

    /** Neither an unfinished line of ours nor several statements on one line. */
    private boolean isTranslatable() {
        return stop() < code.size()
                && code.size() <= MOST_TOKENS
                && code.subList(0, code.size() - 1).stream()
                        .noneMatch(token -> token.text().equals(";"));
    }

    /** By the longest synonym that holds the word at fault. Where that is the first word, it may be any function's name. */
    Optional<Advice> ofWords() {
        return hits().filter(hit -> (hit.start <= Math.min(stop(), 1) && stop() < hit.end())
                        || (stop() == 0
                                && hit.end() < code.size()
                                && code.get(hit.end()).text().equals("(")
                                && !isComment()
                                && FormulaFunction.named(code.get(hit.start).text())
                                        .isEmpty()))
                .max(Comparator.comparingInt(hit -> hit.synonym.words().size()))
                .map(this::advice);
    }

    /** By a synonym that is also the start of a statement of ours, such as {@code keep}. */
    Optional<Advice> ofFirstWords() {
        return hits().filter(hit -> hit.start == 0 && hit.end() == stop())
                .map(this::advice)
                .filter(advice -> advice.message().equals(DIFFERENTLY))
                .findFirst();
    }

    Optional<Advice> ofHabits() {
        String line = masked(0, code.size());
        Set<String> rules = new LinkedHashSet<>();
        // Where signs have a meaning, dropping some could change it.
        boolean hasSigns = fitted.stream().anyMatch(slot -> slot.kind() == Token.Kind.SYMBOL);
        for (Habit habit : isTranslatable() ? Habit.ALL : List.of(Habit.COMMENT)) {
            String mended = habit.mend(line);
            if (!mended.equals(line) && !(hasSigns && habit.equals(Habit.OPTIONS))) {
                rules.add(habit.rule());
                line = mended;
                if (fits(line)) {
                    return Optional.of(new Advice(String.join(" ", rules), "Write: " + unmasked(line), unmasked(line)));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isComment() {
        return Habit.COMMENT.mend(masked(0, code.size())).startsWith("#");
    }

    private Stream<Hit> hits() {
        return IntStream.range(0, isTranslatable() ? code.size() : 0)
                .boxed()
                .flatMap(start -> Help.topics().stream()
                        .flatMap(topic -> topic.synonyms().stream().map(synonym -> new Hit(topic, synonym, start))))
                .filter(hit -> hit.end() <= code.size()
                        && IntStream.range(hit.start, hit.end())
                                .allMatch(at ->
                                        is(code.get(at), hit.synonym.words().get(at - hit.start))));
    }

    /** A function may follow its package or table, as in {@code pd.read_csv}. */
    private static boolean is(Token token, String word) {
        return word.equals("FILE")
                ? token.text().matches(FILE)
                : token.spelling().equals(word)
                        || (token.isWord() && token.spelling().endsWith("." + word));
    }

    private Advice advice(Hit hit) {
        Topic.Synonym synonym = hit.synonym;
        int rest = hit.end() - (synonym.words().contains("FILE") ? 1 : 0);
        String line = arguments(rest)
                .map(each -> synonym.line().replace("...", each).strip())
                .filter(each -> !each.isEmpty() && fits(each))
                .findFirst()
                .map(this::unmasked)
                .orElse(null);
        if (line != null) {
            // An option or a condition that is dropped may matter, so then the line is shown but not offered as a fix.
            boolean whole = IntStream.range(rest, code.size())
                    .mapToObj(code::get)
                    .filter(token -> token.kind() != Token.Kind.SYMBOL && token.kind() != Token.Kind.STRAY)
                    .allMatch(token -> FILLERS.contains(token.spelling()) || line.contains(token.text()));
            return new Advice(
                    DIFFERENTLY,
                    (whole ? "Write: " : "The nearest line, without the rest of yours, is: ") + line,
                    whole ? line : null);
        }
        String fix = synonym.remark().isEmpty()
                ? Words.forms(List.of(hit.topic.name().split(" ")))
                : synonym.remark();
        return new Advice("Outward has no " + Words.code(unmasked(masked(hit.start, hit.end()))) + ".", fix, null);
    }

    /** The ways to read what follows a synonym, likeliest first. */
    private Stream<String> arguments(int from) {
        String all = Habit.CLOSING_SIGN
                .mend(masked(from, code.size()))
                .replaceFirst("^\\((.*)\\)$", "$1")
                .replaceFirst("^(using |(df|data|dat|d), ?)", "");
        for (Habit habit : Habit.IN_VALUES) {
            all = habit.mend(all);
        }
        Stream<String> files = Stream.of(masked(from, code.size()).split("[ ,()=;]"))
                .filter(word -> unmasked(word).matches(FILE))
                .map(word -> MASK.matcher(word).matches() ? word : Literals.quoted(word));
        return Stream.concat(files, Stream.of(all, all.matches("[\\p{L}\\w. ]+") ? all.replace(" ", ", ") : all));
    }

    /** The text of some tokens, with each text in quotation marks replaced by its index, so that no pattern sees into it. */
    private String masked(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int at = from; at < to; at++) {
            Token token = code.get(at);
            text.append(at > from && token.offset() > code.get(at - 1).end() ? " " : "")
                    .append(token.kind() == Token.Kind.STRING ? "\"" + at + "\"" : token.text());
        }
        return text.toString();
    }

    private String unmasked(String line) {
        return MASK.matcher(line)
                .replaceAll(found -> Matcher.quoteReplacement(IntStream.range(0, code.size())
                        .filter(at -> found.group(1).equals(Integer.toString(at)))
                        .mapToObj(at -> code.get(at).text())
                        .findFirst()
                        .orElse(found.group())));
    }

    private static boolean fits(String line) {
        return Lines.of("repeat 1 time\n" + line + "\n").get(1).fault() == Line.Fault.NONE;
    }
}
