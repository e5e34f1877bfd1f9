package org.outward.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NavigationTest extends ProtocolTest {
    private static final String PARTS =
            "parameter level = 5%\nrecipe look(share = level)\n  measure rho tail share\nend\n";
    private static final String IMPORT = "import \"parts.risk\"\n";

    @BeforeEach
    void writeParts() throws IOException {
        write("parts.risk", PARTS);
    }

    private static Location at(String uri, int line, int from, int to) {
        return new Location(uri, new Range(new Position(line, from), new Position(line, to)));
    }

    @Test
    void definitionsAreFoundInImports() {
        Tab tab = open(IMPORT + "run lo¦ok(share = level)");
        assertThat(tab.definition()).containsExactly(at(uri("parts.risk"), 1, 7, 11));
        assertThat(tab.show(IMPORT + "run look(sh¦are = level)").definition())
                .containsExactly(at(uri("parts.risk"), 1, 12, 17));
        assertThat(tab.show(IMPORT + "run look(share = level¦)").definition())
                .containsExactly(at(uri("parts.risk"), 0, 10, 15));
        assertThat(tab.show("import \"pa¦rts.risk\"").definition()).containsExactly(at(uri("parts.risk"), 0, 0, 0));
    }

    @Test
    void referencesReachImportersThatAreOpenOrInTheFolder() throws IOException {
        write("deep/er/closed.risk", "import \"../../parts.risk\"\nrun LOOK()\n");
        write("stranger.risk", "import \"recipes/standard.risk\"\nrecipe look()\nend\nrun look()\n");
        write("main.risk", IMPORT);
        open(IMPORT + "\nrun look()");
        Tab parts = openAt(uri("parts.risk"), PARTS.replace("look", "lo¦ok"));
        assertThat(parts.references())
                .containsExactlyInAnyOrder(
                        at(uri("parts.risk"), 1, 7, 11),
                        at(uri("main.risk"), 2, 4, 8),
                        at(uri("deep/er/closed.risk"), 1, 4, 8));
    }

    @Test
    void renameChangesEveryScriptThatUsesTheName() throws IOException {
        String closed = "import \"../parts.risk\"\r\nrun look(share = 1%)\r\n";
        write("sub/closed.risk", "\uFEFF" + closed);
        Tab tab = open(IMPORT + "parameter share = 2%\nrun look(sh¦are = share) # share\n");
        assertThat(tab.at(tab.prepareRename())).isEqualTo("share");

        Map<String, List<TextEdit>> edits = tab.rename("p");

        assertThat(edits).containsOnlyKeys(tab.uri, uri("parts.risk"), uri("sub/closed.risk"));
        assertThat(tab.after(edits.get(tab.uri)))
                .isEqualTo(IMPORT + "parameter share = 2%\nrun look(p = share) # share\n");
        assertThat(Tab.edited(PARTS, edits.get(uri("parts.risk")))).isEqualTo(PARTS.replace("share", "p"));
        assertThat(Tab.edited(closed, edits.get(uri("sub/closed.risk")))).isEqualTo(closed.replace("share", "p"));
    }

    @Test
    void aRenameThatWouldChangeTheMeaningIsRefused() {
        Tab tab = open("parameter si¦ze = 100\nparameter other = 1\n" + LOAD
                + "keep rows where Building > size\nset grid size\n");
        for (String taken : List.of("other", "Building", "auto")) {
            assertThatThrownBy(() -> tab.rename(taken)).hasMessageContaining("already means something else");
        }
        assertThatThrownBy(() -> tab.rename("two words")).hasMessageContaining("cannot be a name");
        assertThat(tab.rename("größe").get(tab.uri)).hasSize(3);
        assertThat(tab.highlights()).hasSize(3);

        tab.show("parameter si¦ze = 100\nkeep rows where size >\n");
        assertThatThrownBy(() -> tab.rename("count")).hasMessageContaining("Line 2");
        tab.show(LOAD + "use columns Buil¦ding");
        assertThatThrownBy(tab::prepareRename).hasMessageContaining("columns Old as New");
    }

    @Test
    void libraryRecipesCanBeReadButNotRenamed() throws IOException {
        Tab tab = open("import \"recipes/standard.risk\"\nrun tail_re¦port(\"claims.csv\")");
        assertThat(tab.hover()).contains("Outward's library", "recipe tail_report(file");
        assertThatThrownBy(() -> tab.rename("mine")).hasMessageContaining("library");

        Location definition = tab.definition().get(0);
        Path copy = Path.of(URI.create(definition.getUri()));
        Tab library = openAt(
                definition.getUri(), Files.readString(copy).replace("recipe tail_report", "recipe tail_re¦port"));
        assertThat(library.at(definition.getRange())).isEqualTo("tail_report");
        assertThatThrownBy(library::prepareRename).hasMessageContaining("library");
        if (Files.getFileStore(copy).supportsFileAttributeView("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(copy)))
                    .doesNotContain("w");
        }
    }
}
