package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.interpreter.Listings.LINES;
import static org.outward.interpreter.Listings.LOAD;
import static org.outward.interpreter.Listings.listing;
import static org.outward.interpreter.Listings.text;
import static org.outward.interpreter.Listings.write;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.interpreter.Listings.Claim;
import org.outward.language.Problem;
import org.outward.report.output.Run;

/** Each step against a naive computation on random listings, and what it says where it cannot go on. */
class PreparationTest {
    private static final Map<String, UnaryOperator<LocalDate>> PERIODS = Map.of(
            "day",
            day -> day,
            "week",
            day -> day.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)),
            "month",
            day -> day.withDayOfMonth(1),
            "quarter",
            day -> LocalDate.of(day.getYear(), day.getMonth().firstMonthOfQuarter(), 1),
            "year",
            day -> day.withDayOfYear(1));

    @TempDir
    Path folder;

    private List<String> after(String steps) {
        return Runs.linesAfter(folder, LOAD + steps);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void totalsAndLastValues(int seed) throws IOException {
        List<Claim> claims = listing(folder, seed).stream()
                .sorted(Comparator.comparing(Claim::date))
                .toList();
        PERIODS.forEach((word, start) -> {
            List<String> totals = new ArrayList<>();
            List<String> last = new ArrayList<>();
            for (LocalDate period : claims.get(0)
                    .date()
                    .datesUntil(claims.get(claims.size() - 1).date().plusDays(1))
                    .map(start)
                    .distinct()
                    .toList()) {
                for (String line : LINES) {
                    List<Claim> group = claims.stream()
                            .filter(claim -> claim.line().equals(line)
                                    && start.apply(claim.date()).equals(period))
                            .toList();
                    List<Integer> amounts = group.stream()
                            .map(Claim::amount)
                            .filter(Objects::nonNull)
                            .toList();
                    totals.add(new Claim(period, line, amounts.stream().reduce(0, Integer::sum)).toString());
                    if (!group.isEmpty()) {
                        last.add(new Claim(period, line, amounts.isEmpty() ? null : amounts.get(amounts.size() - 1))
                                .toString());
                    }
                }
            }
            assertThat(after("total by " + word + ", Line")).as(word).isEqualTo(totals);
            assertThat(after("last by Line, " + word)).as(word).isEqualTo(last);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void spreadAndFill(int seed) throws IOException {
        List<Claim> claims = listing(folder, seed);
        List<String> spread = new ArrayList<>();
        List<String> zeros = new ArrayList<>();
        List<String> previous = new ArrayList<>();
        String[] held = {"", "", ""};
        for (LocalDate day :
                claims.stream().map(Claim::date).distinct().sorted().toList()) {
            String[] cells = {"", "", ""};
            claims.stream()
                    .filter(claim -> claim.date().equals(day))
                    .forEach(claim -> cells[LINES.indexOf(claim.line())] = text(claim.amount()));
            Arrays.setAll(held, c -> cells[c].isEmpty() ? held[c] : cells[c]);
            spread.add(day + "," + String.join(",", cells));
            zeros.add(day + "," + cells[0] + "," + (cells[1].isEmpty() ? 0 : cells[1]) + "," + cells[2]);
            previous.add(day + "," + String.join(",", held));
        }
        assertThat(after("spread Amount by Line")).isEqualTo(spread);
        assertThat(after("spread Amount by Line\nfill missing with 0 in Motor")).isEqualTo(zeros);
        assertThat(after("spread Amount by Line\nfill missing with previous")).isEqualTo(previous);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void lookUpAppendAndGroup(int seed) throws IOException {
        List<Claim> claims = listing(folder, seed);
        write(folder, "cpi.csv", "Year,CPI", Stream.of("1970,7.5", "1968,5.5", "1971,8.5"));
        write(folder, "limits.csv", "Limit,line", Stream.of("10,storm", "20,FIRE", "30,Motor", "40,Marine"));
        assertThat(Runs.rowsAfter(
                                folder,
                                LOAD + "join data \"cpi.csv\" by year\njoin data \"limits.csv\" by Line columns Limit")
                        .stream()
                        .map(row -> row.get("values").toString()))
                .containsExactlyElementsOf(claims.stream()
                        .map(claim -> "{\"Amount\":" + claim.amount() + ",\"CPI\":"
                                + (claim.date().getYear() == 1969
                                        ? null
                                        : claim.date().getYear() - 1962.5) + ",\"Limit\":"
                                + Map.of("Storm", 10, "Fire", 20, "Motor", 30).get(claim.line()) + "}")
                        .toList());

        List<JsonObject> groups =
                Runs.entries(Runs.run(folder, LOAD + "group by year\ngroup by Line\nsummary\nend\nend"), "summary");
        assertThat(groups.stream()
                        .collect(Collectors.toMap(
                                group -> group.get("with").toString(),
                                group -> group.get("rows").getAsLong())))
                .isEqualTo(claims.stream()
                        .collect(Collectors.groupingBy(
                                claim -> "{\"year\":" + claim.date().getYear() + ",\"Line\":\"" + claim.line() + "\"}",
                                Collectors.counting())));

        write(folder, "x.csv", "Date,Line,Amount", claims.stream().limit(25));
        write(
                folder,
                "y.csv",
                "AMOUNT,Extra,Day,Line",
                claims.stream()
                        .skip(25)
                        .map(claim -> text(claim.amount()) + ",5," + claim.date() + "," + claim.line()));
        assertThat(after("append data \"y.csv\""))
                .isEqualTo(claims.stream().map(Claim::toString).toList());
    }

    @Test
    void spreadPerAColumnKeepsWhatBelongsToIt() throws IOException {
        write(
                folder,
                "x.csv",
                "ClaimNo,Date,Cover,Region,Clerk,Amount",
                Stream.of("8,2020-03-01,b,N,x,1", "7,2020-02-01,a,S,y,2", "8,2020-01-01,A,N,z,3"));
        assertThat(after("spread Amount by Cover per ClaimNo"))
                .containsExactly("2020-02-01,7,S,2,", "2020-01-01,8,N,3,1");
    }

    @Test
    void aPeriodYieldsToAColumnOnlyWhereThatIsMeant() throws IOException {
        write(folder, "x.csv", "Date,Year,Amount", Stream.of("2020-03-01,2019,1", "2020-04-01,2020,2"));
        assertThat(after("total by year")).containsExactly("2020-01-01,3");
        assertThat(after("total by Year")).containsExactly("2019,1", "2020,2");
        assertThat(after("total by \"year\"")).containsExactly("2019,1", "2020,2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        spread Amount by Line                                       | x.csv, line 4: there is a second row for "Fire" | total by day, Line
        spread Amount by Line per Region                            | after x.csv, line 2                             | total by Region, Line
        total by month, Line; spread Amount by Line; use columns Fyre | There is no column `Fyre`                     | Did you mean `Fire`
        total by month; keep rows where Region = "N"                | There is no column `Region`                     | Amount
        total by monthly                                            | no column or period                             | Did you mean `month`
        total by month, year                                        | one period only                                 | shortest
        total by month; transform log                               | The first is the row of 2020-02-01              | transform log plus 1
        last by month, Line; spread Amount by Line; transform log   | The first is x.csv, line 3, where Storm is -1   | Storm > 0
        append data "y.csv"; keep rows where Amount > -1; transform log | The first is y.csv, line 3                  | Amount > 0
        transform negate; append data "y.csv"                       | would lack                                      | Move this line up
        append data "cpi.csv"                                       | no column `Amount`                              | as Amount
        join data "y.csv" by year columns Amount as B               | y.csv, line 3: the year "2021" is also on line 2 | repeated row
        load data "wide.csv"; spread Amount by Name                 | 1001 different values, and the limit is 1000    | fewer values
        load data "wide.csv"; group by Name; summary; end           | limit is 1000 groups                            | fewer values
        load data "wide.csv"; total by day, Name                    | The limits are 5000000 rows                     | longer period
        group by Line; measure rho; end                             | No group has enough rows                        | In the first group
        """)
    void aStepThatCannotGoOnSaysWhy(String steps, String message, String fix) throws IOException {
        write(
                folder,
                "x.csv",
                "Date,Line,Region,Amount",
                Stream.of(
                        "2020-01-05,Fire,N,1", "2020-03-05,Storm,N,-1", "2020-01-05,Fire,N,3", "2020-03-09,Motor,N,2"));
        write(folder, "y.csv", "Amount,Date", Stream.of("5,2021-01-01", "0,2021-01-02"));
        write(folder, "cpi.csv", "Year,CPI", Stream.of("2020,1.5", "2021,1.6"));
        write(
                folder,
                "wide.csv",
                "Date,Name,Amount",
                IntStream.rangeClosed(0, 1000).mapToObj(row -> LocalDate.ofEpochDay(10L * row) + ",n" + row + ",1.5"));
        Problem error = Runs.error(folder, LOAD + steps.replace(';', '\n'));
        assertThat(error.message()).contains(message);
        assertThat(error.fix()).contains(fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        total by month                      | Left out 1 row without a date; the first is x.csv, line 6
        spread Amount by Line               | Left out 1 row without a value in Line; the first is x.csv, line 3
        group by Line; summary; end         | Left out 1 row without a value in Line
        last by year                        | write: last by year, Line
        join data "cpi.csv" by year         | 3 rows found no match, for \\"2021\\"; the first is x.csv, line 4
        append data "x.csv"                 | 5 of the new rows equal rows that are there already
        for each f in "x.csv"; append data f; end | these rows are not kept
        """)
    void nothingIsDroppedOrDoubledUnannounced(String steps, String warning) throws IOException {
        write(
                folder,
                "x.csv",
                "Date,Line,Amount",
                Stream.of("2020-01-05,Fire,1", "2020-03-05,,2", "2021-01-05,Fire,3", "2021-01-05,Motor,4", ",Motor,5"));
        write(folder, "cpi.csv", "Year,CPI", Stream.of("2019,1.5", "2020,1.6"));
        assertThat(Runs.warnings(Runs.run(folder, LOAD + steps.replace(';', '\n'))))
                .contains(warning);
    }

    @Test
    void aGroupGivesTheFigureOfItsRowsOrAGap() throws IOException {
        Random random = new Random(1);
        write(
                folder,
                "x.csv",
                "Zone,A,B",
                IntStream.rangeClosed(0, 200)
                        .mapToObj(row -> (row == 200 ? 3 : 1 + row % 2) + "," + random.nextGaussian() + ","
                                + random.nextGaussian()));
        Run run = Runs.run(
                folder,
                LOAD + "group by Zone\nmeasure rho\ntransform standardize\nrolling 99 rows\nevi hill 20\nend\nend");
        List<JsonObject> groups = Runs.entries(run, "rho");
        assertThat(Runs.value(groups.get(1)))
                .isEqualTo(Runs.values(
                                Runs.run(folder, LOAD + "keep rows where Zone = 2\nuse columns A, B\nmeasure rho"),
                                "rho")
                        .get(0));
        assertThat(groups.get(2).get("with").toString()).isEqualTo("{\"Zone\":3}");
        assertThat(groups.get(2).get("gap").getAsString()).startsWith("Too few rows");
        assertThat(Runs.warnings(run)).contains("For Zone = 3: Too few rows", "For Zone = 3: Standardizing needs");
        assertThat(Runs.entries(run, "chart").get(0).get("files").toString()).contains("groups-rho.png");
    }

    @Test
    void labelsStayTextInEveryOutput() throws IOException {
        Random random = new Random(1);
        write(
                folder,
                "x.csv",
                "Date,Line,Amount",
                IntStream.range(0, 40)
                        .mapToObj(row -> LocalDate.ofEpochDay(row / 2)
                                + (row % 2 == 0 ? ",=1+1," : ",<b>x&y,")
                                + random.nextDouble()));
        Path out = folder.resolve("out");
        Runs.finished(Runs.outcome(
                Runs.request(
                                folder,
                                LOAD
                                        + "export data \"long.csv\"\ngroup by Line\nmeasure rho\nplot data\nend\nspread Amount by Line\nshow data\nexport data \"wide.csv\"\nexport results \"all.csv\"")
                        .withOutputFolder(out),
                2));
        assertThat(Files.readString(out.resolve("wide.csv"))).startsWith("date,<b>x&y,'=1+1\n");
        for (String file : List.of("long.csv", "all.csv")) {
            assertThat(Files.readString(out.resolve(file))).contains(",'=1+1,").doesNotContain(",=1+1");
        }
        for (String file : List.of("report.html", "groups-rho.svg", "data.svg")) {
            assertThat(Files.readString(out.resolve(file)))
                    .contains("&lt;b&gt;x&amp;y")
                    .doesNotContain("<b>x");
        }
    }

    @Test
    void codesKeepTheirSpelling() throws IOException {
        write(
                folder,
                "x.csv",
                "PolicyNo,Amount",
                Stream.of("007,1", "7,2", "12345678901234567,4", "12345678901234568,8", "007,16"));
        write(folder, "y.csv", "PolicyNo,Amount", Stream.of("007,32", "A1,64"));
        write(folder, "limits.csv", "PolicyNo,Limit", Stream.of("12345678901234567,5.5", "007,6.5"));
        assertThat(after("total by PolicyNo\njoin data \"limits.csv\" by PolicyNo"))
                .containsExactly("007,17,6.5", "7,2,", "12345678901234567,4,5.5", "12345678901234568,8,");
        assertThat(after("append data \"y.csv\"\ntotal by PolicyNo")).contains("007,49", "7,2", "A1,64");
    }

    @Test
    void labelsAreLookedUpInAFileWithoutNumbers() throws IOException {
        write(folder, "x.csv", "Region,Amount", Stream.of("North,1", "South,2", "West,4"));
        write(folder, "zones.csv", "Region;Zone", Stream.of("North;Cold", "South;Warm", "West;Cold"));
        assertThat(after("join data \"zones.csv\" by Region\ntotal by Zone")).containsExactly("Cold,5", "Warm,2");
        assertThat(Runs.error(folder, "load data \"zones.csv\"").message()).contains("no column of numbers", "Zone");
    }

    @Test
    void aColumnMayBeEmptyInAnAppendedFile() throws IOException {
        write(folder, "x.csv", "Amount,Paid", Stream.of("1.5,2", "2.5,3"));
        write(folder, "y.csv", "Amount,Paid", Stream.of("3.5,", "4.5,"));
        assertThat(after("append data \"y.csv\"")).containsExactly("1.5,2", "2.5,3", "3.5,", "4.5,");
    }

    @Test
    void seriesThatShareDatesAndGroupsWithOtherColumnsAreWarnedOf() throws IOException {
        write(
                folder,
                "x.csv",
                "Date,Line,Region,Amount",
                IntStream.range(0, 30)
                        .mapToObj(row -> LocalDate.ofEpochDay(row / 3) + "," + LINES.get(row % 3 % 2)
                                + (row % 3 == 2 ? ",S," : ",N,") + (row == 7 ? "" : row * row % 17 + 0.5)));
        assertThat(Runs.warnings(Runs.run(folder, LOAD + "fill missing with previous")))
                .contains("may belong to another series");
        assertThat(Runs.warnings(Runs.run(folder, LOAD + "group by Region\nspread Amount by Line\nmeasure rho\nend")))
                .contains("do not all have the same columns");
    }
}
