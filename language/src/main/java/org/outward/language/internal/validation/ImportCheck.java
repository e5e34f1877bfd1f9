package org.outward.language.internal.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.outward.common.Spelling;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.ast.BrokenBlock;
import org.outward.language.ast.BrokenLine;
import org.outward.language.ast.Import;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Script;
import org.outward.language.ast.Statement;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.scoping.ScriptSet;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Checks that imports can be found, form no circle, and bring nothing that would be ignored unawares. */
final class ImportCheck {
    private final Reporter reporter;
    private final Program program;
    private final List<Script> chain = new ArrayList<>();
    private final Set<Script> visited = new HashSet<>();

    ImportCheck(Reporter reporter) {
        this.reporter = reporter;
        this.program = reporter.program();
    }

    void check(Script script) {
        visited.add(script);
        chain.add(script);
        Declarations declarations = Declarations.of(script);
        for (Import statement : declarations.imports()) {
            ScriptSet.Outcome outcome = declarations.outcome(statement);
            Script imported = outcome.script();
            if (imported == null) {
                missing(statement, outcome.fault());
            } else if (chain.contains(imported)) {
                circular(statement, imported);
            } else if (!visited.contains(imported)) {
                warnOfIdleLines(statement, imported);
                check(imported);
            }
        }
        chain.remove(script);
    }

    private void missing(Import statement, String fault) {
        Optional<String> guess = Spelling.closest(
                        statement.getPath(), List.of(ScriptSet.STANDARD_RECIPES, "standard.risk"))
                .map(name -> Literals.quoted(ScriptSet.STANDARD_RECIPES));
        reporter.error(
                "missing-import",
                reporter.locate(statement, NodeModelUtils.getNode(statement).getLastChild()),
                fault,
                statement.getPath().matches(Translation.FILE)
                        ? "For data, write: load data " + Literals.quoted(statement.getPath())
                        : Words.didYouMean(guess)
                                + "A script's name is read from the folder of the script that imports it.",
                guess);
    }

    private void circular(Import statement, Script imported) {
        List<String> names = new ArrayList<>();
        for (Script script : chain.subList(chain.indexOf(imported), chain.size())) {
            names.add(program.sourceOf(script).name());
        }
        names.add(names.get(0));
        reporter.error(
                "circular-import",
                statement,
                "This import is circular: " + names.get(0) + " imports "
                        + String.join(", which imports ", names.subList(1, names.size())) + ".",
                "Remove this line, or move what the scripts share into one that imports none of them.");
    }

    private void warnOfIdleLines(Import statement, Script imported) {
        for (Statement line : imported.getStatements()) {
            boolean counts = line instanceof Recipe || line instanceof Parameter || line instanceof Import;
            if (!counts && !(line instanceof BrokenLine || line instanceof BrokenBlock)) {
                Location place = program.locate(line);
                reporter.warning(
                        "import-does-not-run",
                        statement,
                        "Only the recipes and parameters of " + place.file()
                                + " are imported. Its other lines, such as line " + place.line() + ", do not run.",
                        "To use them here, put them into a recipe and `run` it.");
                return;
            }
        }
    }
}
