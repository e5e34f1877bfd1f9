package org.outward.language;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.outward.language.loading.Scripts;

/** Each snippet's golden file holds its problems or, if it has none, its trees. */
class SnippetTest {
    @TestFactory
    Stream<DynamicTest> matchesItsGoldenFile() throws IOException {
        return Fixtures.snippets().stream()
                .map(snippet -> DynamicTest.dynamicTest(snippet.getFileName().toString(), () -> {
                    Path golden = Path.of(snippet.toString().replace(".risk", ".txt"));
                    Fixtures.assertGolden(golden, render(Scripts.load(snippet, null, Map.of(), Fixtures.CATALOG)));
                }));
    }

    private static String render(Program program) {
        StringBuilder out = new StringBuilder();
        for (Problem problem : program.problems()) {
            Location place = problem.location();
            out.append(place.file() + ":" + place.line() + ":" + place.column() + ": " + problem.severity() + " "
                    + problem.code() + ": " + problem.message() + "\n");
            out.append("| " + place.sourceLine() + "\n| " + " ".repeat(place.column() - 1) + "^".repeat(place.length())
                    + "\n");
            problem.calledFrom()
                    .forEach(caller -> out.append("run from " + caller.file() + ":" + caller.line() + "\n"));
            problem.replacements().forEach(text -> out.append("replace with: " + text + "\n"));
            out.append(problem.fix()).append("\n\n");
        }
        if (program.problems().isEmpty()) {
            program.script()
                    .getStatements()
                    .forEach(statement -> out.append(Fixtures.tree(statement)).append('\n'));
        }
        return out.toString().replace(Fixtures.SNIPPETS + File.separator, "").replace("shared\\", "shared/");
    }
}
