package org.outward.interpreter.internal.progress;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.outward.language.ast.Block;
import org.outward.language.ast.Run;
import org.outward.language.ast.Statement;

/** The statements outside blocks that have yet to start, so that several waits of half a minute are foreseen as one. */
final class Agenda {
    /** Looking to the end of a very long script, from each of its lines, would itself be a wait. */
    private static final int HORIZON = 200;

    private final Deque<Statement> coming = new ArrayDeque<>();

    /** Puts a script, or the body of a recipe, before all else. */
    void insert(List<Statement> statements) {
        for (int at = statements.size() - 1; at >= 0; at--) {
            coming.addFirst(statements.get(at));
        }
    }

    /**
     * Takes the next statement off, and returns how many times its work the later ones will take at least. That is known
     * only if it makes a fit, and only for as long as their fits are of the same size.
     */
    double advance(boolean fitted) {
        Statement next = coming.removeFirst();
        if (fitted || !Effort.needsFit(next)) {
            return 0;
        }
        Effort effort = new Effort(false);
        double own = effort.of(next);
        double later = coming.stream()
                .flatMap(Agenda::inPlace)
                .limit(HORIZON)
                .takeWhile(statement -> !Effort.resizesAFit(statement))
                .filter(statement -> !(statement instanceof Block || Effort.fitsOtherRows(statement)))
                .mapToDouble(effort::leastOf)
                .sum();
        return later / own;
    }

    private static Stream<Statement> inPlace(Statement statement) {
        return statement instanceof Run run
                ? run.getRecipe().getBody().stream().flatMap(Agenda::inPlace)
                : Stream.of(statement);
    }
}
