package org.outward.language.internal.validation.statements;

import java.util.Objects;
import org.eclipse.xtext.util.Exceptions;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.outward.language.ast.DataSource;
import org.outward.language.ast.Statement;
import org.outward.language.internal.validation.reporting.Reporter;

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

    /** Xtext would swallow a NullPointerException, and with it the rest of a check. */
    @Override
    protected void handleExceptionDuringValidation(Throwable fault) {
        Exceptions.throwUncheckedException(fault);
    }
}
