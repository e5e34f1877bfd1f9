package org.outward.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;

class AddressesTest extends ProtocolTest {
    private static final String MISSPELT = LOAD + "use columns Buildin¦\n";

    @Test
    void aLoneFileWorksInAnEditorThatClaimsNothing() throws IOException {
        write("parts.risk", "parameter level = 5%\n");
        write("beside.risk", "import \"parts.risk\"\nnote level\n");
        try (Editor bare = Editor.bare(QUICK_START)) {
            Tab tab = bare.open(folder.resolve("never saved.risk"), MISSPELT);
            tab.awaitCodes("unknown-column");
            assertThat(tab.labels()).containsExactly("Building");
            assertThat(tab.type("g").hover()).startsWith("Building\n").contains("Mean: 4\n");
            assertThat(tab.show("repeat 2 times\n  repea¦\nend").accepting("repeat"))
                    .isEqualTo("repeat 2 times\n  repeat 100 times\n    \n  end\nend");
            assertThat(tab.show("import \"parts.risk\"\nmeasure rho tail le¦vel")
                            .references())
                    .extracting(Location::getUri)
                    .contains(uri("beside.risk"));
            assertThat(bare.capabilities.getCodeLensProvider()).isNull();
            assertThat(Editor.answer(tab.service.codeLens(new CodeLensParams(tab.id))))
                    .isEmpty();
            assertThat(Editor.answer(tab.service.signatureHelp(new SignatureHelpParams(tab.id, new Position(0, 0))))
                            .getSignatures())
                    .as("what is not offered")
                    .isEmpty();

            Editor.answer(bare.server.shutdown());
            bare.server.exit();
            assertThat(bare.exitStatus()).isZero();
        }
    }

    @Test
    void anUntitledTextReadsFromTheOpenFolder() {
        String file = workspace.relativize(folder.resolve("claims.csv")).toString();
        Tab tab = openAt(
                "untitled:Untitled-1", "parameter p = 1\nload data \"" + file + "\" columns Buildin\nset seed ¦p");
        tab.awaitCodes("unknown-column");
        assertThat(tab.definition()).extracting(Location::getUri).containsExactly("untitled:Untitled-1");
        assertThat(tab.rename("q")).containsOnlyKeys("untitled:Untitled-1");
    }

    @Test
    void spacesAndAccentsWorkEscapedOrNot() throws IOException {
        assumeTrue(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode("é"),
                "Java can name such files only in a locale that has accents");
        write("Données + 5% été/claims.csv", CLAIMS);
        write("Données + 5% été/réglages.risk", "parameter p = 1\n");
        String escaped = uri("") + "Donn%C3%A9es%20%2B%205%25%20%C3%A9t%C3%A9/";
        for (String address : List.of(escaped + "%C3%A0.risk", uri("") + "Données + 5% été/è.risk")) {
            Tab tab = openAt(address, MISSPELT);
            tab.awaitCodes("unknown-column");
            tab.show("import \"réglages.risk\"\nset seed ¦p");
            assertThat(tab.definition())
                    .extracting(Location::getUri)
                    .containsExactly(uri("Données + 5% été/réglages.risk"));
        }
    }

    @Test
    void aDriveLetterComesBackAsTheEditorSpeltIt() {
        Tab parts = openAt("file:///c%3A/Outward%20test/parts.risk", "parameter level = 5%\n");
        Tab main = openAt(
                "file:///c%3A/Outward%20test/main.risk", "import \"parts.risk\"\nparameter p = le¦vel\nmesure rho");
        assertThat(main.diagnostics(found -> !found.isEmpty()))
                .extracting(found -> main.at(found.getRange()))
                .containsExactly("mesure");
        assertThat(main.definition()).extracting(Location::getUri).containsExactly(parts.uri);
        assertThat(main.rename("share")).containsOnlyKeys(main.uri, parts.uri);
    }

    @Test
    void windowsAddressesBecomeWindowsNames() {
        for (String uri : List.of(
                "file:///c%3A/a%20b/x.risk",
                "file:///c:/a b/x.risk", "file:/c:/a%20b/x.risk", "file://c:/a%20b/x.risk")) {
            assertThat(Uris.fileName(uri, true)).contains("c:/a b/x.risk");
        }
        assertThat(Uris.fileName("file://office/share/x.risk", true)).contains("//office/share/x.risk");
        assertThat(Uris.fileName("untitled:Untitled-1", true)).isEmpty();
    }

    @Test
    void aScriptThatIsNotOpenOrAPlaceBeyondItsEndGetsAnEmptyAnswer() {
        Tab tab = open("# nothing\n");
        Position far = new Position(70, 70);
        assertThat(Editor.answer(tab.service.hover(new HoverParams(tab.id, far))))
                .isNull();
        TextDocumentIdentifier other = new TextDocumentIdentifier(uri("other.risk"));
        assertThat(Editor.answer(tab.service.completion(new CompletionParams(other, far)))
                        .getRight()
                        .getItems())
                .isEmpty();
    }
}
