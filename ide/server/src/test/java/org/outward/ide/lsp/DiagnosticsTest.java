package org.outward.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.outward.interpreter.Session;
import org.outward.language.Problem;

class DiagnosticsTest extends ProtocolTest {
    @Test
    void areThoseOfTheCheckCommand() throws IOException {
        write("ragged.csv", "A,B\n1,2\n3,4\n5,6,7,8\n");
        String script = """
                load data "claims.csv" columns Building, Contnets
                mesure rho
                load data "missing.csv"
                load data "ragged.csv"
                load data "claims.csv"
                keep rows where Region > 3
                measure rho tail 7
                run nothing()
                """;
        List<Problem> problems;
        try (Session session = new Session(1)) {
            problems = session.check(write("main.risk", script));
        }
        assertThat(problems).extracting(problem -> problem.location().line()).contains(1, 2, 3, 4, 6, 7, 8);

        assertThat(open(script).diagnostics(found -> found.size() == problems.size()))
                .extracting(
                        Diagnostic::getRange,
                        found -> found.getCode().getLeft(),
                        found -> found.getMessage().getLeft(),
                        found -> found.getSeverity() == DiagnosticSeverity.Error)
                .containsExactlyElementsOf(problems.stream()
                        .map(problem -> tuple(
                                range(problem),
                                problem.code(),
                                problem.message() + "\n" + problem.fix(),
                                problem.isError()))
                        .toList());
    }

    private static Range range(Problem problem) {
        var at = problem.location();
        return new Range(
                new Position(at.line() - 1, at.column() - 1),
                new Position(at.line() - 1, at.column() - 1 + at.length()));
    }

    @Test
    void oneBrokenLineDoesNotMarkTheRest() {
        Tab tab = withData(LOAD + "repeat 3 times\n  measure rho tail ((\n  qqplot\nend\nevi ridge\n");
        assertThat(tab.diagnostics(found -> !found.isEmpty()))
                .extracting(found -> found.getRange().getStart().getLine())
                .containsExactly(2);
    }

    @Test
    void followTyping() {
        Tab tab = withData(LOAD + "# \uD83D\uDE00\r\nuse columns Build¦\r\nmeasure rho");
        assertThat(tab.at(tab.awaitCodes("unknown-column").get(0).getRange())).isEqualTo("Build");
        assertThat(tab.type("i").type("n").type("g").awaitCodes()).isEmpty();
    }

    @Test
    void didYouMeanHasAQuickFix() {
        Tab tab = withData(LOAD + "use columns \"Adj Clos\"\nmesure rho\n");
        List<Diagnostic> found = tab.diagnostics(all -> all.size() == 2);
        List<String> mended = new ArrayList<>();
        for (Diagnostic diagnostic : found) {
            CodeActionParams params = new CodeActionParams(tab.id, diagnostic.getRange(), new CodeActionContext(found));
            CodeAction action =
                    Editor.answer(tab.service.codeAction(params)).get(0).getRight();
            assertThat(action.getKind()).isEqualTo(CodeActionKind.QuickFix);
            assertThat(action.getDiagnostics()).containsExactly(diagnostic);
            mended.add(tab.after(action.getEdit().getChanges().get(tab.uri)));
        }
        assertThat(mended)
                .containsExactly(
                        LOAD + "use columns \"Adj Close\"\nmesure rho\n",
                        LOAD + "use columns \"Adj Clos\"\nmeasure rho\n");
    }

    @Test
    void aFaultInAnImportStandsOnTheLineThatLeadsThere() throws IOException {
        write("parts.risk", "recipe look()\n  use columns Nope\nend\nqqplott\n");
        Tab tab = withData(LOAD + "import \"parts.risk\"\nrun look()\n");
        List<Diagnostic> found = tab.diagnostics(all -> all.size() == 2);
        assertThat(found)
                .extracting(each -> tab.at(each.getRange()))
                .containsExactlyInAnyOrder("import \"parts.risk\"", "run look()");
        assertThat(found)
                .extracting(each -> each.getRelatedInformation().get(0).getLocation())
                .extracting(
                        Location::getUri, place -> place.getRange().getStart().getLine())
                .containsExactlyInAnyOrder(tuple(uri("parts.risk"), 1), tuple(uri("parts.risk"), 3));
    }

    @Test
    void anImportsUnsavedTextCountsUntilItIsClosed() throws IOException {
        write("near.risk", "import \"far.risk\"\n");
        write("far.risk", "");
        Tab main = open("import \"near.risk\"\nrun look()\n");
        main.awaitCodes("unknown-recipe");
        Tab far = openAt(uri("far.risk"), "recipe look()\n  note \"here\"\nend\n");
        main.awaitCodes();
        far.close();
        assertThat(main.awaitCodes("unknown-recipe")).hasSize(1);
    }

    @Test
    void anImportThatAppearsOnDiskIsNoticed() throws IOException {
        Tab main = open("import \"later.risk\"\n");
        main.diagnostics(found -> !found.isEmpty());
        write("later.risk", "parameter level = 5%\n");
        assertThat(main.awaitCodes()).isEmpty();
    }

    @Test
    void closingAScriptClearsThem() {
        Tab tab = open("mesure rho");
        tab.diagnostics(found -> !found.isEmpty());
        tab.close();
        assertThat(editor.await(tab.uri, params -> params.getVersion() == null)).isEmpty();
    }

    @Test
    void scriptsThatAreNotOpenGetNone() throws IOException {
        write("faulty.risk", "mesure rho");
        editor.server
                .getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                        List.of(new FileEvent(uri("faulty.risk"), FileChangeType.Created))));
        open("mesure rho").diagnostics(found -> !found.isEmpty());
        assertThat(editor.addressesWithDiagnostics()).contains(uri("main.risk")).doesNotContain(uri("faulty.risk"));
    }
}
