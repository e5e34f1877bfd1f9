package org.outward.data;

import java.time.LocalDate;

/**
 * A test on a row. A comparison with a missing value is unknown, and so is its negation; a row is kept only when the
 * whole condition is known to hold.
 */
public sealed interface Condition {
    record And(Condition left, Condition right) implements Condition {}

    record Or(Condition left, Condition right) implements Condition {}

    record Not(Condition condition) implements Condition {}

    /** Text is compared ignoring case, and only for equality. Dates are compared by day. */
    record Comparison(String column, Operator operator, Operand operand) implements Condition {}

    enum Operator {
        EQUAL,
        NOT_EQUAL,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL
    }

    /** What a column is compared with. */
    sealed interface Operand {}

    record NumberValue(double value) implements Operand {}

    record TextValue(String value) implements Operand {}

    record DateValue(LocalDate value) implements Operand {}

    record ColumnValue(String name) implements Operand {}
}
