package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.language.internal.Limits;
import org.outward.language.internal.syntax.OutwardGrammar;
import org.outward.language.loading.Scripts;

class ScriptsTest {
    private static final String SCRIPT =
            "load data \u201Ckeywords.csv\u201D\u00A0columns Gr\u00F6\u00DFe\n\nmeasure rho # \u20AC\nqqplot";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsAnyEncodingAndLineBreak(String encoding) throws IOException {
        String expected = Fixtures.tree(Fixtures.load(SCRIPT).script());
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String lineBreak : List.of("\n", "\r\n", "\r")) {
                Path file = Files.writeString(
                        folder.resolve("a.risk"), mark + SCRIPT.replace("\n", lineBreak), Charset.forName(encoding));
                Program program = Scripts.load(file, null, Map.of(), Fixtures.CATALOG);
                assertThat(program.problems()).isEmpty();
                assertThat(Fixtures.tree(program.script())).isEqualTo(expected);
                Location place = program.locate(program.script().getStatements().get(1));
                assertThat(List.of(place.line(), place.column(), place.text())).containsExactly(3, 1, "measure rho");
            }
        }
    }

    @Test
    void saysWhyAFileIsNoScript() throws IOException {
        Path binary = Files.write(folder.resolve("book.xlsx"), new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0});
        Path large = Files.writeString(folder.resolve("large.risk"), "#".repeat(Limits.SCRIPT_BYTES + 1));
        assertThat(Stream.of(folder.resolve("none.risk"), folder, binary, large)
                        .map(file -> Scripts.load(file, null, Map.of(), DataCatalog.NONE)
                                .problems()
                                .get(0)
                                .message()))
                .containsExactly(
                        "There is no such script.",
                        "This is a folder, not a script.",
                        "This file is not plain text, so it cannot be a script.",
                        "This file is larger than 1 MB, the limit for a script.");
    }

    @Test
    void anImportIsUnsavedTextThenAFileThenTheLibrary() throws IOException {
        Path main = folder.resolve("a.risk");
        Path beside = Files.createDirectories(folder.resolve("testing")).resolve("built-in.risk");
        String text = "import \"testing/built-in.risk\"";
        Source builtIn =
                Scripts.load(main, text, Map.of(), DataCatalog.NONE).sources().get(1);
        assertThat(builtIn.name()).isEqualTo("testing/built-in.risk");
        assertThat(builtIn.path()).isNull();
        Files.writeString(beside, "# saved");
        assertThat(Scripts.load(main, text, Map.of(), DataCatalog.NONE)
                        .sources()
                        .get(1)
                        .text())
                .isEqualTo("# saved");
        Program edited = Scripts.loadEdited(main, Map.of(main, text, beside, "# unsaved"), Map.of(), DataCatalog.NONE);
        assertThat(edited.sources().get(1).text()).isEqualTo("# unsaved");
    }

    @Test
    void aFaultInAnImportIsShownAtTheLineThatLeadsToIt() {
        String text =
                "import \"testing/built-in.risk\"\nimport \"shared/broken.risk\"\nrun outer_risk(\"claims.csv\", 5)";
        Program program = Scripts.load(Fixtures.SNIPPETS.resolve("a.risk"), text, Map.of(), Fixtures.CATALOG);
        assertThat(program.problems())
                .extracting(problem -> program.placeInMain(problem).line())
                .containsExactly(2, 3);
    }

    @Test
    void tracksColumnsThroughRenamingAndJoining() {
        Program program = Fixtures.load("""
                load data "apple.csv" columns Close as Apple
                join data "google.csv" columns "adj close" as Google
                summary""");
        assertThat(program.columnsAt(program.script().getStatements().get(2)).stream()
                        .filter(KnownColumn::inUse)
                        .map(column -> column.name() + "=" + column.file().written() + ":" + column.nameInFile()))
                .containsExactly("Apple=apple.csv:Close", "Google=google.csv:Adj Close");
    }

    @Test
    void everyKeywordCanNameAColumnAParameterAndARecipe() {
        List<String> words = GrammarUtil.getAllKeywords(OutwardGrammar.RULES.getGrammar()).stream()
                .filter(keyword -> keyword.matches("[a-z]+"))
                .toList();
        assertThat(words).hasSizeGreaterThan(90);
        for (String word : words) {
            String text = """
                    load data "slow.csv" columns W, x as y date W
                    keep rows where W > 0 and not W < y
                    use columns W
                    recipe W(W = 1%)
                      measure rho tail W
                    end
                    run W(W = 2%)
                    """.replace("W", word);
            assertThat(Fixtures.load(text).problems()).as(word).isEmpty();
        }
    }
}
