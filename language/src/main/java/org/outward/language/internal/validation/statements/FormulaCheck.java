package org.outward.language.internal.validation.statements;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outward.common.English;
import org.outward.common.FormulaFunction;
import org.outward.common.Spelling;
import org.outward.language.Constant;
import org.outward.language.KnownColumn;
import org.outward.language.ast.Among;
import org.outward.language.ast.Between;
import org.outward.language.ast.Call;
import org.outward.language.ast.Chain;
import org.outward.language.ast.Comparison;
import org.outward.language.ast.DateValue;
import org.outward.language.ast.Formula;
import org.outward.language.ast.Missing;
import org.outward.language.ast.Operand;
import org.outward.language.ast.Operator;
import org.outward.language.ast.Signed;
import org.outward.language.ast.Value;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;
import org.outward.language.internal.validation.statements.Sort.Content;

/** Checks that each part of a formula is of the sort that its place needs. */
record FormulaCheck(Values values, DataState data) {
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "ln", "log", "ifelse", "if", "if_else", "if", "cond", "if", "iif", "if", "pmin", "min", "pmax", "max");

    void condition(Formula formula) {
        if (!sort(formula).type().matches(Content.CONDITION)) {
            reporter()
                    .error(
                            "incomplete",
                            formula,
                            text(formula) + " is no condition.",
                            "Go on as in `A > 0`, `A between 1 and 5`, `Region in (\"North\", \"South\")` or `A is missing`.");
        }
    }

    /** For a whole cell, where a quoted name is a text unless a column has it. */
    Sort value(Formula formula) {
        Constant quoted = constant(formula)
                .filter(constant -> constant.kind() == Constant.Kind.TEXT
                        && data.find(constant.text()).isEmpty())
                .orElse(null);
        if (quoted != null) {
            Spelling.closest(
                            quoted.text(),
                            data.list().stream().map(KnownColumn::name).toList())
                    .filter(name -> !Literals.column(name).equals(name))
                    .ifPresent(name -> reporter()
                            .warning(
                                    "text-for-column",
                                    formula,
                                    text(formula) + " names no column, so it is taken as a text.",
                                    Words.didYouMean(Optional.of(Literals.column(name)))));
            return data.complete() ? new Sort(Content.TEXT, null, List.of(quoted.text())) : Sort.UNKNOWN;
        }
        Sort sort = sort(formula);
        if (sort.type() == Content.CONDITION) {
            reporter()
                    .error(
                            "wrong-type",
                            formula,
                            "A condition is no value.",
                            "Say what it should give, as in: if("
                                    + reporter().program().locate(formula).text() + ", 1, 0)");
            return Sort.UNKNOWN;
        }
        return sort;
    }

    private Sort sort(Formula formula) {
        if (formula instanceof Operand operand) {
            return operand(operand.getValue());
        }
        if (formula instanceof Call call) {
            return call(call);
        }
        List<Formula> parts =
                formula.eContents().stream().map(Formula.class::cast).toList();
        if (formula instanceof Chain || formula instanceof Signed) {
            parts.forEach(part -> require(part, Content.NUMBER, "Arithmetic"));
            return Sort.of(Content.NUMBER);
        }
        ComparisonCheck comparisons = new ComparisonCheck(this);
        if (formula instanceof Comparison comparison) {
            comparisons.check(
                    comparison,
                    comparison.getLeft(),
                    List.of(comparison.getRight()),
                    !Set.of(Operator.EQUAL, Operator.NOT_EQUAL).contains(comparison.getOperator()));
        } else if (formula instanceof Among among) {
            new ListCheck(reporter()).check(among.getItems());
            comparisons.check(among, among.getSubject(), among.getItems(), false);
        } else if (formula instanceof Between between) {
            comparisons.check(between, between.getSubject(), List.of(between.getLow(), between.getHigh()), true);
        } else if (formula instanceof Missing missing) {
            compared(missing.getSubject());
        } else {
            parts.forEach(this::condition);
        }
        return Sort.of(Content.CONDITION);
    }

    /** A side of a comparison, where a quoted name is a column. */
    Sort compared(Formula formula) {
        Sort sort = sort(formula);
        if (sort.type() == Content.CONDITION) {
            reporter()
                    .error(
                            "wrong-type",
                            formula,
                            "A condition cannot be compared.",
                            "Join conditions with `and` or `or`.");
        }
        return sort;
    }

    private Sort operand(Value value) {
        if (value instanceof DateValue && values.bindings().constant(value).difference() != null) {
            return Sort.of(Content.NUMBER);
        }
        return values.any(value)
                .map(constant -> switch (constant.kind()) {
                    case NUMBER -> Sort.of(Content.NUMBER);
                    case DATE -> Sort.of(Content.DATE);
                    case TEXT, COLUMN ->
                        columns().find(value, constant.text()).map(Sort::of).orElse(Sort.UNKNOWN);
                })
                .orElse(Sort.UNKNOWN);
    }

    private Sort call(Call call) {
        FormulaFunction function = FormulaFunction.named(call.getFunction()).orElse(null);
        List<Formula> arguments = call.getArguments();
        if (function == null) {
            List<String> known = Arrays.stream(FormulaFunction.values())
                    .map(FormulaFunction::word)
                    .toList();
            Optional<String> guess = Optional.ofNullable(OTHER_NAMES.get(Spelling.fold(call.getFunction())))
                    .or(() -> Spelling.closest(call.getFunction(), known));
            reporter()
                    .error(
                            "unknown-function",
                            reporter().locate(call, ScriptText.firstToken(call)),
                            "There is no function " + Words.code(call.getFunction()) + ".",
                            Words.didYouMean(guess) + Words.theyAre("function", known),
                            guess);
            return Sort.UNKNOWN;
        }
        if (!function.takes(arguments.size())) {
            reporter()
                    .error(
                            "wrong-arguments",
                            call,
                            Words.code(function.word()) + " is not written with " + arguments.size() + " "
                                    + English.plural(arguments.size(), "value") + ".",
                            "Write it like this: " + function.form());
            return Sort.UNKNOWN;
        }
        if (function == FormulaFunction.IF) {
            return choice(arguments);
        }
        new ListCheck(reporter()).check(arguments);
        arguments.forEach(argument -> require(
                argument, function.isPartOfDate() ? Content.DATE : Content.NUMBER, Words.code(function.word())));
        return Sort.of(function.isPartOfDate() ? Content.LABEL : Content.NUMBER);
    }

    private Sort choice(List<Formula> arguments) {
        condition(arguments.get(0));
        Sort yes = value(arguments.get(1));
        Sort no = value(arguments.get(2));
        if (!yes.type().matches(no.type())) {
            reporter()
                    .error(
                            "wrong-type",
                            arguments.get(2),
                            "One outcome of this `if` gives " + yes.type().content + ", and the other "
                                    + no.type().content + ".",
                            "Give both the same sort of value.");
        }
        if (yes.type() != no.type()) {
            return Sort.of(
                    yes.type() == Content.UNKNOWN
                                    || no.type() == Content.UNKNOWN
                                    || !yes.type().matches(no.type())
                            ? Content.UNKNOWN
                            : Content.NUMBER);
        }
        return new Sort(yes.type(), null, Sort.union(yes.labels(), no.labels()));
    }

    private void require(Formula formula, Content needed, String user) {
        Content found = sort(formula).type();
        if (!found.matches(needed)) {
            String fix = found == Content.CONDITION
                    ? "Say what it should give, as in `if(A > 0, 1, 0)`."
                    : found == Content.DATE
                            ? "A part of a date is a number, as in `year(Date)`."
                            : needed == Content.DATE
                                    ? "Name a column of dates."
                                    : "A text can be tested, as in `if(Region = \"North\", 1, 0)`.";
            reporter()
                    .error(
                            "wrong-type",
                            formula,
                            user + " needs " + needed.content + ", and " + text(formula)
                                    + (found == Content.CONDITION ? " is " : " holds ") + found.content + ".",
                            fix);
        }
    }

    /** The value of a formula that is a single one, unchecked. */
    Optional<Constant> constant(Formula formula) {
        return formula instanceof Operand operand ? values.bindings().find(operand.getValue()) : Optional.empty();
    }

    ColumnCheck columns() {
        return new ColumnCheck(values, data);
    }

    Reporter reporter() {
        return values.reporter();
    }

    String text(Formula formula) {
        return Words.code(reporter().program().locate(formula).text());
    }
}
