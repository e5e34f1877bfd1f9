package org.outward.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

class ReadingTest extends ProtocolTest {
    private static final String BLOCKS = """
            # A heading
            # of two lines
            load data "claims.csv"
            recipe look(p)
              measure rho tail p
            end
            for each p in 1%, 5%
              repeat 3 times
                evi hill
              end
            end
            run look(5%)
            note "done"
            qqplot
            """;

    @Test
    void hoverExplainsAStatement() {
        Tab tab = open(LOAD + "mea¦sure volume 0.5 # why");
        assertThat(tab.hover()).startsWith("**measure volume**").contains("region", "```outward");
        assertThat(tab.show(LOAD + "measure rho # w¦hy").hover()).isEmpty();
    }

    /** Contents holds 10.5, 30.5 and 20.5: the mean is 20.5, and the squared gaps 100, 100 and 0 give an sd of 10. */
    @Test
    void hoverSumsAColumnUp() {
        Tab tab = withData(LOAD + "use columns con¦tents");
        assertThat(tab.hover().lines())
                .contains(
                        "**Contents**",
                        "- Values: 3",
                        "- Missing: 1",
                        "- Mean: 20.5",
                        "- Standard deviation: 10",
                        "- Minimum: 10.5",
                        "- Maximum: 30.5");
        assertThat(tab.show("load data \"claims.csv\" columns Contents as Building\nuse columns Buil¦ding")
                        .hover())
                .contains("Mean: 20.5", "Name in the file: Contents");
        assertThat(tab.show(LOAD + "keep rows where Da¦te > 2020-01-01").hover())
                .contains("2020-01-01 to 2020-01-06");
        assertThat(tab.show("load data \"cla¦ims.csv\"").hover()).contains("Rows: 4", "Building, Contents");
    }

    @Test
    void aColumnsNameStaysText() throws IOException {
        write("odd.csv", "[net](gross) *<b>,Region\n1.5,North\n2.5,South\n");
        Tab tab = withData("load data \"odd.csv\"\nuse columns \"[net](gr¦oss) *<b>\"");
        assertThat(tab.hover()).startsWith("**\\[net\\](gross) \\*\\<b\\>**");
    }

    @Test
    void outlineNestsBlocks() {
        Tab tab = open(BLOCKS);
        List<DocumentSymbol> symbols =
                Editor.answer(tab.service.documentSymbol(new DocumentSymbolParams(tab.id))).stream()
                        .map(Either::getRight)
                        .toList();
        assertThat(symbols)
                .extracting(DocumentSymbol::getName)
                .containsExactly(
                        LOAD.strip(),
                        "recipe look(p)",
                        "for each p in 1%, 5%",
                        "run look(5%)",
                        "note \"done\"",
                        "qqplot");
        DocumentSymbol repeat = symbols.get(2).getChildren().get(0);
        assertThat(tab.at(repeat.getRange())).isEqualTo("repeat 3 times\n    evi hill\n  end");
        assertThat(repeat.getChildren()).extracting(DocumentSymbol::getName).containsExactly("evi hill");
    }

    @Test
    void aRecipeHasItsIconBeforeItHasAName() {
        Tab tab = open("Recipe # to come\nend\nrepeat\nend\n");
        assertThat(Editor.answer(tab.service.documentSymbol(new DocumentSymbolParams(tab.id))))
                .extracting(symbol -> symbol.getRight().getKind())
                .containsExactly(SymbolKind.Function, SymbolKind.Namespace);
    }

    @Test
    void blocksAndCommentsFold() {
        Tab tab = open(BLOCKS);
        assertThat(Editor.answer(tab.service.foldingRange(new FoldingRangeRequestParams(tab.id))))
                .extracting(FoldingRange::getStartLine, FoldingRange::getEndLine)
                .containsExactly(tuple(0, 1), tuple(3, 4), tuple(6, 9), tuple(7, 8));
    }

    @Test
    void resultsOutsideRecipesGetARunLink() {
        Tab tab = open(BLOCKS);
        List<? extends CodeLens> lenses = Editor.answer(tab.service.codeLens(new CodeLensParams(tab.id)));
        assertThat(lenses)
                .extracting(lens -> lens.getRange().getStart().getLine())
                .containsExactly(8, 11, 13);
        assertThat(lenses.get(0).getCommand())
                .isEqualTo(new Command(
                        "Run to here", "outward.runToLine", List.of(new JsonPrimitive(tab.uri), new JsonPrimitive(9))));
    }

    @Test
    void formats() {
        Tab tab = open("LOAD  data \"claims.csv\"\r\n\r\n\r\nrepeat 3 times\r\nmeasure   rho\r\n   end");
        List<? extends TextEdit> edits = Editor.answer(
                tab.service.formatting(new DocumentFormattingParams(tab.id, new FormattingOptions(2, true))));
        assertThat(tab.after(edits))
                .isEqualTo("load data \"claims.csv\"\r\n\r\nrepeat 3 times\r\n  measure rho\r\nend\r\n");
    }

    @Test
    void aKeywordThatNamesAColumnIsColouredAsOne() {
        Tab tab = open("parameter p = 1\nkeep rows where rows > p");
        List<String> legend =
                editor.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
        List<Integer> data = Editor.answer(tab.service.semanticTokensFull(new SemanticTokensParams(tab.id)))
                .getData();
        List<String> tokens = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int i = 0; i < data.size(); i += 5) {
            line += data.get(i);
            column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
            Range range = new Range(new Position(line, column), new Position(line, column + data.get(i + 2)));
            tokens.add(tab.at(range) + ":" + legend.get(data.get(i + 3)));
        }
        assertThat(tokens)
                .endsWith(
                        "1:number",
                        "keep:keyword",
                        "rows:keyword",
                        "where:keyword",
                        "rows:property",
                        ">:operator",
                        "p:parameter");
    }
}
