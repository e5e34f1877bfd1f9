package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outward.report.output.Run;
import org.outward.report.part.Part;
import org.outward.report.result.Study;
import org.outward.report.view.Findings;
import org.outward.report.view.Presentation;

class DifferencesTest {
    private static final String GROUPS = "load data \"" + Runs.ROOT.resolve("samples/data/claim-listing.csv") + "\"\n";

    @TempDir
    Path folder;

    private List<Boolean> differing(String script) {
        return Runs.entries(Runs.run(folder, script), "var").stream()
                .map(entry -> entry.has("difference"))
                .toList();
    }

    private static double reach(JsonObject entry) {
        return (entry.get("high").getAsDouble() - entry.get("low").getAsDouble()) / 2;
    }

    @Test
    void theVariancesOfTheCorrectedValuesAdd() {
        List<JsonObject> windows = Runs.entries(
                Runs.run(folder, Runs.DANISH + "compare 3 years ending 1986, 1990\nmeasure rho with interval\nend"),
                "rho");
        JsonObject difference = windows.get(1).getAsJsonObject("difference");
        assertThat(windows.get(0).has("difference")).isFalse();
        assertThat(Runs.value(difference)).isEqualTo(Runs.value(windows.get(1)) - Runs.value(windows.get(0)));
        assertThat(reach(difference))
                .isCloseTo(Math.hypot(reach(windows.get(0)), reach(windows.get(1))), within(1e-12));
    }

    @Test
    void onlyCasesWithAnIntervalAndNoSharedRowHaveOne() {
        String measure = "\nmeasure var 80% with interval\nend";
        assertThat(differing(Runs.DANISH + "compare 3 years ending 1986, 1988, 1989, 1983" + measure))
                .containsExactly(false, false, true, true);
        assertThat(differing(Runs.DANISH + "compare 3 years ending 1986, 1990\nmeasure var 80%\nend"))
                .containsOnly(false);
        assertThat(differing(Runs.DANISH + "rolling 3 years every 3 years" + measure))
                .containsOnly(false);
        assertThat(differing(Runs.DANISH + "compare 3 years ending 1986, 1990\n" + Runs.DANISH + measure))
                .containsOnly(false);
        assertThat(differing(GROUPS + "group by Line" + measure))
                .startsWith(false)
                .endsWith(true, true);
    }

    @Test
    void theInnermostBlockThatComparesDecides() {
        Run run = Runs.run(
                folder,
                GROUPS
                        + "group by Region\ngroup by Line\nfor each p in 80%, 90%\nmeasure var p with interval\nend\nend\nend");
        List<JsonObject> all = Runs.entries(run, "var");
        JsonObject last = all.get(all.size() - 1);
        JsonObject first = all.stream()
                .filter(entry -> Stream.of("Region", "p")
                        .allMatch(name -> entry.getAsJsonObject("with")
                                .get(name)
                                .equals(last.getAsJsonObject("with").get(name))))
                .findFirst()
                .orElseThrow();
        assertThat(first.has("difference")).isFalse();
        assertThat(Runs.value(last.getAsJsonObject("difference"))).isEqualTo(Runs.value(last) - Runs.value(first));
    }

    @Test
    void theFindingsSayWhetherAChangeIsReal() {
        String compared = "compare 3 years ending 1986, 1990\nmeasure rho with interval\nend";
        String doubled = Runs.DANISH.replace(
                "transform log", "add column Building = Building ^ if(year(Date) > 1987, 3, 1)\ntransform log");
        assertThat(findings(Runs.DANISH + compared))
                .singleElement()
                .asString()
                .contains("in logarithms", "Chance can explain that");
        assertThat(findings(doubled + compared))
                .singleElement()
                .asString()
                .contains("higher by more than chance explains");
    }

    @Test
    void amongManyFindingsMoneyStays() {
        assertThat(findings(Runs.DANISH + "measure rho\n".repeat(9) + "measure var 95%"))
                .hasSize(6)
                .last()
                .asString()
                .contains("1 in 20 rows", "in the data's own units");
    }

    private List<String> findings(String script) {
        return Findings.of(Runs.run(folder, script).results()).stream()
                .map(found -> found.finding().text())
                .toList();
    }

    @Test
    void moneyAndLogarithmsShareARowOfTheTable() {
        Run run =
                Runs.run(folder, Runs.DANISH + "compare 3 years ending 1986, 1990\nmeasure rho\nmeasure var 90%\nend");
        assertThat(Presentation.of(Runs.results(run, Study.class).get(0)).parts())
                .filteredOn(Part.Table.class::isInstance)
                .singleElement()
                .satisfies(table -> assertThat(((Part.Table) table).rows()).hasSize(2));
    }
}
