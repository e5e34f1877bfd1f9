package org.outward.data.internal.formula;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;

/**
 * A formula that is ready to be asked for its value in a row.
 *
 * @param value NaN where it is missing. A date is its day since 1970, a text its number among the {@link Texts}, and a
 *     condition 1 or 0.
 * @param field the column, if it is just that
 */
record Term(
        Content type, IntToDoubleFunction value, @Nullable DataField field) {
    enum Content {
        NUMBER,
        /** A number that names something, such as a year. */
        LABEL,
        TEXT,
        DATE,
        CONDITION;

        boolean isNumeric() {
            return this == NUMBER || this == LABEL;
        }

        boolean matches(Content other) {
            return this == other || (isNumeric() && other.isNumeric());
        }
    }

    static Term of(Content type, IntToDoubleFunction value) {
        return new Term(type, value, null);
    }

    static Term constant(Content type, double value) {
        return of(type, row -> value);
    }

    double at(int row) {
        return value.applyAsDouble(row);
    }

    /** The fault of using it as what it is not. */
    DataFault mismatch() {
        String name = field == null ? "This value" : Words.column(field.name());
        String example = ", as in: keep rows where " + (field == null ? "A" : name);
        return switch (type) {
            case TEXT ->
                new DataFault(
                        name + " holds text, which can only be equal or not equal to other text.",
                        "Use = or != with text in quotes" + example + " = \"North\"");
            case DATE ->
                new DataFault(
                        name + " holds dates, which can only be compared with a date.",
                        "Write the date as year-month-day" + example + " >= 2005-01-31");
            case NUMBER, LABEL ->
                new DataFault(
                        name + " holds numbers, which can only be compared with a number.",
                        "Write a number" + example + " > 0");
            case CONDITION -> new DataFault("A condition is no value.", "Write it as in: if(A > 0, 1, 0)");
        };
    }
}
