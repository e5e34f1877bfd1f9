package org.outward.language.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.outward.language.DataCatalog;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.ScriptText;

/** Runs all checks on a program. */
public final class Checker {
    private Checker() {}

    public static List<Problem> check(Program program, Set<String> settings, DataCatalog catalog) {
        List<Problem> problems = new ArrayList<>();
        for (Source source : program.sources()) {
            for (Line line : ScriptText.of(source.script()).lines()) {
                if (line.fault() != Line.Fault.NONE) {
                    problems.add(new Problem(
                            Problem.Severity.ERROR,
                            "syntax",
                            source.locate(line.code().get(0).offset(), Integer.MAX_VALUE),
                            "This line is not a statement.",
                            "Check its spelling.",
                            List.of(),
                            List.of()));
                }
            }
        }
        return problems;
    }
}
