package org.outward.language;

import java.time.LocalDate;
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

    /** The first day of the day, month or year that this names. */
    public LocalDate firstDay() {
        return Literals.period(text).orElseThrow().first();
    }

    /** The last day of the day, month or year that this names. */
    public LocalDate lastDay() {
        return Literals.period(text).orElseThrow().last();
    }
}
