package org.outward.language.internal.validation.statements;

import java.util.List;
import java.util.Optional;
import org.outward.common.Spelling;
import org.outward.language.Constant;
import org.outward.language.ast.Formula;
import org.outward.language.ast.Operand;
import org.outward.language.ast.Value;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.validation.reporting.Words;
import org.outward.language.internal.validation.statements.Sort.Content;

/** Checks that what is compared is of one sort. A literal is read as what the other side holds. */
record ComparisonCheck(FormulaCheck formulas) {
    /** Beside a number such a date is more likely a slip than a subtraction. */
    private static final String MONTH_OF_OUR_TIME = "(19|20)\\d\\d-(0[1-9]|1[0-2])";

    void check(Formula whole, Formula subject, List<Formula> others, boolean ordered) {
        if (isFigure(subject) && others.size() == 1 && !isFigure(others.get(0))) {
            check(whole, others.get(0), List.of(subject), ordered);
            return;
        }
        Sort left = formulas.compared(subject);
        String what = left.column() == null
                ? formulas.text(subject)
                : "The column " + ColumnCheck.shown(left.column().name());
        for (Formula other : others) {
            if (!left.type().matches(other(whole, left, other))) {
                formulas.reporter()
                        .error(
                                "wrong-type",
                                other,
                                what + " holds " + left.type().content + ", so it cannot be compared with "
                                        + formulas.text(other) + ".",
                                "Compare it with " + left.type().example + ", or with another column of "
                                        + left.type().content + ".");
            }
        }
        if (ordered && left.type() == Content.TEXT) {
            formulas.reporter()
                    .error(
                            "wrong-type",
                            whole,
                            what + " holds text, which has no order.",
                            "Compare it with `=` or `!=`.");
        }
    }

    private boolean isFigure(Formula formula) {
        return formulas.constant(formula)
                .filter(constant -> constant.kind() == Constant.Kind.NUMBER || constant.kind() == Constant.Kind.DATE)
                .isPresent();
    }

    private Content other(Formula whole, Sort left, Formula other) {
        Constant constant = formulas.constant(other).orElse(null);
        if (constant != null && other instanceof Operand operand) {
            Value value = operand.getValue();
            formulas.columns().warnIfHidden(value, constant.text());
            boolean numeric = left.type() != Content.UNKNOWN && left.type().matches(Content.NUMBER);
            if (constant.kind() == Constant.Kind.DATE
                    && (!numeric || constant.text().matches(MONTH_OF_OUR_TIME))) {
                return (left.type() == Content.UNKNOWN && constant.difference() != null)
                                || formulas.values().any(value).isEmpty()
                        ? Content.UNKNOWN
                        : Content.DATE;
            }
            if (left.type() == Content.DATE && constant.isPeriod()) {
                return Content.DATE;
            }
            if (constant.kind() == Constant.Kind.TEXT
                    && !(numeric
                            && (formulas.data().find(constant.text()).isPresent()
                                    || !formulas.data().complete()))) {
                warnIfAbsent(left, value, constant.text());
                return Content.TEXT;
            }
            if (constant.kind() == Constant.Kind.COLUMN && left.type() == Content.TEXT) {
                requireQuotes(value, constant.text());
            }
        }
        Sort right = formulas.compared(other);
        if (left.column() != null && left.column().equals(right.column())) {
            formulas.reporter()
                    .warning(
                            "self-comparison",
                            whole,
                            "This compares the column "
                                    + ColumnCheck.shown(left.column().name())
                                    + " with itself, so it cannot tell rows apart.",
                            "To go through the values of a column, write: group by "
                                    + Literals.column(left.column().name()));
        }
        return right.type();
    }

    private void warnIfAbsent(Sort left, Value value, String text) {
        if (left.type() == Content.TEXT
                && left.column() != null
                && !left.labels().isEmpty()
                && !text.isBlank()
                && left.labels().stream().map(Spelling::fold).noneMatch(Spelling.fold(text)::equals)) {
            Optional<String> guess = Spelling.closest(text, left.labels()).map(Literals::quoted);
            formulas.reporter()
                    .warning(
                            "absent-text",
                            formulas.reporter().program().locate(value),
                            "No row has " + Words.code(Literals.quoted(text)) + " in "
                                    + ColumnCheck.shown(left.column().name()) + ".",
                            Words.didYouMean(guess)
                                    + Words.theyAre(
                                            "value",
                                            left.labels().stream()
                                                    .map(Literals::quoted)
                                                    .toList()),
                            guess.filter(each -> formulas.columns().isLiteral(value)));
        }
    }

    private void requireQuotes(Value value, String name) {
        if (formulas.data().find(name).isEmpty()
                && formulas.data().complete()
                && formulas.columns().isLiteral(value)
                && !formulas.values().unknown().mayBeDeclared(name)) {
            String quoted = Literals.quoted(name);
            formulas.reporter()
                    .error(
                            "missing-quotes",
                            formulas.reporter().program().locate(value),
                            "There is no column or parameter " + ColumnCheck.shown(name) + ".",
                            "If it is a text, write " + Words.code(quoted) + ".",
                            Optional.of(quoted));
        }
    }
}
