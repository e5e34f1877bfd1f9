package org.outward.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions of a formula. */
public enum FormulaFunction {
    MIN(2, Integer.MAX_VALUE, "min(A, B)", "The least of two or more numbers."),
    MAX(2, Integer.MAX_VALUE, "max(A, B)", "The greatest of two or more numbers."),
    ABS(1, 1, "abs(A)", "A number without its sign."),
    LOG(1, 1, "log(A)", "The natural logarithm."),
    EXP(1, 1, "exp(A)", "The number whose natural logarithm this is."),
    SQRT(1, 1, "sqrt(A)", "The square root."),
    ROUND(1, 2, "round(A, DECIMALS)", "Rounds halves away from zero. Without decimals it gives a whole number."),
    IF(3, 3, "if(CONDITION, A, B)", "A where the condition holds, and B where it does not."),
    YEAR(1, 1, "year(Date)", "The year of a date, as a label."),
    QUARTER(1, 1, "quarter(Date)", "The quarter of a date, from 1 to 4, as a label."),
    MONTH(1, 1, "month(Date)", "The month of a date, from 1 to 12, as a label.");

    private final int least;
    private final int most;
    private final String form;
    private final String meaning;

    FormulaFunction(int least, int most, String form, String meaning) {
        this.least = least;
        this.most = most;
        this.form = form;
        this.meaning = meaning;
    }

    public static Optional<FormulaFunction> named(String name) {
        return Arrays.stream(values())
                .filter(function -> function.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean takes(int arguments) {
        return arguments >= least && arguments <= most;
    }

    public boolean isPartOfDate() {
        return this == YEAR || this == QUARTER || this == MONTH;
    }

    public String form() {
        return form;
    }

    public String meaning() {
        return meaning;
    }
}
