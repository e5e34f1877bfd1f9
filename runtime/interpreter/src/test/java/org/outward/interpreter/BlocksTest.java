package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outward.language.Location;
import org.outward.language.Problem;
import org.outward.report.output.Run;
import org.outward.report.part.Chart;
import org.outward.report.part.Part;
import org.outward.report.result.Study;
import org.outward.report.view.Presentation;

class BlocksTest {
    private static final String SMALL = "simulate t 4 dimension 2 rows 120\nset grid auto 2\n";

    @TempDir
    Path folder;

    @Test
    void whatChangesInsideABlockStaysInside() {
        List<Double> rho = Runs.values(Runs.run(folder, SMALL + """
                measure rho
                for each s in 2, 3
                  set seed s
                  transform negate
                  measure rho
                end
                measure rho
                """), "rho");
        assertThat(rho.subList(0, 3)).doesNotHaveDuplicates();
        assertThat(rho.get(3)).isEqualTo(rho.get(0));
    }

    @Test
    void aWindowGivesWhatItsRowsGiveAlone() {
        var run = Runs.run(folder, Runs.DANISH + """
                compare 3 years ending 1986-12
                  measure rho
                end
                keep rows from 1984-01-01 to 1986-12-31
                measure rho
                """);
        List<JsonObject> rho = Runs.entries(run, "rho");
        assertThat(rho.get(0).get("window").toString()).isEqualTo("{\"from\":\"1984-01-01\",\"to\":\"1986-12-31\"}");
        assertThat(Runs.value(rho.get(0))).isEqualTo(Runs.value(rho.get(1)));
    }

    @Test
    void replicationsDrawNewSamplesAndGiveOneEntry() {
        var run = Runs.run(folder, """
                set grid auto 1
                repeat 40 times
                  simulate normal dimension 1 rows 500
                  measure rho
                end
                """);
        // For the normal in one dimension, rho = E |X| (2 Phi(|X|) - 1) = 1 / sqrt(pi).
        assertThat(Runs.entries(run, "rho")).singleElement().satisfies(rho -> {
            assertThat(Runs.value(rho)).isCloseTo(1 / Math.sqrt(Math.PI), within(0.01));
            assertThat(rho.get("sd").getAsDouble()).isBetween(0.01, 0.03);
            assertThat(rho.get("times").getAsInt()).isEqualTo(40);
        });
    }

    @Test
    void anyNumberOfThreadsWritesTheSameBytes() throws IOException {
        String script = SMALL + """
                for each nu in 3, 5
                  repeat 4 times
                    simulate t nu dimension 2 rows 150
                    measure rho tail 0.1
                    evi ridge
                  end
                end
                rolling 80 rows every 10 rows
                  measure rho with interval
                end
                """;
        for (int threads : new int[] {1, 5}) {
            Runs.finished(Runs.outcome(
                    Runs.request(folder, script).withOutputFolder(folder.resolve("on" + threads)), threads));
        }
        for (String file : List.of("results.json", "report.html")) {
            assertThat(folder.resolve("on5").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("on1").resolve(file));
        }
    }

    @Test
    void aWindowWithTooFewRowsIsAGapWithAWarning() throws IOException {
        StringBuilder data = new StringBuilder("Day,A\n2020-02-10,3.5\n");
        for (int day = 10; day < 28; day++) {
            data.append("2020-01-" + day + "," + Math.sin(day) + "\n2020-03-" + day + "," + Math.cos(day) + "\n");
        }
        Files.writeString(folder.resolve("x.csv"), data);
        var run = Runs.run(folder, "load data \"x.csv\"\nrolling 1 month\n  measure rho\nend");

        assertThat(Runs.entries(run, "rho").stream()
                        .filter(rho -> rho.get("value").isJsonNull())
                        .map(rho -> rho.getAsJsonObject("window").get("to").getAsString()))
                .containsExactly("2020-02-29");
        assertThat(Runs.warnings(run)).contains("2020-02");
    }

    @Test
    void aGapInEveryWindowIsAFault() {
        assertThat(Runs.error(folder, SMALL + "rolling 30 rows every 30 rows\n  evi hill 50\nend")
                        .message())
                .contains("No window has enough rows for `evi hill 50`");
    }

    @Test
    void aFaultInARecipeShowsTheCallAndThePass() {
        Problem problem = Runs.error(folder, SMALL + """
                recipe index(k)
                  evi hill k k
                end
                for each size in 10, 500
                  run index(size)
                end
                """);
        assertThat(problem.location().line()).isEqualTo(4);
        assertThat(problem.calledFrom()).extracting(Location::line).containsExactly(7);
    }

    @Test
    void aGapDoesNotBorrowAnotherCasesParameter() {
        Run run = Runs.run(folder, """
        set grid auto 1
        simulate normal dimension 2 rows 40
        rolling 40 rows
          for each p in 0.1%, 50%
            measure rho tail p
          end
        end
        """);
        assertThat(Runs.entries(run, "rho"))
                .extracting(rho -> rho.get("part") + " " + rho.get("p") + " " + rho.has("gap"))
                .containsExactly("\"tail\" null true", "\"tail\" 0.5 false");
    }

    @Test
    void gapsWithDifferentCausesKeepTheirWarnings() {
        Run run = Runs.run(
                folder, Runs.DANISH + "compare 1 year ending 1979-12, 1980-12, 1990-12\nmeasure rho corrected\nend");
        assertThat(Runs.warnings(run)).contains("needs at least 5, but has 0", "needs at least 40 rows");
    }

    @Test
    void aGapKeepsAParameterThatOnlyHappensToEqualACase() {
        Run run = Runs.run(
                folder,
                Runs.DANISH
                        + "compare 1 year ending 1979-12, 1990-12\nfor each q in 3%, 20%\nmeasure rho tail 3%\nend\nend");
        assertThat(Runs.entries(run, "rho"))
                .anyMatch(entry -> entry.has("gap"))
                .allMatch(entry -> entry.has("p") && entry.get("p").getAsDouble() == 0.03);
    }

    @Test
    void estimatorsThatVaryDifferentlyOrHaveTheirOwnTauAreToldApart() {
        Run run = Runs.run(folder, """
        for each s in -2, -1
          for each u in -0.5, -3
            simulate t 3 dimension 2 rows 100
            evi ls 20 second order s
            evi ridge 20 tau 7
            simulate t 5 dimension 2 rows 100
            evi ls 20 second order u
          end
        end
        """);
        Part.Table table =
                (Part.Table) Presentation.of(run.results().get(0)).parts().get(0);
        assertThat(table.columns())
                .extracting(Part.Column::name)
                .containsSubsequence("evi ls (k 20), line 4", "evi ridge (k 20)", "tau", "evi ls (k 20), line 7");
    }

    @Test
    void theChartsOfABlockNameTheirTuning() {
        Run run = Runs.run(
                folder, Runs.DANISH + "compare 3 years ending 1986-12, 1990-12\nplot evi second order -2\nend");
        Chart chart =
                Presentation.of(Runs.results(run, Study.class).get(0)).charts().get(0);
        assertThat(chart.sheet().apply("").panels())
                .hasSize(2)
                .allMatch(panel -> panel.title().endsWith(", second order -2"));
    }
}
