package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.report.internal.catalogue.plot.BacktestPlot;
import org.outward.report.output.Run;

/** The scaling by volatility, and all that judges rows by earlier ones. Values are from pandas 1.5.3's ewm and NumPy's quantile. */
class BacktestTest {
    private static final Path PRICES = Runs.ROOT.resolve("samples/data/share-prices.csv");
    private static final String TO_RETURNS = "spread Close by Ticker\ntransform log returns\nset grid auto 2\n";
    private static final String RETURNS = "load data \"" + PRICES + "\"\n" + TO_RETURNS;
    private static final String SCALED = RETURNS + "transform volatility\n";

    @TempDir
    Path folder;

    private static double alfa(JsonElement row, String field) {
        return row.getAsJsonObject().getAsJsonObject(field).get("ALFA").getAsDouble();
    }

    private static List<JsonElement> scores(Run run, int statement) {
        return Runs.entries(run, "score")
                .get(statement)
                .getAsJsonArray("scores")
                .asList();
    }

    private List<String> dates(String script) {
        return Runs.entries(Runs.run(folder, script), "backtest").get(0).getAsJsonArray("dates").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @Test
    void eachRowIsDividedByTheForecastFromEarlierOnes() {
        List<JsonObject> rows = Runs.rowsAfter(folder, SCALED);
        assertThat(rows).hasSize(1279);
        assertThat(alfa(rows.get(0), "values")).isCloseTo(-0.20862353, within(1e-8));
        assertThat(alfa(rows.get(1278), "values")).isCloseTo(1.41222657, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "transform standardize", "transform negate"})
    void theValueAtRiskIsThatOfTheNextRow(String then) {
        assertThat(Runs.values(Runs.run(folder, SCALED + then + "\nmeasure var 99%"), "var")
                        .get(0))
                .isCloseTo(0.047487992647918593, within(1e-14));
    }

    @Test
    void aWindowHasTheForecastOfItsOwnEnd() {
        assertThat(Runs.values(
                        Runs.run(folder, SCALED + "compare 10 years ending 2023-06\nmeasure var 95%\nend"), "var"))
                .isEqualTo(Runs.values(
                        Runs.run(folder, RETURNS + "keep rows to 2023-06\ntransform volatility\nmeasure var 95%"),
                        "var"));
    }

    @Test
    void theExceptionsAgreeWithNumpy() {
        assertThat(dates(SCALED + "backtest var 99% on 500 rows"))
                .containsExactly(
                        "2022-03-24",
                        "2022-05-16",
                        "2022-05-30",
                        "2022-06-10",
                        "2022-11-11",
                        "2023-04-25",
                        "2023-05-04",
                        "2023-06-20",
                        "2023-10-02",
                        "2024-02-13");
        assertThat(dates(RETURNS + "backtest var 99% on 500 rows every 50 rows"))
                .containsExactly(
                        "2022-01-26",
                        "2022-03-07",
                        "2022-03-24",
                        "2022-05-16",
                        "2022-05-30",
                        "2022-06-10",
                        "2022-07-19",
                        "2022-11-11",
                        "2023-03-17",
                        "2023-04-25",
                        "2023-05-04",
                        "2023-05-19",
                        "2023-05-22",
                        "2023-06-20");
    }

    /** From a day in the middle of a step the prices are others, and the file ends sooner. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "backtest 95% on 200 rows every 70 rows",
                "backtest var 95% on 200 rows",
                "backtest var 95% on 200 rows every 70 rows"
            })
    void laterRowsNeverChangeAnEarlierResult(String line) throws IOException {
        List<String> lines = Files.readAllLines(PRICES);
        Random random = new Random(1);
        Listings.write(
                folder,
                "x.csv",
                lines.get(0),
                IntStream.range(1, 2201)
                        .mapToObj(at -> at <= 1500
                                ? lines.get(at)
                                : lines.get(at).replaceFirst("[^,]*$", "" + (1 + random.nextInt(999)))));
        BacktestPlot real = Runs.results(Runs.run(folder, SCALED + line), BacktestPlot.class)
                .get(0);
        BacktestPlot changed = Runs.results(
                        Runs.run(folder, Listings.LOAD + TO_RETURNS + "transform volatility\n" + line),
                        BacktestPlot.class)
                .get(0);
        int untouched = 750 - 1 - 20 - 200;
        assertThat(changed.outcomes()).startsWith(Arrays.copyOf(real.outcomes(), untouched));
        assertThat(changed.limits()).startsWith(Arrays.copyOf(real.limits(), untouched + 1));
        assertThat(changed.outcomes()[untouched]).isNotEqualTo(real.outcomes()[untouched]);
    }

    @Test
    void theFirstWindowScoresAsScoreRowsDoes() {
        Run run = Runs.run(folder, RETURNS + "keep rows to 2021-01\nscore rows from 2021-01");
        int earlier = Runs.entries(run, "score").get(0).get("rows").getAsInt();
        BacktestPlot plot = Runs.results(
                        Runs.run(
                                folder,
                                RETURNS + "keep rows to 2021-01\nbacktest 95% on " + earlier + " rows every 99 rows"),
                        BacktestPlot.class)
                .get(0);
        assertThat(plot.outcomes())
                .hasSize(21)
                .containsExactly(scores(run, 0).stream()
                        .mapToDouble(row -> row.getAsJsonObject().get("chance").getAsDouble())
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "transform standardize, backtest 95% on 1200 rows, true",
        "transform standardize, score rows from 2024-12, true",
        "transform standardize, backtest var 95% on 500 rows, false",
        "transform standardize; transform volatility, backtest var 95% on 500 rows, true",
        "transform standardize; add column Both = ALFA + BRAVO, backtest var 95% on 500 rows, true",
        "transform volatility, backtest 95% on 1200 rows, false"
    })
    void aStepThatLooksAheadIsWarnedOf(String steps, String line, boolean warned) {
        assertThat(Runs.warnings(Runs.run(folder, RETURNS + steps.replace("; ", "\n") + "\n" + line))
                        .contains("looks ahead"))
                .isEqualTo(warned);
    }

    @Test
    void newPricesCarryTheForecastOn() throws IOException {
        List<String> lines = Files.readAllLines(PRICES);
        Listings.write(
                folder,
                "x.csv",
                lines.get(0),
                lines.stream().filter(line -> line.startsWith("2024-12") || line.startsWith("2024-11-29")));
        Run run = Runs.run(folder, SCALED + "score rows from 2024-12\nkeep rows to 2024-11\nscore raw \"x.csv\"");
        Run apart = Runs.run(folder, RETURNS + "keep rows to 2024-11\ntransform volatility\nscore raw \"x.csv\"");
        for (List<JsonElement> raw : List.of(scores(run, 1), scores(apart, 0))) {
            for (String field : List.of("values", "amounts", "chance")) {
                assertThat(raw.stream().map(row -> row.getAsJsonObject().get(field)))
                        .containsExactlyElementsOf(scores(run, 0).stream()
                                .map(row -> row.getAsJsonObject().get(field))
                                .toList());
            }
        }
    }

    @Test
    void scenariosEachMeetTheLatestForecast() throws IOException {
        Files.writeString(folder.resolve("s.csv"), "Name,ALFA,BRAVO\nCrash,-0.2,-0.2\nAgain,-0.2,-0.2\n");
        Listings.write(folder, "x.csv", "Date,ALFA,BRAVO", Runs.linesAfter(folder, RETURNS).stream());
        assertThat(scores(Runs.run(folder, Listings.LOAD + "transform volatility\nscore raw \"s.csv\""), 0))
                .hasSize(2)
                .allSatisfy(row -> assertThat(alfa(row, "values")).isCloseTo(-0.2 / 0.01070926, within(1e-4)));
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        assertThat(Runs.error(folder, RETURNS + "backtest 99% on 2000 rows").message())
                .contains("the data has 1299");
        assertThat(Runs.error(folder, RETURNS + "backtest 99.5% on 100 rows").fix())
                .endsWith("on 200 rows");
        assertThat(Runs.error(folder, "simulate normal dimension 2 rows 200000\nbacktest 99% on 100000 rows")
                        .fix())
                .endsWith("every 501 rows");
        assertThat(Runs.error(folder, SCALED + "transform volatility").message())
                .contains("already");
        assertThat(Runs.error(folder, RETURNS + "add column ALFA = 0\ntransform volatility")
                        .message())
                .contains("no volatility");
        assertThat(Runs.error(folder, RETURNS + "score rows from 2030").message())
                .contains("nothing to score");
        assertThat(Runs.error(folder, RETURNS + "score rows from 2010").message())
                .contains("nothing to fit");
    }

    @Test
    void googleAndApplePassBothTests() {
        JsonObject alarm = Runs.entries(
                        Runs.finished(Runs.outcome(
                                RunRequest.of(Runs.ROOT.resolve("samples/paper/google-apple-backtest.risk"))
                                        .withOutputFolder(null)
                                        .withParameters(Map.of(
                                                "google",
                                                Runs.shared("data/studies/GOOG.csv")
                                                        .toString(),
                                                "apple",
                                                Runs.shared("data/studies/AAPL.csv")
                                                        .toString())),
                                2)),
                        "backtest")
                .get(0);
        assertThat(alarm.get("tested").getAsInt()).isEqualTo(2813);
        assertThat(alarm.get("kupiec").getAsDouble()).isGreaterThan(0.05);
        assertThat(alarm.get("christoffersen").getAsDouble()).isGreaterThan(0.05);
    }
}
