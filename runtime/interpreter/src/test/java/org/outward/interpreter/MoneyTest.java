package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.report.internal.catalogue.ContourExport;
import org.outward.report.output.Run;
import org.outward.report.result.ContourPlot;

/** Values at risk, shortfalls and scenarios, as scripts ask for them. */
class MoneyTest {
    private static final String FIRES =
            "load data \"" + Runs.ROOT.resolve("samples/data/danish-fire.csv") + "\" columns ";
    private static final String TOTALS = FIRES + "Total\n";
    private static final String COVERS = FIRES + "Building, Contents, Profits\n";
    private static final String LIABILITY = "load data \"" + Runs.ROOT.resolve("samples/data/loss-alae.csv") + "\"\n";

    @TempDir
    Path folder;

    private JsonObject entry(String script, String kind) {
        return Runs.entries(Runs.run(folder, script), kind).get(0);
    }

    private static double[] numbers(JsonObject object, String... fields) {
        return Stream.of(fields)
                .mapToDouble(field -> object.get(field).getAsDouble())
                .toArray();
    }

    private static double sum(JsonElement byColumn) {
        return byColumn.getAsJsonObject().asMap().values().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .sum();
    }

    /** R's fExtremes 4021.83, whose optimiser gives three digits, and its evd 2.3-6.1 for the law. */
    @ParameterizedTest
    @CsvSource({"var, 99%, 27.285", "shortfall, 99%, 58.211", "var, 99.5%, 40.162", "shortfall, 99.5%, 83.801"})
    void theParetoTailAgreesWithR(String kind, String level, double value) {
        JsonObject entry = entry(TOTALS + "measure " + kind + " " + level + " pareto above 10", kind);
        assertThat(Runs.value(entry)).isCloseTo(value, withinPercentage(0.1));
        assertThat(numbers(entry, "threshold", "excesses", "shape", "scale"))
                .containsExactly(new double[] {10, 109, 0.49699, 6.97545}, within(3e-5));
    }

    /** SciPy 1.10.1: binom and gamma for the plain intervals, and Nelder-Mead on genpareto for the profile likelihood. */
    @ParameterizedTest
    @CsvSource({
        "var, '', 26.214641, 20.969856, 32.467532",
        "shortfall, '', 59.078712, 37.687464, 114.994062",
        "var, pareto above 10, 27.289975, 22.629062, 34.265462",
        "shortfall, pareto above 10, 58.240102, 40.624986, 155.786267"
    })
    void intervalsAgreeWithScipy(String kind, String option, double value, double low, double high) {
        assertThat(numbers(
                        entry(TOTALS + "measure " + kind + " 99% " + option + " with interval", kind),
                        "value",
                        "low",
                        "high"))
                .containsExactly(new double[] {value, low, high}, within(1e-4));
    }

