package org.outward.interpreter.internal.statement;

import java.util.List;
import java.util.stream.Collectors;
import org.outward.common.FormulaFunction;
import org.outward.data.Condition.Operator;
import org.outward.data.internal.formula.Formula;
import org.outward.language.Bindings;
import org.outward.language.Constant;
import org.outward.language.ast.AllOf;
import org.outward.language.ast.Among;
import org.outward.language.ast.AnyOf;
import org.outward.language.ast.Between;
import org.outward.language.ast.Call;
import org.outward.language.ast.Chain;
import org.outward.language.ast.Comparison;
import org.outward.language.ast.Missing;
import org.outward.language.ast.Not;
import org.outward.language.ast.Operand;
import org.outward.language.ast.Sign;
import org.outward.language.ast.Signed;

/** Turns a script's formula into one that a table can work out. */
record Formulas(Bindings values) {
    Formula of(org.outward.language.ast.Formula written) {
        if (written instanceof Operand operand) {
            return operand(values.constant(operand.getValue()));
        }
        if (written instanceof Signed signed) {
            return signed.getSign() == Sign.PLUS ? of(signed.getOperand()) : negated(of(signed.getOperand()));
        }
        if (written instanceof Chain chain) {
            return new Formula.Chain(
                    all(chain.getOperands()),
                    chain.getSigns().stream().map(Sign::getLiteral).collect(Collectors.joining()));
        }
        if (written instanceof Call call) {
            return new Formula.Call(FormulaFunction.named(call.getFunction()).orElseThrow(), all(call.getArguments()));
        }
        if (written instanceof Comparison comparison) {
            return new Formula.Comparison(of(comparison.getLeft()), operator(comparison), of(comparison.getRight()));
        }
        if (written instanceof Among among) {
            Formula subject = of(among.getSubject());
            return unless(
                    among.isNegated(),
                    new Formula.Junction(
                            false,
                            all(among.getItems()).stream()
                                    .<Formula>map(item -> new Formula.Comparison(subject, Operator.EQUAL, item))
                                    .toList()));
        }
        if (written instanceof Between between) {
            Formula subject = of(between.getSubject());
            return new Formula.Junction(
                    true,
                    List.of(
                            new Formula.Comparison(subject, Operator.GREATER_OR_EQUAL, of(between.getLow())),
                            new Formula.Comparison(subject, Operator.LESS_OR_EQUAL, of(between.getHigh()))));
        }
        if (written instanceof Missing missing) {
            return unless(missing.isNegated(), new Formula.Missing(of(missing.getSubject())));
        }
        if (written instanceof Not not) {
            return new Formula.Not(of(not.getOperand()));
        }
        return written instanceof AllOf all
                ? new Formula.Junction(true, all(all.getTerms()))
                : new Formula.Junction(false, all(((AnyOf) written).getTerms()));
    }

    private List<Formula> all(List<org.outward.language.ast.Formula> written) {
        return written.stream().map(this::of).toList();
    }

    private static Formula operand(Constant value) {
        Formula.Days days = value.isPeriod() ? new Formula.Days(value.firstDay(), value.lastDay()) : null;
        return switch (value.kind()) {
            case NUMBER -> new Formula.Literal(value.number(), null, days);
            case DATE ->
                new Formula.Literal(
                        value.origin() != null && value.origin().eContainer() instanceof Operand
                                ? value.difference()
                                : null,
                        null,
                        days);
            case TEXT -> new Formula.Quoted(value.text(), new Formula.Literal(null, value.text(), days));
            case COLUMN -> new Formula.Name(value.text());
        };
    }

    /** A negative number stays a literal. */
    private static Formula negated(Formula formula) {
        return formula instanceof Formula.Literal literal && literal.number() != null
                ? new Formula.Literal(-literal.number(), null, null)
                : new Formula.Chain(List.of(new Formula.Literal(0.0, null, null), formula), "-");
    }

    private static Formula unless(boolean negated, Formula condition) {
        return negated ? new Formula.Not(condition) : condition;
    }

    private static Operator operator(Comparison comparison) {
        return switch (comparison.getOperator()) {
            case EQUAL -> Operator.EQUAL;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case LESS -> Operator.LESS;
            case AT_MOST -> Operator.LESS_OR_EQUAL;
            case GREATER -> Operator.GREATER;
            case AT_LEAST -> Operator.GREATER_OR_EQUAL;
        };
    }
}
