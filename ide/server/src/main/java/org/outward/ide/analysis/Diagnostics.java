package org.outward.ide.analysis;

import java.util.ArrayList;
import java.util.List;
import org.outward.ide.analysis.Diagnostic.Fix;
import org.outward.ide.analysis.Diagnostic.Related;
import org.outward.language.Location;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Span;

/** Puts a program's problems on the lines of its main script. */
public record Diagnostics(Program program, Places places) {
    public List<Diagnostic> of(List<Problem> problems) {
        return problems.stream().map(this::diagnostic).toList();
    }

    private Diagnostic diagnostic(Problem problem) {
        Location at = problem.location();
        String message = problem.fix().isBlank() ? problem.message() : problem.message() + "\n" + problem.fix();
        List<Fix> fixes = new ArrayList<>();
        List<Related> related = new ArrayList<>();
        Location shown = at;
        if (source(at).equals(program.main())) {
            for (String text : problem.replacements()) {
                fixes.add(new Fix(
                        "Change to " + text.strip().replaceAll("\\s*\\R\\s*", " / "), new Edit(Span.of(at), text)));
            }
        } else {
            shown = program.placeInMain(problem);
            message = "In " + at.file() + ", line " + at.line() + ": " + message;
            related.add(related(at, "The problem is here."));
        }
        for (Location call : problem.calledFrom()) {
            if (!call.equals(shown)) {
                related.add(related(call, "The recipe is run from here."));
            }
        }
        return new Diagnostic(
                Span.of(shown), Math.max(1, shown.line()), problem.isError(), problem.code(), message, fixes, related);
    }

    private Source source(Location location) {
        return program.sources().stream()
                .filter(source -> source.holds(location))
                .findFirst()
                .orElse(program.main());
    }

    private Related related(Location location, String message) {
        return new Related(places.of(source(location), Span.of(location)), message);
    }
}
