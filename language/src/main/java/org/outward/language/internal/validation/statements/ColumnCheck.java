package org.outward.language.internal.validation.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.outward.common.Spelling;
import org.outward.language.Constant;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.ast.ColumnChoice;
import org.outward.language.ast.Comparison;
import org.outward.language.ast.Condition;
import org.outward.language.ast.Operator;
import org.outward.language.ast.Value;
import org.outward.language.ast.Variable;
import org.outward.language.internal.scoping.Names;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Checks the columns that a statement names against the data. */
final class ColumnCheck {
    private final Values values;
    private final Reporter reporter;
    private final DataState data;

    ColumnCheck(Values values, DataState data) {
        this.values = values;
        this.reporter = values.reporter();
        this.data = data;
    }

    /** The data with just these columns in use, under the names that {@code as} gives them. */
    DataState choose(List<Value> names) {
        List<KnownColumn> chosen = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Value written : names) {
            Value alias = written.eContainer() instanceof ColumnChoice choice ? choice.getAlias() : null;
            Optional<KnownColumn> column = analysable(written);
            Optional<String> name = alias == null ? column.map(KnownColumn::name) : values.column(alias);
            if (column.isEmpty() || name.isEmpty()) {
                return data.uncertain();
            }
            if (name.get().isBlank() || !taken.add(Spelling.fold(name.get()))) {
                reporter.error(
                        "duplicate-column",
                        alias == null ? written : alias,
                        name.get().isBlank()
                                ? "A column needs a name."
                                : "Two of these columns are called " + shown(name.get()) + ".",
                        "Choose each column once, and give each a name of its own.");
                return data.uncertain();
            }
            chosen.add(column.get().as(name.get(), true));
        }
        return data.using(chosen);
    }

    void condition(Condition condition) {
        if (condition instanceof Comparison comparison) {
            comparison(comparison);
        }
        for (EObject part : condition.eContents()) {
            if (part instanceof Condition term) {
                condition(term);
            }
        }
    }

    void requireDates(EObject place, String subject, String alternative) {
        if (data.surelyLacksDates()) {
            reporter.error(
                    "needs-dates",
                    place,
                    subject + " needs dates, and the data has none.",
                    "If the file has a column of dates, name it, as in `load data \"file.csv\" date Day`. "
                            + alternative);
        }
    }

    Optional<KnownColumn> analysable(Value value) {
        Optional<String> name = values.column(value);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Optional<KnownColumn> column = find(value, name.get());
        if (column.isEmpty()) {
            return data.complete()
                    ? column
                    : Optional.of(new KnownColumn(name.get(), DataCatalog.Kind.NUMBER, true, null, name.get()));
        }
        if (!column.get().holdsNumbers()) {
            List<String> numbers = data.list().stream()
                    .filter(other -> other.kind() == DataCatalog.Kind.NUMBER)
                    .map(other -> Literals.column(other.name()))
                    .toList();
            reporter.error(
                    "not-numbers",
                    value,
                    "The column " + shown(column.get().name()) + " holds "
                            + column.get().content() + ", and only numbers can be analysed.",
                    numbers.isEmpty() ? "The file has no number columns." : Words.theyAre("number column", numbers));
            return Optional.empty();
        }
        return column;
    }

    private void comparison(Comparison comparison) {
        Value right = comparison.getValue();
        Optional<KnownColumn> left =
                values.column(comparison.getColumn()).flatMap(name -> find(comparison.getColumn(), name));
        Constant other = values.any(right).orElse(null);
        if (other == null) {
            return;
        }
        warnIfHidden(right, other.text());
        String holds = left.map(KnownColumn::content).orElse("");
        String given = switch (other.kind()) {
            case NUMBER -> "numbers";
            case DATE -> "dates";
            case TEXT -> "text";
            case COLUMN -> otherColumn(right, other.text(), holds);
        };
        boolean isDate = holds.equals("dates") && Literals.period(other.text()).isPresent();
        if (left.isEmpty() || given.isEmpty() || isDate) {
            return;
        }
        if (other.kind() == Constant.Kind.COLUMN && left.equals(data.find(other.text()))) {
            reporter.warning(
                    "self-comparison",
                    comparison,
                    "This compares the column " + shown(left.get().name())
                            + " with itself, so it cannot tell rows apart.",
                    "To go through the values of a column, list them, as in "
                            + Words.code(
                                    "for each value in " + (holds.equals("text") ? "\"North\", \"South\"" : "1, 2"))
                            + ".");
        }
        String subject = "The column " + shown(left.get().name()) + " holds " + holds;
        if (!given.equals(holds)) {
            String example = holds.equals("text")
                    ? "a text such as \"North\""
                    : holds.equals("dates") ? "a date such as 2009-12-31" : "a number such as 0";
            reporter.error(
                    "wrong-type",
                    right,
                    subject + ", so it cannot be compared with "
                            + Words.code(reporter.program().locate(right).text()) + ".",
                    "Compare it with " + example + ", or with another column of " + holds + ".");
        } else if (holds.equals("text")
                && !Set.of(Operator.EQUAL, Operator.NOT_EQUAL).contains(comparison.getOperator())) {
            reporter.error("wrong-type", comparison, subject + ", which has no order.", "Compare it with `=` or `!=`.");
        }
    }

    private String otherColumn(Value value, String name, String leftHolds) {
        if (leftHolds.equals("text")
                && data.find(name).isEmpty()
                && data.complete()
                && isLiteral(value)
                && !values.unknown().mayBeDeclared(name)) {
            String quoted = Literals.quoted(name);
            reporter.error(
                    "missing-quotes",
                    reporter.program().locate(value),
                    "There is no column or parameter " + shown(name) + ".",
                    "If it is a text, write " + Words.code(quoted) + ".",
                    Optional.of(quoted));
        }
        return find(value, name).map(KnownColumn::content).orElse("");
    }

    private Optional<KnownColumn> find(Value value, String name) {
        warnIfHidden(value, name);
        Optional<KnownColumn> column = data.find(name);
        boolean excused = values.bindings().constant(value).kind() == Constant.Kind.COLUMN
                && values.unknown().mayBeDeclared(name);
        if (column.isEmpty() && data.complete() && !excused && !reporter.isFull()) {
            List<String> names = data.list().stream().map(KnownColumn::name).toList();
            List<String> variables = isLiteral(value)
                    ? Names.variables(value).stream().map(Variable::getName).toList()
                    : List.of();
            Optional<String> guess =
                    Spelling.closest(name, names).map(Literals::column).or(() -> Spelling.closest(name, variables));
            String known = names.isEmpty()
                    ? "The file has none."
                    : Words.theyAre(
                            "column", names.stream().map(Literals::column).toList());
            reporter.error(
                    "unknown-column",
                    reporter.program().locate(value),
                    "There is no column " + shown(name) + ".",
                    Words.didYouMean(guess) + known,
                    guess.filter(text -> isLiteral(value)));
        }
        return column;
    }

    private void warnIfHidden(Value value, String meaning) {
        if (isLiteral(value)) {
            return;
        }
        String written = Names.reference(value).getText();
        if (data.find(written).filter(column -> column.name().equals(written)).isPresent()
                && !Spelling.fold(meaning).equals(Spelling.fold(written))) {
            reporter.warning(
                    "hidden-column",
                    value,
                    Words.code(written) + " is both a parameter and a column. Here it is the parameter.",
                    "Give the parameter another name.");
        }
    }

    private boolean isLiteral(Value value) {
        return value.equals(values.bindings().constant(value).origin());
    }

    private static String shown(String name) {
        return Words.code(Literals.column(name));
    }
}
