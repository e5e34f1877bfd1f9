package org.outward.language.internal.syntax;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The meaning and spelling of numbers, dates and names. */
public final class Literals {
    /** A day, month or year of the calendar. */
    public record Period(LocalDate first, LocalDate last) {}

    private static final Pattern SPACES = Pattern.compile("\\h");
    private static final Pattern PERIOD = Pattern.compile("\\d{4}(-\\d{1,2}){0,2}");

    private Literals() {}

    /** The value of a NUMBER token. It is not finite for {@code 1/0} or {@code 1e999}. */
    public static double number(String token) {
        String plain =
                SPACES.matcher(token).replaceAll("").replace('\u2212', '-').replace('\u2013', '-');
        int slash = plain.indexOf('/');
        if (slash >= 0) {
            return Double.parseDouble(plain.substring(0, slash)) / Double.parseDouble(plain.substring(slash + 1));
        }
        // Moving the point before rounding makes 7% exactly the number that 0.07 is.
        return Double.parseDouble(plain.replace("%", "e-2"));
    }

    /** The period that {@code 2009-12-31}, {@code 2009-12} or {@code 2009} names, if the calendar has it. */
    public static Optional<Period> period(String text) {
        if (!PERIOD.matcher(text).matches()) {
            return Optional.empty();
        }
        String[] parts = text.split("-");
        int year = Integer.parseInt(parts[0]);
        if (parts.length == 1) {
            return Optional.of(new Period(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)));
        }
        try {
            YearMonth month = YearMonth.of(year, Integer.parseInt(parts[1]));
            if (parts.length == 2) {
                return Optional.of(new Period(month.atDay(1), month.atEndOfMonth()));
            }
            LocalDate day = month.atDay(Integer.parseInt(parts[2]));
            return Optional.of(new Period(day, day));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** A column's name as a script must write it: bare if it is one word, and otherwise quoted. */
    public static String column(String name) {
        List<Token> tokens = Scanner.scan(name);
        return tokens.size() == 1 && tokens.get(0).isWord() ? name : quoted(name);
    }

    public static String quoted(String text) {
        return text.indexOf('"') < 0 ? "\"" + text + "\"" : "\u201C" + text + "\u201D";
    }
}
