package org.outward.language.internal.validation.statements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.outward.common.CalendarUnit;
import org.outward.common.Spelling;
import org.outward.language.Constant;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.ast.ColumnChoice;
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

    /** What a word after {@code by} means. Neither is set where that cannot be known. */
    record Key(@Nullable CalendarUnit period, @Nullable KnownColumn column) {}

    Key key(Value value) {
        String name = values.column(value).orElse(null);
        if (name == null) {
            return new Key(null, null);
        }
        Optional<CalendarUnit> period = values.bindings().constant(value).kind() == Constant.Kind.TEXT
                ? Optional.empty()
                : CalendarUnit.meantBy(
                        name,
                        data.dated(),
                        data.list().stream().map(KnownColumn::name).toList());
        period.ifPresent(unit -> requireDates(value, "Matching rows by " + unit.word(), ""));
        if (period.isEmpty()
                && data.complete()
                && data.dated()
                && data.find(name).isEmpty()) {
            Spelling.closest(
                            name.replaceFirst("(?i)(?<=week|month|quarter|year)(ly|s)$", ""),
                            Arrays.stream(CalendarUnit.values())
                                    .map(CalendarUnit::word)
                                    .toList())
                    .ifPresent(word -> reporter.error(
                            "unknown-column",
                            reporter.program().locate(value),
                            "There is no column or period " + shown(name) + ".",
                            Words.didYouMean(Optional.of(word))
                                    + "The periods are `day`, `week`, `month`, `quarter` and `year`.",
                            Optional.of(word).filter(text -> isLiteral(value))));
        }
        return new Key(
                period.orElse(null),
                period.isPresent() ? null : find(value, name).orElse(null));
    }

    Optional<KnownColumn> any(@Nullable Value value) {
        return value == null ? Optional.empty() : values.column(value).flatMap(name -> find(value, name));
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
            return data.complete() ? column : Optional.of(KnownColumn.made(name.get(), DataCatalog.Kind.NUMBER, ""));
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

    Optional<KnownColumn> find(Value value, String name) {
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

    void warnIfHidden(Value value, String meaning) {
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

    boolean isLiteral(Value value) {
        return value.equals(values.bindings().constant(value).origin());
    }

    static String shown(String name) {
        return Words.code(Literals.column(name));
    }
}
