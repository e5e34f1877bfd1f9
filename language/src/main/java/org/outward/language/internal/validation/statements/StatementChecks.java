package org.outward.language.internal.validation.statements;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.Exceptions;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.jspecify.annotations.Nullable;
import org.outward.language.Constant;
import org.outward.language.ast.DataSource;
import org.outward.language.ast.ExportContours;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Value;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/**
 * The {@code @Check} methods for some statements, one for each: their order is not defined. One instance serves all
 * threads, so whatever a check knows comes from its {@link Visit}.
 */
abstract class StatementChecks extends AbstractDeclarativeValidator {
    Visit visit() {
        return (Visit) Objects.requireNonNull(getContext().get(Visit.class));
    }

    DataState data() {
        return visit().before;
    }

    Values values() {
        return visit().around.values();
    }

    Reporter reporter() {
        return values().reporter();
    }

    ColumnCheck columns() {
        return new ColumnCheck(values(), data());
    }

    String text(Statement statement) {
        return reporter().program().locate(statement).text();
    }

    /** Checks a file that the statement reads, and gives its columns. */
    DataState read(DataSource source) {
        visit().nameable = new SourceCheck(values(), visit().around.catalog()).read(source);
        return visit().nameable;
    }

    /** Checks the two ends of a period, either of which may be absent, and that the rows have dates. */
    void period(Statement statement, @Nullable Value start, @Nullable Value end, String purpose) {
        Optional<Constant> from = values().date(start, "The start of the period");
        Optional<Constant> to = values().date(end, "The end of the period");
        if (from.isPresent()
                && to.isPresent()
                && from.get().firstDay().isAfter(to.get().lastDay())) {
            reporter()
                    .error(
                            "empty-period",
                            statement,
                            "This period ends before it starts.",
                            "Write the earlier date after `from`.");
        }
        columns().requireDates(statement, purpose, "");
    }

    void contours(Statement statement, List<Value> orders) {
        orders.forEach(order -> values().share(order, "The order of a contour", "0.5 or 50%"));
        requireTwoColumns(statement);
    }

    void requireTwoColumns(Statement statement) {
        if (data().dimension() != 0 && data().dimension() != 2) {
            wrongDimension(
                    statement,
                    (statement instanceof ExportContours ? "Contours need" : "This chart needs")
                            + " exactly two columns");
        }
    }

    void wrongDimension(Statement statement, String need) {
        String two = data().inUse()
                .limit(2)
                .map(column -> Literals.column(column.name()))
                .collect(Collectors.joining(", "));
        reporter()
                .error(
                        "wrong-dimension",
                        statement,
                        need + ", and " + data().dimension() + (data().dimension() == 1 ? " is" : " are") + " in use.",
                        data().dimension() == 1
                                ? "Load a second column, or remove this line."
                                : "Choose some first, with a line such as " + Words.code("use columns " + two) + ".");
    }

    /** Xtext would swallow a NullPointerException, and with it the rest of a check. */
    @Override
    protected void handleExceptionDuringValidation(Throwable fault) {
        Exceptions.throwUncheckedException(fault);
    }
}
