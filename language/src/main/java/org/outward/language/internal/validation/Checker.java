package org.outward.language.internal.validation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.ast.Statement;
import org.outward.language.internal.Limits;
import org.outward.language.internal.scoping.Declarations;

/** Runs all checks on a program. */
public final class Checker {
    /** The problems, and the columns that each statement can name. */
    public record Findings(List<Problem> problems, Map<Statement, List<KnownColumn>> columns) {}

    private Checker() {}

    /** {@code settings} are the names of the parameters that were set from outside. */
    public static Findings check(Program program, Set<String> settings, DataCatalog catalog) {
        Reporter reporter = new Reporter(program);
        if (program.sources().size() > Limits.IMPORTED_FILES + 1) {
            reporter.error(
                    "too-many-imports",
                    Declarations.of(program.script()).imports().get(0),
                    "This script imports more than " + Limits.IMPORTED_FILES
                            + " others, counting those that they import.",
                    "Gather the recipes in fewer files.");
            return new Findings(reporter.problems(), Map.of());
        }
        program.sources().forEach(source -> new SyntaxCheck(source, reporter).check());
        new ImportCheck(reporter).check();
        DeclarationCheck declarations = new DeclarationCheck(reporter);
        if (reporter.problems().stream().noneMatch(Problem::isError)) {
            declarations.checkSettings(settings);
        }
        program.sources().forEach(source -> declarations.check(source.script()));
        Map<Statement, List<KnownColumn>> columns = reporter.isFull() ? Map.of() : new Walk(reporter, catalog).walk();
        return new Findings(reporter.problems(), columns);
    }
}
