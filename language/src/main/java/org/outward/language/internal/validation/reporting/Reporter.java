package org.outward.language.internal.validation.reporting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.outward.language.Location;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Run;
import org.outward.language.internal.Limits;

/** Collects problems, one to a line, each with the runs that led to it. */
public final class Reporter {
    private record LineKey(String file, int line, Problem.Severity severity) {}

    private record Cause(Location outermostRun, String code, String fix) {}

    private final Program program;
    private final Set<Cause> causes = new HashSet<>();
    private final Deque<Run> callers = new ArrayDeque<>();
    private final Map<LineKey, List<Problem>> byLine = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> muted = new HashSet<>();
    private int errors;

    public Reporter(Program program) {
        this.program = program;
    }

    public Program program() {
        return program;
    }

    /** The runs that are being written out, innermost first. */
    public Deque<Run> callers() {
        return callers;
    }

    /** Drops problems of these sorts from now on, as they would only follow from one already reported. */
    public void mute(String... codes) {
        muted.addAll(List.of(codes));
    }

    public boolean isFull() {
        return errors >= Limits.PROBLEMS;
    }

    public Location locate(EObject owner, INode token) {
        return program.sourceOf(owner).locate(token.getOffset(), token.getLength());
    }

    public void error(String code, EObject node, String message, String fix) {
        error(code, program.locate(node), message, fix, Optional.empty());
    }

    public void error(String code, Location place, String message, String fix, Optional<String> replacement) {
        add(Problem.Severity.ERROR, code, place, message, fix, replacement);
    }

    public void warning(String code, EObject node, String message, String fix) {
        warning(code, program.locate(node), message, fix, Optional.empty());
    }

    public void warning(String code, Location place, String message, String fix, Optional<String> replacement) {
        add(Problem.Severity.WARNING, code, place, message, fix, replacement);
    }

    /** Sorted by the main script's lines. */
    public List<Problem> problems() {
        return problems.stream()
                .sorted(Comparator.comparingInt(
                        problem -> program.placeInMain(problem).line()))
                .toList();
    }

    private void add(
            Problem.Severity severity,
            String code,
            Location place,
            String message,
            String fix,
            Optional<String> replacement) {
        boolean isError = severity == Problem.Severity.ERROR;
        if (muted.contains(code) || (isError ? isFull() : problems.size() - errors >= Limits.PROBLEMS)) {
            return;
        }
        // A value that a run passes on is reported where it is written, and that run is then no caller.
        List<Location> calledFrom = callers.stream()
                .dropWhile(run -> !contains(run.getRecipe(), place))
                .map(program::locate)
                .toList();
        // One wrong argument is one problem, however many lines of the recipe use it.
        if (!calledFrom.isEmpty() && !causes.add(new Cause(calledFrom.get(calledFrom.size() - 1), code, fix))) {
            return;
        }
        List<Problem> sameLine =
                byLine.computeIfAbsent(new LineKey(place.file(), place.line(), severity), key -> new ArrayList<>());
        for (Problem earlier : place.line() == 0 ? List.<Problem>of() : sameLine) {
            if (calledFrom.isEmpty()
                    || earlier.calledFrom().equals(calledFrom)
                    || earlier.message().equals(message)) {
                return;
            }
        }
        Problem problem = new Problem(
                severity,
                code,
                place,
                message,
                fix.strip(),
                replacement.stream().toList(),
                calledFrom);
        sameLine.add(problem);
        problems.add(problem);
        errors += isError ? 1 : 0;
    }

    private boolean contains(Recipe recipe, Location place) {
        return program.sourceOf(recipe).name().equals(place.file())
                && NodeModelUtils.getNode(recipe).getTextRegion().contains(place.offset());
    }
}