    @Test
    void theColumnsAloneAreTheirOwnMeasuresAndThePartsAddUp() {
        JsonObject together = entry(COVERS + "measure shortfall 99% by column", "shortfall");
        assertThat(sum(together.get("byColumn"))).isCloseTo(Runs.value(together), within(1e-12));
        assertThat(together.getAsJsonObject("alone").get("Contents").getAsDouble())
                .isEqualTo(Runs.value(entry(FIRES + "Contents\nmeasure shortfall 99%", "shortfall")));
        assertThat(together.get("diversification").getAsDouble())
                .isCloseTo(sum(together.get("alone")) - Runs.value(together), within(1e-12));
        assertThat(entry(COVERS + "measure var 99% by column", "var").has("byColumn"))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "transform log plus 1",
                "transform standardize",
                "transform negate",
                "transform log plus 1\ntransform negate\ntransform standardize"
            })
    void moneyDoesNotDependOnTheTransforms(String steps) {
        Run run = Runs.run(folder, COVERS + "measure shortfall 99%\n" + steps + "\nmeasure shortfall 99%");
        assertThat(Runs.values(run, "shortfall").get(1))
                .isEqualTo(Runs.values(run, "shortfall").get(0));
        assertThat(Runs.warnings(run)).isEqualTo("[]");
    }

    @Test
    void theSideIsStatedAndAGuessIsWarnedOf() throws IOException {
        Listings.write(
                folder,
                "x.csv",
                "Result",
                new Random(1).ints(0, 200).distinct().limit(200).mapToObj(x -> x - 50));
        Run guessed = Runs.run(folder, Listings.LOAD + "measure var 90%");
        Run told = Runs.run(folder, Listings.LOAD + "set losses low\nmeasure var 90%");
        assertThat(Runs.values(guessed, "var")).containsExactly(129.0);
        assertThat(Runs.warnings(guessed)).contains("`set losses low`");
        assertThat(Runs.values(told, "var")).containsExactly(30.0);
        assertThat(Runs.entries(told, "var").get(0).get("losses").getAsString()).isEqualTo("low");
        assertThat(Runs.warnings(told)).isEqualTo("[]");
    }

    @Test
    void aLevelBeyondTheDataShowsPareto() {
        assertThat(Runs.error(folder, TOTALS + "measure var 99.99% # far").fix())
                .endsWith("measure var 99.99% pareto");
        assertThat(Runs.warnings(Runs.run(folder, TOTALS + "measure var 99.9%")))
                .contains("measure var 99.9% pareto");
        assertThat(Runs.warnings(Runs.run(folder, TOTALS + "measure var 99.99% pareto")))
                .isEqualTo("[]");
        assertThat(Runs.error(folder, TOTALS + "measure var 90% pareto above 10")
                        .message())
                .contains("below the Pareto tail");
        assertThat(Runs.error(folder, TOTALS + "measure var 99.9% pareto above 100")
                        .message())
                .contains("at least 10 losses");
        assertThat(Runs.error(folder, "simulate t 0.5 dimension 1 rows 2000\nmeasure shortfall 99% pareto")
                        .message())
                .contains("no shortfall");
    }

    @Test
    void aTailThatIsNotParetoIsWarnedOf() {
        assertThat(Runs.warnings(
                        Runs.run(folder, TOTALS + "add column Total = min(Total, 20)\nmeasure var 99.9% pareto")))
                .contains("policy limit");
        assertThat(Runs.warnings(Runs.run(
                        folder,
                        TOTALS + "add column Total = if(Total > 10, Total + 200, Total)\nmeasure var 99.9% pareto")))
                .contains("do not follow a Pareto tail");
    }

    @Test
    void theFitIsDrawnExceptForEachRollingWindow() {
        assertThat(Runs.json(Runs.run(folder, TOTALS + "measure var 99.5% pareto"))
                        .toString())
                .contains("pareto-fit.png");
        assertThat(Runs.json(Runs.run(folder, TOTALS + "rolling 5 years every 1 year\nmeasure var 99.5% pareto\nend"))
                        .toString())
                .contains("rolling-var.png")
                .doesNotContain("pareto-fit");
    }

    @Test
    void scenariosAreTheWorstRowsInsideTheRegion() {
        Run run = Runs.run(folder, LIABILITY + "transform log\nshow scenarios 95%\nshow extremes 1500");
        List<JsonObject> inside = rows(run, "extremes").stream()
                .filter(row -> row.get("order").getAsDouble() <= 0.95)
                .toList();
        List<JsonObject> scenarios = rows(run, "scenarios");
        assertThat(scenarios)
                .extracting(row -> row.get("worst").getAsString())
                .containsExactly("total", "Loss", "ALAE");
        for (JsonObject scenario : scenarios) {
            String worst = scenario.get("worst").getAsString();
            ToDoubleFunction<JsonObject> size = row -> worst.equals("total")
                    ? sum(row.get("amounts"))
                    : row.getAsJsonObject("amounts").get(worst).getAsDouble();
            assertThat(size.applyAsDouble(scenario))
                    .isEqualTo(inside.stream().mapToDouble(size).max().orElseThrow());
        }
        assertThat(Runs.warnings(Runs.run(folder, LIABILITY + "show scenarios 99.99%")))
                .contains("holds all 1500 rows");
    }

    private static List<JsonObject> rows(Run run, String kind) {
        return Runs.entries(run, kind).get(0).getAsJsonArray(kind).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** The median total of these claims is 20,113.5. */
    @Test
    void extremeLossesLeaveOutTheSmallClaims() {
        Predicate<JsonObject> small = row -> sum(row.get("amounts")) < 20_113.5;
        assertThat(rows(Runs.run(folder, LIABILITY + "transform log\nshow extremes 10"), "extremes"))
                .filteredOn(small)
                .hasSizeGreaterThan(5);
        assertThat(rows(Runs.run(folder, LIABILITY + "transform log\nshow extremes losses"), "extremes"))
                .hasSize(10)
                .noneMatch(small);
        assertThat(rows(Runs.run(folder, LIABILITY + "set losses low\nshow extremes 4 losses"), "extremes"))
                .hasSize(4)
                .allMatch(small);
    }

    @Test
    void aParameterCalledLossesIsStillACount() {
        Run run = Runs.run(folder, LIABILITY + "parameter losses = 3\nshow extremes losses");
        assertThat(rows(run, "extremes")).hasSize(3);
        assertThat(Runs.entries(run, "extremes").get(0).has("losses")).isFalse();
    }

    @Test
    void exportedContoursAreThePlottedOnesInAmounts() {
        Run run = Runs.run(folder, LIABILITY + "transform log\nplot contours 0.9\nexport contours \"c.csv\" 0.9");
        assertThat(Runs.results(run, ContourExport.class)
                        .get(0)
                        .contours()
                        .get(0)
                        .y())
                .containsExactly(
                        Arrays.stream(Runs.results(run, ContourPlot.class)
                                        .get(0)
                                        .contours()
                                        .get(0)
                                        .y())
                                .map(Math::exp)
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void aStandardRecipeDoesNotDisplaceAUsersOwn() throws IOException {
        Files.writeString(
                folder.resolve("team.risk"),
                "recipe capital_report()\n  simulate normal dimension 2 rows 50\n  measure rho\nend\n");
        assertThat(Runs.values(
                        Runs.run(
                                folder, "import \"recipes/standard.risk\"\nimport \"team.risk\"\nrun capital_report()"),
                        "rho"))
                .hasSize(1);
    }

    /** Frequent small losses fill the Pareto tail, and rare large ones its far end. */
    @Test
    void paretoPartsFollowTheRowsBeyondTheLevel() throws IOException {
        Random random = new Random(1);
        Listings.write(
                folder,
                "x.csv",
                "Often,Rare",
                IntStream.range(0, 2000)
                        .mapToObj(row ->
                                -30 * Math.log(random.nextDouble()) + "," + (row % 100 == 0 ? 200 + row / 4 : 0)));
        JsonObject parts = entry(Listings.LOAD + "measure shortfall 99.5% pareto by column", "shortfall")
                .getAsJsonObject("byColumn");
        assertThat(parts.get("Often").getAsDouble()).isBetween(0.0, 100.0);
    }

    @ParameterizedTest
    @CsvSource({"shortfall 99.99%, true", "shortfall 99%, false", "var 99.5%, false"})
    void aColumnAboveATotalOfPositiveLossesIsWarnedOf(String measure, boolean above) {
        Run run = Runs.run(folder, COVERS + "measure " + measure + " pareto by column");
        JsonObject figure = Runs.entries(run, measure.split(" ")[0]).get(0);

        assertThat(figure.getAsJsonObject("alone").asMap().values().stream()
                        .anyMatch(alone ->
                                alone.getAsDouble() > figure.get("value").getAsDouble()))
                .isEqualTo(above);
        assertThat(Runs.warnings(run).contains("above the total")).isEqualTo(above);
    }

    @Test
    void smallRecoveriesDoNotHideAColumnAboveTheTotal() {
        String recoveries =
                "add column Building = Building - 0.01\nadd column Profits = Profits - 0.01\nset losses high\n";
        Run run = Runs.run(folder, COVERS + recoveries + "measure shortfall 99.99% pareto by column");

        assertThat(Runs.warnings(run)).contains("above the total");
    }

    @Test
    void aTailThatEndsIsUniformAndWarnedOf() throws IOException {
        Listings.write(
                folder, "x.csv", "Loss", IntStream.rangeClosed(1, 1000).boxed().map(row -> row * 7 % 1000 + 0.5));
        Run run = Runs.run(folder, Listings.LOAD + "measure var 99.9% pareto with interval");
        assertThat(numbers(Runs.entries(run, "var").get(0), "value", "shape", "scale"))
                .containsExactly(new double[] {998.5, -1, 100}, within(1e-9));
        assertThat(Runs.warnings(run)).contains("upper limit", "rough");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "transform volatility; add column ALFA = 1000 * ALFA | cannot be turned back",
                "add column ALFA = 1000 * ALFA; add column BRAVO = 500 * BRAVO; transform volatility |",
                "add column Loss = -1000 * (ALFA + BRAVO); use columns Loss | Say which side hurts",
                "add column Loss = -1000 * (ALFA + BRAVO); use columns Loss; set losses high |",
                "add column Loss = max(-1000 * ALFA, 0); use columns Loss | Say which side hurts",
                "add column Move = abs(ALFA); use columns Move | Say which side hurts",
                "add column Drop = min(ALFA, 0); use columns Drop |",
                "add column Fee = 0.1 + 0 * BRAVO; add column Net = min(ALFA, 0.01); use columns ALFA, Fee, Net | adds both Net and ALFA",
                "add column Gain = 0.6 * ALFA + 0.4 * BRAVO; use columns Gain |",
                "add column BRAVO = -BRAVO |",
                "add column Hedge = max(-ALFA, 0) | adds both Hedge and ALFA",
                "add column ALFA = if(year(Date) = 2022, 0, ALFA); transform volatility | times its forecast volatility"
            })
    void aTotalOfComputedColumnsIsWarnedOfWhereItMisleads(String steps, String warning) {
        String warnings = Runs.warnings(Runs.run(
                folder,
                "load data \"" + Runs.ROOT.resolve("samples/data/share-prices.csv")
                        + "\"\nspread Close by Ticker\ntransform returns\n" + steps.replace("; ", "\n")
                        + "\nmeasure var 95%"));
        assertThat(warnings).contains(warning == null ? "[]" : warning);
    }
}
