package org.outward.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.junit.jupiter.api.Test;

class CompletionTest extends ProtocolTest {
    @Test
    void proposesTheNextKeywordsWithTheirHelp() {
        Tab tab = open(LOAD + "measure ¦");
        assertThat(tab.labels()).contains("rho", "volume").doesNotContain("tail", "load data");
        assertThat(tab.item("volume").getDocumentation().getRight().getValue())
                .contains("**measure volume**", "region");
        assertThat(tab.type("rho tail 5% ").labels())
                .contains("by column", "corrected")
                .doesNotContain("tail", "load data");
        assertThat(tab.type("b").accepting("by column")).endsWith("measure rho tail 5% by column");
        assertThat(open(LOAD + "set center ¦").labels()).containsExactlyInAnyOrder("mean", "median", "none");
    }

    @Test
    void blocksComeAsSnippets() {
        Tab tab = open(LOAD + "repeat 2 times\n  roll¦\nend\n");
        CompletionItem item = tab.item("rolling");
        assertThat(item.getInsertTextFormat()).isEqualTo(InsertTextFormat.Snippet);
        assertThat(item.getTextEdit().getLeft().getNewText())
                .isEqualTo("rolling ${1:3} years every ${2:1} month\n  ${3:measure rho}\nend");
    }

    @Test
    void proposesTheRealColumns() {
        Tab tab = withData(LOAD + "use columns ¦");
        assertThat(tab.labels()).containsExactly("Building", "Contents", "Adj Close");
        assertThat(tab.type("ad").accepting("Adj Close")).endsWith("use columns \"Adj Close\"");
        assertThat(tab.show(LOAD + "keep rows where \"re¦\" = \"North\"").accepting("Region"))
                .endsWith("where \"Region\" = \"North\"");
        assertThat(tab.show("load data \"claims.csv\" columns Building, con¦").labels())
                .containsExactly("Contents");
        assertThat(tab.show("load data \"claims.csv\" columns Building as House\nuse columns ¦")
                        .labels())
                .contains("House");
    }

    @Test
    void knowsWhatPreparingStepsMake() {
        Tab tab = withData(LOAD + "keep rows where Region = ¦");
        assertThat(tab.labels()).containsExactly("East", "North", "South");
        assertThat(tab.show(LOAD + "add column A = if(Region not in (\"North\", \"s¦")
                        .accepting("South"))
                .endsWith("(\"North\", \"South\"");
        assertThat(tab.show(LOAD + "add column Net = Building-ma¦").accepting("max"))
                .endsWith("Building-max(${1:A}, ${2:B})");
        assertThat(tab.show(LOAD + "add column Y = year(Date)\ntotal by ¦").labels())
                .contains("Y", "Region", "month");

        String steps = LOAD
                + "add column Net = Building - 1\nadd column Size = if(Net > 1, \"big\", \"small\")\ntotal by month, Region, Size\n";
        assertThat(tab.show(steps + "use columns ¦").labels())
                .containsExactly("Building", "Contents", "Adj Close", "Net");
        assertThat(tab.show(steps + "spread Net by Size\nuse columns ¦").labels())
                .startsWith("big", "small");
        assertThat(tab.show(steps + "spread Net by Region\nuse columns Nor¦th").hover())
                .contains("A column of numbers", "spread Net by Region");
        assertThat(tab.show(steps + "add column R = sq¦rt(Net)").hover()).contains("The square root");
    }

    @Test
    void proposesFilesOfTheRightSort() throws IOException {
        write("my data/prices 2020.xlsx", "");
        write("my data/~$prices 2020.xlsx", "");
        write("my data/notes.docx", "");
        write("parts.risk", "");
        Tab tab = open("load data \"¦\"");
        assertThat(tab.labels()).containsExactly("claims.csv", "my data/");
        assertThat(tab.accepting("my data/")).isEqualTo("load data \"my data/${0}\"");
        assertThat(tab.type("my data/").labels()).containsExactly("prices 2020.xlsx");
        assertThat(tab.accepting("prices 2020.xlsx")).isEqualTo("load data \"my data/prices 2020.xlsx\"");
        assertThat(tab.show("load data \"my data\\pr¦").labels()).containsExactly("prices 2020.xlsx");
        assertThat(tab.show("import ¦").labels()).containsExactly("parts.risk", "recipes/standard.risk", "my data/");
        assertThat(tab.show("run anything(\"cl¦\")").labels()).contains("claims.csv");
    }

    @Test
    void proposesRecipesAndTheirParameters() throws IOException {
        write(
                "parts.risk",
                "parameter level = 5%\n# Looks at the tail.\nrecipe look(file, share = 1%)\n  load data file\nend\n");
        Tab tab = open("import \"parts.risk\"\nrun ¦");
        assertThat(tab.accepting("look")).endsWith("run look(${1:file})");
        assertThat(tab.item("look").getDocumentation().getRight().getValue()).contains("Looks at the tail.");
        assertThat(tab.type("look(\"claims.csv\", ").labels()).contains("share =", "level");
        assertThat(tab.accepting("share =")).endsWith("\"claims.csv\", share = ");
    }

    @Test
    void proposesNothingUntilASpaceFollowsAText() {
        Tab tab = open("load data \"claims.csv\"¦");
        assertThat(tab.labels()).isEmpty();
        assertThat(tab.type(" ").labels()).contains("columns", "sheet");
    }

    @Test
    void proposesNothingInAComment() {
        assertThat(open("# load ¦").labels()).isEmpty();
    }
}
