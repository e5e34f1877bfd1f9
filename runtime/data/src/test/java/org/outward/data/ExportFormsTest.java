package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up files in the forms of statistical offices, vendors and claims systems; ~ is a line end. */
class ExportFormsTest {
    private Fixtures files;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        files = new Fixtures(folder);
    }

    /** Twelve rows, with @ counting from 13 to 24. */
    private static String rows(String row) {
        return IntStream.rangeClosed(13, 24)
                .mapToObj(i -> row.replace("@", Integer.toString(i)) + "~")
                .collect(Collectors.joining());
    }

    private DataFile read(String top, String row, String foot) {
        return files.read((top + "~" + rows(row) + foot).replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "Origin","Survey",~~"Refreshed","2020-12-16",~~"Land","Code","1960","1961",| "L@","X","@.5","7",| 1960/1961
            Origin,Survey,~~Refreshed,2020-12-16,~~Land,1960,1961,1962,| L@,,@.5,7,| 1961/1962
            Claims by year,in EUR,~Region,2018,2019| R@,@.5,7| 2018/2019
            ,Paid,,Reserve,~Region,2018,2019,2018,2019| R@,@.5,,,7| Paid 2018/Reserve 2019
            Report,Fire,,~Made,2020-01-01,,~,,,~Scenario,1,2,3| S@,@.5,,7| 1/3
            Northern region, Rainfall, January~Units: mm~Date,A,B| 20@01,@.5,7| A/B
            ;A;B;A_FLAGS~Decimals;1;0;~As of;1.2.2020 10:00 Uhr;1.2.2020 10:00 Uhr;| 2020-01-@;@,5;7;| A/B
            Ticker,XX,YY~Price,Close,Close~Date,,| 2020-01-@,@.5,7| XX Close/YY Close
            A;B| 2020-01-@;@,5;7| A/B
            A B| 202001@ @.5 7| A/B
            unix,date,A,B| 15779@00000,2020-01-@,@.5,7| A/B
            timeOpen;name;A;B| 2020-01-@T00:00:00.000Z;2781;@.5;7| A/B
            TIME_PERIOD,A,B,DECIMALS,UNIT_MULT| 2020-01-@,@.5,7,4,0| A/B
            Unnamed: 0.1,Unnamed: 0,A,B| @,,@.5,7| A/B
            Tarih;A;B| @.01.2020;%@50;%700| A/B
            """)
    void findsTheNamesAndTheRows(String top, String row, String names) {
        DataFile file = read(top, row, "");

        assertThat(file.table().names()).containsExactly(names.split("/", -1));
        assertThat(file.rowCount()).isEqualTo(12);
        assertThat(file.table().summary()).extracting(ColumnSummary::mean).containsExactly(19.0, 7.0);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void amountsThatLookLikeYearsStayDataUnderAFullHeader() {
        assertThat(read("Name,A,B~First,2019,2020", "N@,@.5,7", "").rowCount()).isEqualTo(13);
    }

    @Test
    void anExtraCellBetweenCommasIsNotTakenForARowName() {
        assertThat(Fixtures.fault(() -> read("Valued,Amount", "2020-01-@,@,5", "")))
                .hasMessageContaining("3 cells");
    }

    @Test
    void ordinalsAreRowNumbersAndStarsAreMissing() {
        assertThat(files.table("S.No,A\n1.,2.5\n2.,***\n3.,4\n").columns())
                .isEqualTo(new double[][] {{2.5, Fixtures.NA, 4}});
    }

    @Test
    void namelessYearsAndMonthsDateTheRows() {
        assertThat(Fixtures.dates(files.table(",A\n2021,2.5\n2020,4\n"))).containsExactly("2021-01-01", "2020-01-01");
        assertThat(Fixtures.dates(files.table(";;A;B\n2020;Mai;2,5;1\n2020;Juni;4;3\n")))
                .containsExactly("2020-05-01", "2020-06-01");
    }

    @ParameterizedTest
    @CsvSource({"Monat, 10.2020", "Month, 2020.10", "Open time, 1601510400000000"})
    void readsDottedMonthsAndMicroseconds(String name, String cell) {
        Table table = files.table(name + ";A\n" + cell + ";2,5\n");

        assertThat(table.names()).containsExactly("A");
        assertThat(Fixtures.dates(table)).containsExactly("2020-10-01");
    }

    @Test
    void anAmountPerMonthIsNoDateAndAPolicyKeyNoAmount() {
        assertThat(read("IDpol,Premium per month,A", "7@,1500000@0,@.5", "")
                        .table()
                        .names())
                .containsExactly("Premium per month", "A");
    }

    @ParameterizedTest
    @CsvSource({"Fiscal year, FY20@", "Pvm, @.01.2020 klo 12"})
    void textThatLooksLikeDatesGetsAWarning(String name, String cell) {
        assertThat(read(name + ";A", cell + ";@,5", "").warnings())
                .singleElement()
                .asString()
                .contains("not a known form of date");
    }

    @Test
    void numbersCutAtTheirOwnCommaGetAWarningWhoseOptionWorks() {
        String text = "Loss, EUR\n12,05\n7,50\n";

        assertThat(files.read(text).warnings()).singleElement().asString().contains("separator \";\"");
        assertThat(files.read(text, LoadOptions.AUTOMATIC.withSeparator(";")).numbers())
                .isEqualTo(new double[][] {{12.05, 7.5}});
    }

    @Test
    void namesRowsThatWereSavedInOneCell() {
        assertThat(files.fault("\"Date,\"\"A\"\"\"\n\"2020-01-13,\"\"1,200.5\"\"\"\n"))
                .hasMessageContaining("whole line stands in quotes");
    }

    @Test
    void datesInUnknownDigitsGetAWarningWhoseOptionWorks() {
        String text = "Date,A\n990114,2.5\n990113,4\n";

        assertThat(files.read(text).warnings()).singleElement().asString().contains("dates \"yyMMdd\"");
        assertThat(Fixtures.dates(files.read(text, LoadOptions.AUTOMATIC.withDatePattern("yyMMdd"))
                        .table()))
                .containsExactly("1999-01-14", "1999-01-13");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,A,B| 2020-01-@,@.5,7| ,19,7| 13| Line 14 stands apart
            Year,A,B| 20@,@.5,7| 2013-2024,19,7| 13| Line 14 stands apart
            Name,A,B| N@,@.5,7| ,19,7| 13| Line 14 stands apart
            A,B| @.5,7| ~19,7| 13| Line 15 stands apart
            Name,A,B| N@,@.5,7| Total (9 claims),190,70| 13| Line 14 is called
            Name,A,B| N@,@.5,7| ~Largest,24.5,7~Smallest,13.5,7| 14| The 2 rows from line 15
            A,B| @.5,7| ~Mean,Mean~19,7| 12| Line 16 has numbers
            """)
    void aLastRowThatMayBeASummaryIsNeverReadSilently(String top, String row, String foot, int count, String warning) {
        DataFile file = read(top, row, foot);

        assertThat(file.rowCount()).isEqualTo(count);
        assertThat(file.warnings()).singleElement().asString().startsWith(warning);
    }

    @Test
    void readsATitleSemicolonsATotalAndAFootnoteInUtf16() {
        String text = "Claims;;~As at;31.12.2020;~;;~Loss date;Paid;Reserve~" + rows("@.01.2020;1.0@,50 \u20ac;(7,00)")
                + "Total;12.228,00 \u20ac;(84,00)~;;~* Before 2020 in EUR;;~";
        DataFile file =
                Fixtures.read(files.write("a.csv", text.replace("~", "\r\n").getBytes(StandardCharsets.UTF_16)));

        assertThat(file.table().summary()).extracting(ColumnSummary::mean).containsExactly(1019.0, -7.0);
        assertThat(Fixtures.dates(file.table())).hasSize(12).startsWith("2020-01-13");
    }
}
