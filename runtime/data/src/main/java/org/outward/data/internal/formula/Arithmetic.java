package org.outward.data.internal.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.outward.common.FormulaFunction;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataFrame;

/** The operations on numbers. A missing operand gives a missing result, and one that has no result is a fault of its row. */
record Arithmetic(DataFrame frame) {
    private static final int MOST_DECIMALS = 400;

    Term chain(List<Term> operands, String signs) {
        return Term.of(Term.Content.NUMBER, row -> {
            double value = operands.get(0).at(row);
            for (int at = 0; at < signs.length(); at++) {
                value = apply(signs.charAt(at), value, operands.get(at + 1).at(row), row);
            }
            return value;
        });
    }

    /** For the functions of numbers. */
    Term call(FormulaFunction function, List<Term> arguments) {
        Term first = arguments.get(0);
        return Term.of(
                Term.Content.NUMBER,
                switch (function) {
                    case MIN -> row -> fold(arguments, Math::min, row);
                    case MAX -> row -> fold(arguments, Math::max, row);
                    case ABS -> row -> Math.abs(first.at(row));
                    case EXP -> row -> finite(StrictMath.exp(first.at(row)), row);
                    case LOG -> row -> log(first.at(row), row);
                    case SQRT -> row -> root(first.at(row), row);
                    case ROUND ->
                        row -> round(
                                first.at(row),
                                arguments.size() > 1 ? arguments.get(1).at(row) : 0,
                                row);
                    default -> throw new IllegalArgumentException(function + " takes no numbers");
                });
    }

    private double apply(char sign, double left, double right, int row) {
        if (Double.isNaN(left) || Double.isNaN(right)) {
            return Double.NaN;
        }
        if ((sign == '/' && right == 0) || (sign == '^' && left == 0 && right < 0)) {
            throw fault(row, "the formula divides by zero.", "if(B = 0, 0, A / B)");
        }
        if (sign == '^' && left < 0 && right != Math.rint(right)) {
            throw fault(row, "the formula takes a root of " + Words.number(left) + ".", "max(A, 0) ^ 0.5");
        }
        return finite(
                switch (sign) {
                    case '+' -> left + right;
                    case '-' -> left - right;
                    case '*' -> left * right;
                    case '/' -> left / right;
                    default -> StrictMath.pow(left, right);
                },
                row);
    }

    private static double fold(List<Term> terms, DoubleBinaryOperator operation, int row) {
        double value = terms.get(0).at(row);
        for (int at = 1; at < terms.size(); at++) {
            value = operation.applyAsDouble(value, terms.get(at).at(row));
        }
        return value;
    }

    private double log(double value, int row) {
        if (value <= 0) {
            throw fault(row, "the formula takes the log of " + Words.number(value) + ".", "if(A > 0, log(A), 0)");
        }
        return StrictMath.log(value);
    }

    private double root(double value, int row) {
        if (value < 0) {
            throw fault(row, "the formula takes the square root of " + Words.number(value) + ".", "sqrt(max(A, 0))");
        }
        return Math.sqrt(value);
    }

    /** Rounds the decimal digits as they are shown, as a spreadsheet does: 2.675 gives 2.68. */
    private double round(double value, double decimals, int row) {
        if (Double.isNaN(value) || Double.isNaN(decimals)) {
            return Double.NaN;
        }
        int scale = (int) Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, decimals));
        return finite(
                BigDecimal.valueOf(value).setScale(scale, RoundingMode.HALF_UP).doubleValue(), row);
    }

    private double finite(double value, int row) {
        if (Double.isInfinite(value)) {
            throw fault(row, "the formula gives a number that is too large to compute with.", "min(A, 1e9)");
        }
        return value;
    }

    private DataFault fault(int row, String cause, String guard) {
        return frame.fault(
                frame.first(),
                row,
                cause,
                "Leave such rows out first with `keep rows where`, or say what they get, as in: " + guard);
    }
}
