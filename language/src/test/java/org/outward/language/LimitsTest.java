package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outward.language.internal.Limits;
import org.outward.language.loading.Scripts;

/** Input beyond a limit gives one problem, and input just within it none. */
class LimitsTest {
    private static final String DATA = "load data \"claims.csv\"\n";

    @Test
    void scriptSize() {
        assertThat(codes("#".repeat(Limits.SCRIPT_BYTES))).isEmpty();
        assertThat(codes("#".repeat(Limits.SCRIPT_BYTES + 1))).containsExactly("script-too-large");
        assertThat(codes("\n".repeat(Limits.LINES + 1))).containsExactly("script-too-large");
    }

    @Test
    void nestedBlocks() {
        assertThat(codes(nested(Limits.NESTING))).isEmpty();
        assertThat(codes(nested(Limits.NESTING + 1))).containsExactly("too-deep");
        assertThat(codes(nested(5000))).containsExactly("too-deep");
    }

    @Test
    void nestedConditions() {
        String keep = DATA + "keep rows where ";
        assertThat(codes(keep + "(".repeat(50) + "Row > 0" + ")".repeat(50))).isEmpty();
        assertThat(codes(keep + "(".repeat(2000) + "Row > 0" + ")".repeat(2000)))
                .containsExactly("too-deep");
        assertThat(codes(keep + "not ".repeat(2000) + "Row > 0")).containsExactly("too-deep");
        assertThat(codes(keep + "Row > 0 and ".repeat(1000) + "Row > 0")).isEmpty();
        assertThat(codes(keep + "Row > 0 and ".repeat(1250) + "Row > 0")).containsExactly("line-too-long");
    }

    @Test
    void recipesThatRunRecipes() {
        assertThat(codes(recipes(10, 2))).isEmpty();
        assertThat(codes(recipes(40, 2))).containsExactly("too-long");
        assertThat(codes(recipes(2000, 1))).containsExactly("too-deep");
    }

    @Test
    void loopsInLoops() {
        assertThat(codes("for each x in 1, 2, 3, 4\n".repeat(30) + "end\n".repeat(30)))
                .containsExactly("too-long");
    }

    @Test
    void aLongChainOfParameters() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "parameter p" + (i + 1) + " = p" + i + "\n")
                .collect(Collectors.joining());
        assertThat(codes("parameter p0 = 1\n" + chain + "set seed p5000")).isEmpty();
    }

    @Test
    void aDataFileTakenForAScript() {
        assertThat(codes("1,2.5,abc\n".repeat(5000))).hasSize(Limits.PROBLEMS);
    }

    @Test
    void importedFiles(@TempDir Path folder) throws IOException {
        for (int i = 0; i <= Limits.IMPORTED_FILES + 1; i++) {
            Files.writeString(folder.resolve(i + ".risk"), i == 0 ? "" : "import \"" + (i - 1) + ".risk\"");
        }
        assertThat(Fixtures.codes(Scripts.load(folder.resolve("100.risk"), null, Map.of(), DataCatalog.NONE)))
                .isEmpty();
        assertThat(Fixtures.codes(Scripts.load(folder.resolve("101.risk"), null, Map.of(), DataCatalog.NONE)))
                .containsExactly("too-many-imports");
    }

    private static String nested(int depth) {
        return "repeat 1 time\n".repeat(depth) + "set seed 1\n" + "end\n".repeat(depth);
    }

    private static String recipes(int count, int runsEach) {
        return "run r" + count + "\nrecipe r0\nend\n"
                + IntStream.range(0, count)
                        .mapToObj(i -> "recipe r" + (i + 1) + "\n" + ("run r" + i + "\n").repeat(runsEach) + "end\n")
                        .collect(Collectors.joining());
    }

    private static List<String> codes(String text) {
        return Fixtures.codes(Fixtures.load(text));
    }

    @Test
    void wordsThatCouldNameFunctionsDoNotMultiplyTheReadings() {
        assertThat(codes("load data \"claims.csv\"\nkeep rows where " + "not (".repeat(24) + "Building > 0"
                        + ")".repeat(24)))
                .isEmpty();
        assertThat(codes("load data \"claims.csv\"\nadd column A = " + "-".repeat(60) + "1"))
                .containsExactly("too-deep");
        assertThat(codes("load data \"claims.csv\"\nadd column A = 1" + " + Building".repeat(2400)))
                .isEmpty();
    }
}
