package org.outward.data.internal.formula;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.common.FormulaFunction;
import org.outward.data.Condition;
import org.outward.data.Condition.Operator;
import org.outward.data.internal.Words;

/** Something that has a value in each row: a number, a text, a date, or whether a condition holds. */
public sealed interface Formula {
    record Name(String column) implements Formula {}

    /** A column's name where the formula needs one, and otherwise a literal. */
    record Quoted(String text, Literal literal) implements Formula {}

    /** A value as written, in each of the ways in which it can be read: 2019 is a number, and beside a date a year. */
    record Literal(
            @Nullable Double number,
            @Nullable String text,
            @Nullable Days days) implements Formula {}

    /** A day, month or year. */
    record Days(LocalDate first, LocalDate last) {}

    /** Worked out from left to right. {@code signs} has one of + - * / ^ for each operand but the first. */
    record Chain(List<Formula> operands, String signs) implements Formula {}

    record Call(FormulaFunction function, List<Formula> arguments) implements Formula {}

    record Comparison(Formula left, Operator operator, Formula right) implements Formula {}

    /** All of these conditions, or else any. */
    record Junction(boolean all, List<Formula> terms) implements Formula {}

    record Not(Formula condition) implements Formula {}

    record Missing(Formula subject) implements Formula {}

    static Formula of(Condition condition) {
        if (condition instanceof Condition.And and) {
            return new Junction(true, List.of(of(and.left()), of(and.right())));
        }
        if (condition instanceof Condition.Or or) {
            return new Junction(false, List.of(of(or.left()), of(or.right())));
        }
        if (condition instanceof Condition.Not not) {
            return new Not(of(not.condition()));
        }
        Condition.Comparison comparison = (Condition.Comparison) condition;
        return new Comparison(new Name(comparison.column()), comparison.operator(), of(comparison.operand()));
    }

    private static Formula of(Condition.Operand operand) {
        if (operand instanceof Condition.NumberValue number) {
            return new Literal(number.value(), Words.number(number.value()), null);
        }
        if (operand instanceof Condition.DateValue date) {
            return new Literal(null, null, new Days(date.value(), date.value()));
        }
        if (operand instanceof Condition.TextValue text) {
            return new Literal(
                    number(text.value().strip()), text.value(), day(text.value().strip()));
        }
        return new Name(((Condition.ColumnValue) operand).name());
    }

    private static @Nullable Double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException noNumber) {
            return null;
        }
    }

    private static @Nullable Days day(String text) {
        try {
            return new Days(LocalDate.parse(text), LocalDate.parse(text));
        } catch (DateTimeParseException noDate) {
            return null;
        }
    }
}
