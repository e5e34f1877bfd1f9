package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.common.Unit;
import org.outward.language.Problem;
import org.outward.report.output.Run;
import org.outward.report.result.Extremes;

/** Data remembers what was done to it. */
class HistoryTest {
    private static final String FIRE = "load data \"" + Runs.ROOT.resolve("samples/data/danish-fire.csv") + "\"";

    @TempDir
    Path folder;

    private Run run(String script) {
        return Runs.run(folder, script);
    }

    private static List<JsonObject> rows(JsonObject entry, String list) {
        return entry.getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static double cell(JsonObject row, String field, String column) {
        return row.getAsJsonObject(field).get(column).getAsDouble();
    }

    @Test
    void everyEntryNamesItsUnitsAndItsStepsWithTheirValues() throws IOException {
        Files.copy(Runs.ROOT.resolve("samples/data/danish-fire.csv"), folder.resolve("fire.csv"));
        Run run = run("""
        recipe prepare(file, column, least)
          load data file   columns column, Contents # both
          keep rows where column > least and Contents > 0
        end
        run prepare("fire.csv", Building, 0.5)
        transform log
        set grid auto 1
        summary
        measure rho by column
        qqplot
        export ranks "ranks.csv"
        compare 1 year ending 1970, 1990
          evi hill 10
        end
        """);
        assertThat(rows(Runs.json(run), "results")).hasSize(7).allSatisfy(entry -> {
            assertThat(entry.get("units").getAsString()).isEqualTo("logarithms");
            assertThat(entry.getAsJsonArray("steps").asList())
                    .extracting(JsonElement::getAsString)
                    .containsExactly(
                            "load data \"fire.csv\" columns Building, Contents",
                            "keep rows where Building > 0.5 and Contents > 0",
                            "transform log");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "log, logarithms, 16",
        "log;standardize, standardized logarithms, 16",
        "log;negate, negated logarithms, -16",
        "negate;standardize, standardized negated values, -16",
        "returns;standardize, standardized returns, 3",
        "differences;negate, negated differences, -12"
    })
    void aListedRowShowsItsAmountAndScoresAsItself(String transforms, String units, double amount) throws IOException {
        Files.writeString(folder.resolve("x.csv"), "A\n2\n3\n2.5\n3.5\n4\n16\n");
        Files.writeString(folder.resolve("new.csv"), "A\n4\n16\n");
        Run run = run("load data \"x.csv\" columns A as B\ntransform " + transforms.replace(";", "\ntransform ")
                + "\nshow extremes 1\nscore raw \"new.csv\"");
        JsonObject entry = Runs.entries(run, "extremes").get(0);
        JsonObject listed = rows(entry, "extremes").get(0);
        assertThat(entry.get("units").getAsString()).isEqualTo(units);
        assertThat(cell(listed, "amounts", "B")).isEqualTo(amount);
        List<JsonObject> scores = rows(Runs.entries(run, "score").get(0), "scores");
        for (String field : List.of("values", "amounts", "order", "Y")) {
            assertThat(scores.get(scores.size() - 1).get(field)).isEqualTo(listed.get(field));
        }
        Unit unit = Runs.results(run, Extremes.class)
                .get(0)
                .context()
                .basis()
                .units()
                .get(0);
        assertThat(unit.amount(cell(listed, "values", "B"))).isCloseTo(amount, within(1e-12));
        assertThat(unit.value(amount)).isCloseTo(cell(listed, "values", "B"), within(1e-12));
    }

    @Test
    void aRawRowGetsOnlyTheStepsThatItsColumnsHad() throws IOException {
        Files.writeString(
                folder.resolve("a.csv"),
                "Date,A\n2020-01-01,1\n2020-01-02,2\n2020-01-03,5\n2020-01-04,3\n2020-01-05,7\n");
        Files.writeString(
                folder.resolve("b.csv"),
                "Date,B\n2020-01-01,4\n2020-01-02,\n2020-01-03,1\n2020-01-04,2\n2020-01-05,3\n");
        Files.writeString(folder.resolve("new.csv"), "B,A\n,10\n6,1\n");
        Run run = run(
                "load data \"a.csv\"\ntransform log\njoin data \"b.csv\"\nfill missing with 0\ntransform negate\nscore raw \"new.csv\"");
        JsonObject entry = Runs.entries(run, "score").get(0);
        assertThat(entry.get("units").getAsString()).isEqualTo("negated logarithms (A) and negated values (B)");
        assertThat(rows(entry, "scores"))
                .extracting(row -> cell(row, "values", "A") + " " + cell(row, "values", "B"))
                .containsExactly(-StrictMath.log(10) + " 0.0", "0.0 -6.0");
    }

    @Test
    void aRawFileHasTheNamesOfTheLoadedOne() throws IOException {
        Files.writeString(folder.resolve("x.csv"), "Close,Adjusted\n10,1\n30,3\n20,2\n40,4\n");
        Run run = run("load data \"x.csv\" columns Adjusted as Close\nscore raw \"x.csv\"\nscore \"x.csv\"");
        assertThat(Runs.entries(run, "score"))
                .extracting(entry -> cell(rows(entry, "scores").get(0), "values", "Close"))
                .containsExactly(1.0, 10.0);
    }

    @Test
    void aRawRowThatCannotBeTransformedIsNamed() throws IOException {
        Files.writeString(folder.resolve("new.csv"), "Building,Contents,Profits\n1,1,1\n1,-0.5,1\n");
        Problem error = Runs.error(folder, Runs.DANISH + "score raw \"new.csv\"");
        assertThat(error.message()).contains("new.csv, line 3");
        assertThat(error.fix()).endsWith("score transformed \"new.csv\"");
    }

    @Test
    void aParameterNamedLikeANewKeywordKeepsItsMeaning() throws IOException {
        Files.writeString(folder.resolve("new.csv"), "Building,Contents,Profits\n1,1,1\n");
        String named = "parameter even = 60\nparameter raw = \"new.csv\"\nset grid even 3\nmeasure rho\nscore raw\n";
        Run run = run(Runs.DANISH + named);
        assertThat(Runs.values(run, "rho"))
                .isEqualTo(Runs.values(run(Runs.DANISH + "set grid 60 3\nmeasure rho"), "rho"));
        assertThat(cell(rows(Runs.entries(run, "score").get(0), "scores").get(0), "values", "Building"))
                .isEqualTo(1);
    }

    @Test
    void exportedRanksKeepTheirColumnsAndAddTheAmounts() throws IOException {
        Runs.finished(Runs.outcome(
                Runs.request(folder, Runs.DANISH + "export ranks \"r.csv\"").withOutputFolder(folder.resolve("out")),
                2));
        List<String> lines = Files.readAllLines(folder.resolve("out/r.csv"));
        assertThat(lines.get(0))
                .isEqualTo(
                        "date,Building,Contents,Profits,F1,F2,F3,order,Y,Building (amount),Contents (amount),Profits (amount),units,steps");
        assertThat(lines.get(1))
                .contains(",2.49487555,3.543192,1.86090776,logarithms,")
                .endsWith("; transform log\"");
    }

    /** The values are NumPy's. */
    @ParameterizedTest
    @CsvSource({
        "'', high",
        "transform log, high",
        "transform negate, low",
        "set losses high;transform standardize;transform negate, low",
        "transform negate;transform negate, high"
    })
    void theIndexOfTheTotalIsTheTextbooks(String steps, String side) {
        Run run = run(FIRE + " columns Total\n" + steps.replace(';', '\n')
                + "\nevi hill 109 of total\nevi hill 500 of total");
        assertThat(Runs.values(run, "evi").get(0)).isCloseTo(0.631218, within(1e-6));
        assertThat(Runs.values(run, "evi").get(1)).isCloseTo(0.703836, within(1e-6));
        assertThat(Runs.entries(run, "evi").get(0).get("of").getAsString()).isEqualTo("total");
        assertThat(Runs.entries(run, "evi").get(0).get("losses").getAsString()).isEqualTo(side);
    }

    @Test
    void theLossOfReturnsIsLow() throws IOException {
        Files.writeString(folder.resolve("x.csv"), "A\n100\n20\n40\n24\n48\n38.4\n");
        assertThat(Runs.values(run("load data \"x.csv\"\ntransform returns\nevi hill 2 of total"), "evi")
                        .get(0))
                .isCloseTo((Math.log(0.8 / 0.2) + Math.log(0.4 / 0.2)) / 2, within(1e-12));
    }

    @Test
    void aWindowOfRowsEndsOnItsDate() {
        String measure = "summary\nmeasure rho\n";
        Run windows = run(Runs.DANISH + "compare 30 rows ending 1979, 1980-06, 1990-06\n" + measure + "end");
        assertThat(Runs.entries(windows, "summary"))
                .extracting(entry -> entry.get("rows").getAsInt())
                .containsExactly(0, 6, 30);
        JsonObject last = Runs.entries(windows, "rho").get(2);
        Run period = run(Runs.DANISH + "keep rows from " + last.get("first").getAsString() + " to 1990-06\n" + measure);
        assertThat(Runs.values(period, "rho")).containsExactly(Runs.value(last));
        assertThat(Runs.warnings(windows)).contains("has only 6 complete rows, not 30");
    }

    @Test
    void tinyValuesGiveTheSameFiguresInTheirUnitOrAreRefused() throws IOException {
        String script = "load data \"x.csv\"\nrepeat 3 times\nmeasure rho with interval\nend";
        JsonObject ordinary = scaled(0, script);
        JsonObject tiny = scaled(-700, script);
        for (String field : List.of("value", "low", "high", "sd", "gridError")) {
            assertThat(Math.scalb(tiny.get(field).getAsDouble(), 700))
                    .as(field)
                    .isPositive()
                    .isCloseTo(ordinary.get(field).getAsDouble(), withinPercentage(0.01));
        }
        assertThat(Runs.error(folder, "load data \"x.csv\"\nmeasure volume 0.5").message())
                .contains("too small to compute with");
        scaled(-1036, "load data \"x.csv\"\nsummary");
        assertThat(Runs.error(folder, script).message()).contains("too small to compute with");
    }

    private JsonObject scaled(int exponent, String script) throws IOException {
        Random random = new Random(1);
        Files.writeString(
                folder.resolve("x.csv"),
                "A,B\n"
                        + IntStream.range(0, 100)
                                .mapToObj(row -> Math.scalb(random.nextGaussian(), exponent) + ","
                                        + Math.scalb(random.nextGaussian(), exponent) + "\n")
                                .collect(Collectors.joining()));
        return rows(Runs.json(run(script)), "results").get(0);
    }
}
