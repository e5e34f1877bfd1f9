package org.outward.language.internal.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outward.language.internal.validation.reporting.Words;

/**
 * A way in which other tools write what a script writes otherwise.
 *
 * @param rule says how a script does it
 */
record Habit(Pattern pattern, Function<MatchResult, String> ours, String rule) {
    private static final String JOINING = "Conditions are joined with the words `and`, `or` and `not`.";

    static final Habit COMMENT = new Habit(
            "(?:^(?:\\*+|'|rem\\b|%(?!>))|//+|/\\*+|(?<!\\S)--)(.*?)(?:\\*/)?$", "#$1", "A comment starts with #.");
    static final Habit CLOSING_SIGN = new Habit("\\s*[;:{]$", "", "A line needs no closing sign.");
    private static final Habit ASSIGNMENT = new Habit(
            "^([\\p{L}_][\\w.]*) ?(?:<-|:=|=) ?(?=[-\\d./%]+$|[\\w\"]+$)",
            "parameter $1 = ", "A value gets its name from `parameter`.");
    private static final Habit NEW_COLUMN = new Habit(
            "^(?:\\w+\\$)?([\\p{L}_][\\w.]*) ?(?:<-|:=|=) ?",
            "add column $1 = ",
            "A column is computed by `add column`.");
    static final Habit OPTIONS = new Habit(
            "\\s*(?:[()=]|(?<!\\d),|,(?!\\d))\\s*",
            " ",
            "Options follow one another without brackets, commas or equals signs.");

    /** Those of numbers and conditions. */
    static final List<Habit> IN_VALUES = List.of(
            new Habit(
                    pattern(
                            "(?<=contours |volume |interval |var |shortfall |scenarios |backtest )1[ -]in[ -]([1-9]\\d{0,8}(?:,\\d{3}){0,2})\\b(?:[ -]years?)?"),
                    found -> Words.percent(BigDecimal.ONE.subtract(oneIn(found))),
                    "A share is one number."),
            new Habit(
                    pattern("\\b1(?:[ -]in[ -]|:)([1-9]\\d{0,8}(?:,\\d{3}){0,2})\\b(?:[ -]years?)?(?<!in 1:\\d{1,9})"),
                    found -> Words.percent(oneIn(found)),
                    "A share is one number."),
            new Habit("(?<=\\d) ?(?:per ?cent|pct)\\b", "%", "A percentage has the sign %."),
            new Habit("\\b[\\w.]+\\$", "", "A column is named without its table."),
            new Habit("\\s*&&?\\s*", " and ", JOINING),
            new Habit("\\s*\\|\\|?\\s*", " or ", JOINING),
            new Habit("!(?!=)\\s*", "not ", JOINING),
            new Habit("\\*\\*", "^", "A power is written `^`."),
            new Habit("[~^]=", "!=", "Not equal is written `!=`."),
            new Habit("=([<>])", "$1=", "The equals sign comes second."));

    /** In the order in which they are mended. */
    static final List<Habit> ALL = Stream.of(
                    List.of(COMMENT, CLOSING_SIGN, ASSIGNMENT, NEW_COLUMN), IN_VALUES, List.of(OPTIONS))
            .flatMap(List::stream)
            .toList();

    Habit(String regex, String replacement, String rule) {
        this(pattern(regex), found -> replacement, rule);
    }

    String mend(String line) {
        return pattern.matcher(line).replaceAll(ours).replaceAll(" +", " ").strip();
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    private static BigDecimal oneIn(MatchResult found) {
        return BigDecimal.ONE.divide(new BigDecimal(found.group(1).replace(",", "")), MathContext.DECIMAL64);
    }
}
