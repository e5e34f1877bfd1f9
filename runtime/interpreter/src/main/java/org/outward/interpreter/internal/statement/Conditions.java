package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BinaryOperator;
import org.outward.data.Condition.And;
import org.outward.data.Condition.ColumnValue;
import org.outward.data.Condition.Operand;
import org.outward.data.Condition.Operator;
import org.outward.data.Condition.Or;
import org.outward.language.Bindings;
import org.outward.language.Constant;
import org.outward.language.ast.AllOf;
import org.outward.language.ast.AnyOf;
import org.outward.language.ast.Comparison;
import org.outward.language.ast.Condition;
import org.outward.language.ast.Not;

/** Turns the condition of {@code keep rows where} into one that a table can test. */
final class Conditions {
    private Conditions() {}

    static org.outward.data.Condition of(Condition condition, Bindings values) {
        if (condition instanceof AnyOf any) {
            return joined(any.getTerms(), values, Or::new);
        }
        if (condition instanceof AllOf all) {
            return joined(all.getTerms(), values, And::new);
        }
        if (condition instanceof Not not) {
            return new org.outward.data.Condition.Not(of(not.getOperand(), values));
        }
        return comparison((Comparison) condition, values);
    }

    /** A balanced tree, so that a list of thousands of terms cannot overflow the stack. */
    private static org.outward.data.Condition joined(
            List<Condition> terms, Bindings values, BinaryOperator<org.outward.data.Condition> join) {
        int half = terms.size() / 2;
        return half == 0
                ? of(terms.get(0), values)
                : join.apply(
                        joined(terms.subList(0, half), values, join),
                        joined(terms.subList(half, terms.size()), values, join));
    }

    private static org.outward.data.Condition comparison(Comparison comparison, Bindings values) {
        String column = values.text(comparison.getColumn());
        Operator operator = switch (comparison.getOperator()) {
            case EQUAL -> Operator.EQUAL;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case LESS -> Operator.LESS;
            case AT_MOST -> Operator.LESS_OR_EQUAL;
            case GREATER -> Operator.GREATER;
            case AT_LEAST -> Operator.GREATER_OR_EQUAL;
        };
        Constant value = values.constant(comparison.getValue());
        return switch (value.kind()) {
            case NUMBER -> test(column, operator, new org.outward.data.Condition.NumberValue(value.number()));
            case TEXT -> test(column, operator, new org.outward.data.Condition.TextValue(value.text()));
            case COLUMN -> test(column, operator, new ColumnValue(value.text()));
            case DATE -> period(column, operator, value.firstDay(), value.lastDay());
        };
    }

    /** A date may name a whole month: "= 2009-12" is any day of it, and "> 2009-12" starts after its last. */
    private static org.outward.data.Condition period(
            String column, Operator operator, LocalDate first, LocalDate last) {
        Operand start = new org.outward.data.Condition.DateValue(first);
        Operand end = new org.outward.data.Condition.DateValue(last);
        return switch (operator) {
            case LESS, GREATER_OR_EQUAL -> test(column, operator, start);
            case GREATER, LESS_OR_EQUAL -> test(column, operator, end);
            case EQUAL ->
                new And(test(column, Operator.GREATER_OR_EQUAL, start), test(column, Operator.LESS_OR_EQUAL, end));
            case NOT_EQUAL -> new Or(test(column, Operator.LESS, start), test(column, Operator.GREATER, end));
        };
    }

    private static org.outward.data.Condition test(String column, Operator operator, Operand operand) {
        return new org.outward.data.Condition.Comparison(column, operator, operand);
    }
}
