package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.interpreter.internal.statement.Statements;
import org.outward.language.ast.AstPackage;
import org.outward.report.output.Run;
import org.outward.report.result.RanksExport;
import org.outward.report.result.Rho;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;
import org.outward.report.result.Summary;
import org.outward.report.view.Findings;

class StatementsTest {
    @TempDir
    Path folder;

    @Test
    void everyStatementOfTheGrammarHasAHandler() {
        assertThat(AstPackage.eINSTANCE.getEClassifiers().stream()
                        .filter(kind ->
                                kind instanceof EClass type && AstPackage.Literals.STATEMENT.isSuperTypeOf(type))
                        .filter(kind -> !Statements.handles(kind.getInstanceClass()))
                        .map(kind -> kind.getName()))
                .containsExactlyInAnyOrder("Statement", "Block", "BrokenLine", "BrokenBlock");
    }

    @Test
    void rhoOfFourRowsIsWhatOneWorksOutByHand() throws IOException {
        Files.writeString(folder.resolve("x.csv"), "A\n7\n1\nNA\n2\n10\n");
        Files.writeString(folder.resolve("grid.csv"), "u\n-0.75\n-0.25\n0.25\n0.5\n");
        var run = Runs.run(folder, """
                load data "x.csv"
                set grid from "grid.csv"
                measure rho
                measure rho tail 0.4
                set center none
                measure rho
                set center median
                measure rho
                """);
        // In one dimension the sorted rows meet the sorted gridpoints. The mean is 5 and the median 4.5.
        assertThat(Runs.values(run, "rho")).containsExactly(6.75 / 4, 3.0, 5.5 / 4, 6.625 / 4);
        assertThat(Runs.results(run, Rho.class).get(0).context().basis().leftOut())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "where Day = 2020-02|2",
                "where Day != 2020-02|2",
                "where Day > 2020-02|1",
                "where Day <= 2020-02|3",
                "from 2020-02 to 2020-02|2",
                "to 2020-02-01|2",
                "where A > 1 and (B <= 5 or Region = \"North\")|2",
                "where not A < B|1"
            })
    void conditionsKeepTheRightRows(String condition, int rows) throws IOException {
        Files.writeString(folder.resolve("x.csv"), """
                Day,A,B,Region
                2020-01-31,1,5,North
                2020-02-01,2.5,9,North
                2020-02-29,3,8,South
                2020-03-01,4,2,South
                """);
        var run = Runs.run(folder, "load data \"x.csv\"\nkeep rows " + condition + "\nsummary");
        assertThat(Runs.results(run, Summary.class).get(0).context().basis().rows())
                .isEqualTo(rows);
    }

    @Test
    void theOrderOfADatedFileChangesNoFigureAndExportsKeepIt() throws IOException {
        List<String> lines = Files.readAllLines(Runs.ROOT.resolve("samples/data/danish-fire.csv"));
        Collections.shuffle(lines.subList(1, lines.size()), new Random(3));
        Files.write(folder.resolve("shuffled.csv"), lines);
        String results = "set grid auto 2\nmeasure rho with interval\nexport ranks \"r.csv\"";
        var sorted = Runs.run(folder, Runs.DANISH + results);
        var shuffled = Runs.run(folder, Runs.DANISH.replaceFirst("\".*\"", "\"shuffled.csv\"") + results);

        assertThat(Runs.entries(shuffled, "rho").get(0).get("low"))
                .isEqualTo(Runs.entries(sorted, "rho").get(0).get("low"));
        RanksExport export = Runs.results(shuffled, RanksExport.class).get(0);
        assertThat(export.dates())
                .isNotEqualTo(Runs.results(sorted, RanksExport.class).get(0).dates());
        double[] means = Arrays.stream(export.data())
                .mapToDouble(column -> Arrays.stream(column).average().orElseThrow())
                .toArray();
        for (int row = 0; row < export.y().length; row++) {
            double y = 0;
            for (int c = 0; c < means.length; c++) {
                y += export.ranks()[c][row] * (export.data()[c][row] - means[c]);
            }
            assertThat(export.y()[row]).isCloseTo(y, within(1e-9));
        }
    }

    @Test
    void scoringTheFittedRowsGivesTheirOwnOrdersWhateverTheOrderOfColumns() throws IOException {
        Random random = new Random(5);
        StringBuilder data = new StringBuilder("A,B\n");
        StringBuilder swapped = new StringBuilder("b,a\n");
        for (int row = 0; row < 60; row++) {
            double a = random.nextGaussian();
            double b = 3 * random.nextGaussian();
            data.append(a + "," + b + "\n");
            swapped.append(b + "," + a + "\n");
        }
        Files.writeString(folder.resolve("x.csv"), data);
        Files.writeString(folder.resolve("new.csv"), swapped + "100.5,100.5\n");
        var run = Runs.run(folder, "load data \"x.csv\"\nexport ranks \"r.csv\"\nscore \"new.csv\"");

        List<ScoredRow> scores = Runs.results(run, Scores.class).get(0).rows();
        assertThat(scores.stream().limit(60).mapToDouble(ScoredRow::order).toArray())
                .containsExactly(Runs.results(run, RanksExport.class).get(0).order());
        assertThat(scores).filteredOn(ScoredRow::beyond).containsExactly(scores.get(60));
    }

    @Test
    void columnPartsAddUpAlsoWhenCorrected() {
        var run = Runs.run(folder, """
                simulate t 5 dimension 3 rows 400
                set grid auto 2
                measure rho by column
                measure rho tail 10% corrected by column
                """);
        assertThat(Runs.results(run, Rho.class))
                .hasSize(2)
                .allSatisfy(rho -> assertThat(rho.byColumn().stream().reduce(0.0, Double::sum))
                        .isEqualTo(rho.value()));
    }

    @Test
    void aGridLargerThanTheDataGivesNearlyTheSameRisk() {
        List<Double> rho = Runs.values(
                Runs.run(folder, Runs.DANISH + "set grid 517 10\nmeasure rho\nset grid 1000 10\nmeasure rho"), "rho");
        assertThat(rho.get(1)).isNotEqualTo(rho.get(0)).isCloseTo(rho.get(0), withinPercentage(3));
    }

    @Test
    void theTuningOfAnEstimatorIsRecordedAndExported() throws IOException {
        Path script = Files.writeString(folder.resolve("tuned.risk"), """
        set grid auto 1
        simulate t 3 dimension 2 rows 100
        evi hill 20
        evi ls 20 second order -2
        evi ridge 20 tau local
        for each tau in 0.25
          evi ridge 20 tau tau second order -0.5
        end
        export results "all.csv"
        """);
        Run run = Runs.finished(Runs.outcome(RunRequest.of(script), 1));
        List<JsonObject> entries = Runs.entries(run, "evi");
        assertThat(entries)
                .extracting(evi -> evi.get("secondOrder") + " " + evi.get("localTau"))
                .containsExactly("null null", "-2 null", "-1 true", "-0.5 null");
        List<String> lines = Files.readAllLines(folder.resolve("tuned-results/all.csv"));
        assertThat(lines.get(0))
                .startsWith("line,kind,figure,item,tau,value,")
                .endsWith(",remark,units,steps,second order,tau (figure)");
        assertThat(lines.get(2)).contains("evi ls (k 20, second order -2)").endsWith(",-2,");
        assertThat(lines.get(3)).endsWith(",-1," + entries.get(2).get("tau"));
        assertThat(lines.get(4)).endsWith(",-0.5,0.25");
    }

    /** One normal sample in twenty is rejected, so three are tried. */
    @Test
    void theNormalityCheckTellsNormalFromHeavyTails() {
        Run run = Runs.run(folder, """
   import "recipes/standard.risk"
   set grid auto 2
   for each seed in 1, 2, 3
     set seed seed
     simulate normal dimension 3 rows 200
     run normality_analysis()
   end
   simulate t 2 dimension 3 rows 200
   run normality_analysis()
   """);
        List<Boolean> rejected = Runs.entries(run, "chart").stream()
                .map(chart -> chart.get("pValue").getAsDouble() <= 0.05)
                .toList();
        assertThat(rejected).endsWith(true).filteredOn(each -> each).hasSizeLessThan(3);
        assertThat(Findings.of(run.results()))
                .extracting(found -> found.finding().text().contains("does not fit"))
                .isEqualTo(rejected);
    }
}
