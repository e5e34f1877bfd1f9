package org.outward.language.internal.validation.reporting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outward.language.help.Help;
import org.outward.language.help.Topic;
import org.outward.language.internal.syntax.Token;

/** Turns of phrase that the messages share. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 30;

    private Words() {}

    /** A piece of the script between backticks: shortened, and with nothing in it that would steer a terminal. */
    public static String code(String text) {
        StringBuilder shown = new StringBuilder("`");
        text.codePoints().limit(LONGEST_QUOTE).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return shown + (text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...`" : "`");
    }

    /** As in "`a`, `b` and `c`". */
    public static String all(Collection<String> pieces) {
        List<String> shown = new ArrayList<>(
                pieces.stream().limit(LONGEST_LIST).map(Words::code).toList());
        if (pieces.size() > LONGEST_LIST) {
            shown.add((pieces.size() - LONGEST_LIST) + " more");
        }
        return join(shown, " and ");
    }

    public static String join(List<String> phrases, String lastJoint) {
        int last = phrases.size() - 1;
        return last < 1
                ? String.join("", phrases)
                : String.join(", ", phrases.subList(0, last)) + lastJoint + phrases.get(last);
    }

    /** As in "The recipes are `a` and `b`." There must be at least one. */
    public static String theyAre(String noun, Collection<String> names) {
        return (names.size() == 1 ? "The only " + noun + " is " : "The " + noun + "s are ") + all(names) + ".";
    }

    public static String didYouMean(Optional<String> guess) {
        return guess.map(word -> "Did you mean " + code(word) + "? ").orElse("");
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The proper forms of the statements that start as a line does. */
    public static String forms(List<String> keywords) {
        List<Topic> topics = Help.startingWith(keywords);
        Stream<String> forms = topics.size() == 1
                ? topics.get(0).forms().stream()
                : topics.stream().map(topic -> topic.forms().get(0));
        return topics.isEmpty() ? "" : forms.collect(Collectors.joining("\n  ", "Write it like this:\n  ", ""));
    }

    public static List<String> keywords(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.kind() == Token.Kind.KEYWORD)
                .map(Token::spelling)
                .toList();
    }
}
