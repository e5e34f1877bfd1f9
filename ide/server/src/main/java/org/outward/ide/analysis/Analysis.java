package org.outward.ide.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outward.common.Spelling;
import org.outward.ide.data.BackgroundReader;
import org.outward.ide.data.KnownFile;
import org.outward.language.DataCatalog;
import org.outward.language.DataCatalog.Answer;
import org.outward.language.DataCatalog.Columns;
import org.outward.language.DataCatalog.NotKnown;
import org.outward.language.DataRequest;
import org.outward.language.Problem;
import org.outward.language.Program;

/**
 * A draft, parsed and checked with what was known of its data at the time.
 *
 * @param program its own problems may rest on a peek, and are not for showing
 * @param problems those of {@code outward check}, less those that depend on rows not yet read
 * @param requests the data that the check asked about
 */
public record Analysis(Draft draft, Program program, List<Problem> problems, Set<DataRequest> requests) {
    /** A small file is read in this time, which spares its script a second check. */
    private static final Duration PATIENCE = Duration.ofMillis(25);

    static Analysis of(Draft draft, BackgroundReader reader) {
        Map<DataRequest, Answer> answers = new HashMap<>();
        Map<DataRequest, Columns> glimpses = new HashMap<>();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        DataCatalog certain = request -> answers.computeIfAbsent(request, key -> {
            KnownFile known = reader.known(key);
            known.await(PATIENCE, deadline);
            Answer answer = known.answer();
            if (answer instanceof NotKnown && known.glimpse() instanceof Columns columns) {
                glimpses.put(key, columns);
            }
            return answer;
        });
        Program program = draft.load(certain);
        List<Problem> problems = new ArrayList<>(program.problems());
        if (!glimpses.isEmpty()) {
            Map<DataRequest, Answer> guesses = new HashMap<>(answers);
            guesses.putAll(glimpses);
            program = draft.load(request -> guesses.getOrDefault(request, new NotKnown()));
            program.problems().stream()
                    .filter(problem -> namesNoColumn(problem, glimpses.values()))
                    .filter(problem -> problems.stream()
                            .noneMatch(other -> other.location().equals(problem.location())))
                    .forEachOrdered(problems::add);
        }
        return new Analysis(draft, program, List.copyOf(problems), Set.copyOf(answers.keySet()));
    }

    /** A peek can be wrong about what a column holds, but not about which names there are. */
    private static boolean namesNoColumn(Problem problem, Collection<Columns> glimpses) {
        if (!problem.code().equals("unknown-column")) {
            return false;
        }
        String name = Spelling.fold(problem.location().text().replaceAll("^[\"\u201C\u201E']|[\"\u201C\u201D']$", ""));
        return glimpses.stream()
                .flatMap(glimpse -> glimpse.columns().stream())
                .noneMatch(column -> Spelling.fold(column.name()).equals(name));
    }
}
