package org.outward.data.internal.formula;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outward.common.FormulaFunction;
import org.outward.common.SizeLimits;
import org.outward.common.Spelling;
import org.outward.common.Warning;
import org.outward.data.ColumnKind;
import org.outward.data.Condition.Operator;
import org.outward.data.internal.Column;
import org.outward.data.internal.Words;
import org.outward.data.internal.formula.Term.Content;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.RowOrigin;
import org.outward.data.internal.operations.UnitWarnings;

/**
 * Turns formulas into terms over one table. A condition on a missing value is unknown, and so is its negation. Only what a
 * row needs is worked out, so {@code if} and {@code and} can guard a division.
 */
final class Evaluator {
    final Texts texts = new Texts();
    final Set<Warning> warnings = new LinkedHashSet<>();

    /** The columns that the formulas have named. */
    final Set<DataField> inputs = new LinkedHashSet<>();

    private final DataFrame frame;

    Evaluator(DataFrame frame) {
        this.frame = frame;
    }

    Term condition(Formula formula) {
        return require(term(formula), Content.CONDITION);
    }

    /** For a whole cell, where a quoted name is a text unless a column has it. */
    Term value(Formula formula) {
        Term term = term(
                formula instanceof Formula.Quoted quoted && !frame.has(quoted.text()) ? quoted.literal() : formula);
        if (term.type() == Content.CONDITION) {
            throw term.mismatch();
        }
        return term;
    }

    private Term term(Formula formula) {
        if (formula instanceof Formula.Name name) {
            return column(name.column());
        }
        if (formula instanceof Formula.Quoted quoted) {
            return column(quoted.text());
        }
        if (formula instanceof Formula.Literal literal) {
            return Stream.of(Content.NUMBER, Content.TEXT, Content.DATE)
                    .flatMap(type -> literal(literal, type).stream())
                    .findFirst()
                    .orElseThrow();
        }
        if (formula instanceof Formula.Chain chain) {
            return new Arithmetic(frame).chain(numbers(chain.operands()), chain.signs());
        }
        if (formula instanceof Formula.Call call) {
            return call(call.function(), call.arguments());
        }
        if (formula instanceof Formula.Comparison comparison) {
            return comparison(comparison);
        }
        if (formula instanceof Formula.Junction junction) {
            return junction(junction);
        }
        if (formula instanceof Formula.Not not) {
            Term inner = condition(not.condition());
            return Term.of(Content.CONDITION, row -> 1 - inner.at(row));
        }
        Term subject = term(((Formula.Missing) formula).subject());
        return Term.of(Content.CONDITION, row -> Double.isNaN(subject.at(row)) ? 1 : 0);
    }

    private Term column(String name) {
        DataField field = frame.find(name);
        RowOrigin origin = frame.originOf(field);
        origin.requireSound(field.column());
        inputs.add(field);
        if (field.column() instanceof Column.Dates dates) {
            return new Term(
                    Content.DATE,
                    row -> {
                        int day = dates.days()[origin.fileRow(row)];
                        return day == Column.Dates.NONE ? Double.NaN : day;
                    },
                    field);
        }
        if (field.column() instanceof Column.Texts cells) {
            return new Term(
                    Content.TEXT,
                    row -> {
                        String text = cells.values()[origin.fileRow(row)];
                        return text.isEmpty() ? Double.NaN : texts.number(text);
                    },
                    field);
        }
        boolean label =
                field.column().kind() == ColumnKind.LABEL && !frame.used().contains(field);
        return new Term(label ? Content.LABEL : Content.NUMBER, row -> frame.value(field, row), field);
    }

    private Optional<Term> literal(Formula.Literal literal, Content type) {
        Optional<Double> value = switch (type) {
            case NUMBER, LABEL -> Optional.ofNullable(literal.number());
            case TEXT -> Optional.ofNullable(literal.text()).map(texts::number);
            case DATE ->
                Optional.ofNullable(literal.days())
                        .map(days -> (double) days.first().toEpochDay());
            case CONDITION -> Optional.empty();
        };
        return value.map(constant -> Term.constant(type, constant));
    }

    private List<Term> numbers(List<Formula> formulas) {
        return formulas.stream()
                .map(formula -> require(term(formula), Content.NUMBER))
                .toList();
    }

    private static Term require(Term term, Content type) {
        if (!term.type().matches(type)) {
            throw term.mismatch();
        }
        return term;
    }

    private Term call(FormulaFunction function, List<Formula> arguments) {
        if (function == FormulaFunction.IF) {
            Term test = condition(arguments.get(0));
            Term yes = value(arguments.get(1));
            Term no = require(value(arguments.get(2)), yes.type());
            return Term.of(yes.type() == no.type() ? yes.type() : Content.NUMBER, row -> {
                double holds = test.at(row);
                return Double.isNaN(holds) ? holds : (holds == 1 ? yes : no).at(row);
            });
        }
        if (!function.isPartOfDate()) {
            return new Arithmetic(frame).call(function, numbers(arguments));
        }
        Term date = require(term(arguments.get(0)), Content.DATE);
        TemporalField part = function == FormulaFunction.YEAR
                ? ChronoField.YEAR
                : function == FormulaFunction.MONTH ? ChronoField.MONTH_OF_YEAR : IsoFields.QUARTER_OF_YEAR;
        return Term.of(Content.LABEL, row -> {
            double day = date.at(row);
            return Double.isNaN(day) ? day : LocalDate.ofEpochDay((long) day).get(part);
        });
    }

