package org.outward.language.internal.validation.reporting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outward.common.English;
import org.outward.language.Location;
import org.outward.language.help.Help;
import org.outward.language.help.Topic;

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
        return English.list(pieces.stream().map(Words::code).toList(), LONGEST_LIST);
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

    /** The proper forms of the statements that start as a line does. */
    public static String forms(List<String> keywords) {
        List<Topic> topics = Help.startingWith(keywords);
        Stream<String> forms = topics.size() == 1
                ? topics.get(0).forms().stream()
                : topics.stream().map(topic -> topic.forms().get(0));
        return topics.isEmpty() ? "" : forms.collect(Collectors.joining("\n  ", "Write it like this:\n  ", ""));
    }

    /** A share as a script writes it, to ten digits. */
    public static String percent(BigDecimal share) {
        return share.movePointRight(2)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** The whole line, with a text in place of a stretch of it. */
    public static String lineWith(Location place, String replacement) {
        int start = place.column() - 1;
        return (place.sourceLine().substring(0, start)
                        + replacement
                        + place.sourceLine().substring(start + place.length()))
                .strip();
    }
}
