package org.outward.language;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outward.language.ast.Value;
import org.outward.language.internal.syntax.Literals;

/**
 * What a value of a script comes to, once its names are followed.
 *
 * @param text as written, without quotation marks
 * @param origin the literal it comes from, or null if it was set from outside the script
 */
public record Constant(Kind kind, String text, @Nullable Value origin) {
    /** COLUMN is a bare word that names no parameter: a column, or after {@code tau} the name of a rule. */
    public enum Kind {
        NUMBER,
        TEXT,
        DATE,
        COLUMN
    }

    /** As a script would write it. */
    public String spelling() {
        return kind == Kind.TEXT ? Literals.quoted(text) : kind == Kind.COLUMN ? Literals.column(text) : text;
    }

    public double number() {
        if (kind != Kind.NUMBER) {
            throw new IllegalStateException(text + " is not a number");
        }
        return Literals.number(text);
    }

    /** What a date such as 5000-10 comes to in a formula's arithmetic; null for a whole date with its leading zeros. */
    public @Nullable Double difference() {
        boolean surelyDate = kind != Kind.DATE
                || (text.matches("\\d{4}-\\d\\d-\\d\\d")
                        && Literals.period(text).isPresent());
        return surelyDate
                ? null
                : Arrays.stream(text.split("-"))
                        .mapToDouble(Double::parseDouble)
                        .reduce((left, right) -> left - right)
                        .orElseThrow();
    }

    /** Whether this can name a day, month or year, whatever its kind. */
    public boolean isPeriod() {
        return kind != Kind.COLUMN && Literals.period(text).isPresent();
    }

    /** The first day of the day, month or year that this names. */
    public LocalDate firstDay() {
        return Literals.period(text).orElseThrow().first();
    }

    /** The last day of the day, month or year that this names. */
    public LocalDate lastDay() {
        return Literals.period(text).orElseThrow().last();
    }
}