    private Term junction(Formula.Junction junction) {
        List<Term> terms = junction.terms().stream().map(this::condition).toList();
        double decisive = junction.all() ? 0 : 1;
        return Term.of(Content.CONDITION, row -> {
            double truth = 1 - decisive;
            for (Term term : terms) {
                double holds = term.at(row);
                if (holds == decisive) {
                    return decisive;
                }
                truth = Double.isNaN(holds) ? holds : truth;
            }
            return truth;
        });
    }

    /** A literal is read as what the other side holds. Beside a number, a quoted name is a column. */
    private Term comparison(Formula.Comparison comparison) {
        Operator operator = comparison.operator();
        if (comparison.left() instanceof Formula.Literal && !(comparison.right() instanceof Formula.Literal)) {
            Formula subject = comparison.right();
            Formula literal = comparison.left();
            return comparison(new Formula.Comparison(subject, mirrored(operator), literal));
        }
        Term left = term(comparison.left());
        if (left.type() == Content.CONDITION
                || (left.type() == Content.TEXT && operator != Operator.EQUAL && operator != Operator.NOT_EQUAL)) {
            throw left.mismatch();
        }
        Formula other = comparison.right() instanceof Formula.Quoted quoted
                        && !left.type().isNumeric()
                ? quoted.literal()
                : comparison.right();
        Term right = other instanceof Formula.Literal literal
                ? literal(literal, left.type()).orElseThrow(left::mismatch)
                : term(other);
        if (!left.type().matches(right.type())) {
            throw left.mismatch();
        }
        warnOfSlips(left, other, right);
        // A date may name a whole month: "= 2009-12" is any day of it, and "> 2009-12" starts after its last.
        long width = left.type() == Content.DATE && other instanceof Formula.Literal literal && literal.days() != null
                ? ChronoUnit.DAYS.between(literal.days().first(), literal.days().last())
                : 0;
        return Term.of(Content.CONDITION, row -> {
            double a = left.at(row);
            double b = right.at(row);
            if (Double.isNaN(a) || Double.isNaN(b)) {
                return Double.NaN;
            }
            int order =
                    left.type() == Content.TEXT ? (texts.areAlike(a, b) ? 0 : 1) : a < b ? -1 : a > b + width ? 1 : 0;
            return holds(operator, order) ? 1 : 0;
        });
    }

    private static Operator mirrored(Operator operator) {
        return switch (operator) {
            case LESS -> Operator.GREATER;
            case LESS_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
            case GREATER -> Operator.LESS;
            case GREATER_OR_EQUAL -> Operator.LESS_OR_EQUAL;
            case EQUAL, NOT_EQUAL -> operator;
        };
    }

    private static boolean holds(Operator operator, int order) {
        return switch (operator) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
        };
    }

    private void warnOfSlips(Term left, Formula other, Term right) {
        DataField field = left.field();
        if (field == null || (right.field() == null && !(other instanceof Formula.Literal))) {
            inputs.forEach(input -> UnitWarnings.ofArithmetic(input).ifPresent(warnings::add));
        } else if (right.field() != null) {
            UnitWarnings.ofTest(field, right.field()).ifPresent(warnings::add);
        } else if (other instanceof Formula.Literal literal && left.type().isNumeric()) {
            UnitWarnings.ofTest(frame, field, Objects.requireNonNull(literal.number()))
                    .ifPresent(warnings::add);
        } else if (other instanceof Formula.Literal literal && field.column() instanceof Column.Texts cells) {
            warnIfAbsent(field, cells, Objects.requireNonNull(literal.text()));
        }
    }

    /** A blank text matches no cell on purpose, so that != "" keeps the rows that have any. */
    private void warnIfAbsent(DataField field, Column.Texts cells, String text) {
        String key = Spelling.fold(text);
        if (!text.isBlank()
                && Arrays.stream(cells.values())
                        .distinct()
                        .noneMatch(value -> Spelling.fold(value).equals(key))) {
            List<String> some = Arrays.stream(cells.values())
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .limit(SizeLimits.GROUPS)
                    .sorted()
                    .toList();
            String absent = Words.quote(text) + " in " + Words.column(field.name());
            warnings.add(new Warning(
                    Keeping.ABSENT_TEXT + " " + absent,
                    "No row has " + absent + ". " + Words.didYouMean(text, some, Words::quote) + "Its values are "
                            + Words.list(some.stream().map(Words::quote).toList()) + "."));
        }
    }
}
