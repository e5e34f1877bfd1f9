package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up files in the forms of real exports. Each holds the values 1.5, 4, 7 and 20, 50.5, 30; ~ is a line end. */
class LayoutTest {
    private static final String ROWS = "1.5,20~4,50.5~7,30~";
    private static final String DATED = "2020-01-13,1.5,20~2020-01-14,4,50.5~2020-01-15,7,30~";
    private static final String NAMED = "Ann,1.5,20~Bo,4,50.5~Cy,7,30~";

    private Fixtures files;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        files = new Fixtures(folder);
    }

    static Stream<String> tops() {
        return Stream.of(
                "A,B~" + ROWS,
                "sep=,~A,B~" + ROWS,
                "Claims report~A,B~" + ROWS,
                "Claims, 1980-1990~A,B~" + ROWS,
                "Claims report,~,~A,B~" + ROWS,
                "2024~~A,B~" + ROWS,
                "\"Fire\" claims~A,B~" + ROWS,
                "# made on 2024-01-01~# A,B~" + ROWS,
                "Source,Claims system~Rows,3~Exported,2024-05-01~~A,B~" + ROWS,
                "A,B~EUR,EUR~" + ROWS,
                "Date,A,B~,-,-~" + DATED,
                "Title,,,~,,Date,A,B~,," + DATED.replace("~2", "~,,2") + "Total,,,12.5,100.5~",
                "A,B~(mio DKK),%~" + ROWS,
                "A,B~-----,-----~" + ROWS,
                "A,B~Multiplier,1000~" + ROWS,
                "Report,Fire~Year,2024~Branch,12~~Name,A,B~" + NAMED,
                ",Amounts,~Name,A,B~" + NAMED,
                "Name,A,B~Decimals,2,2~" + NAMED,
                "Price,A,B~Ticker,XX,XX~Date,,~" + DATED,
                "Date,A,B~Vendor code,XQ1,XQ2~Scale,1,1000~Start,2020-01-13,2020-01-13~" + DATED,
                ",A,B~,Long name one,Long name two~unit,percent,percent~unit multiplier,one,one~Decimals,2,2~last update,2020-02-01 10:00:00,2020-02-01 10:00:00~"
                        + DATED,
                "Series Description,First rate,Second rate~Unit:,Percent,Percent~Multiplier:,1,1~Currency:,NA,NA~Time Period,A,B~"
                        + DATED,
                "Security,XX Equity~Start Date,1/13/2020~End Date,1/15/2020~Period,D~~Date,A,B~" + DATED,
                "Made from the 202102 database.~By One, Two and Three, Inc.~~,A,B~202001,1.5,20~202002,4,50.5~202003,7,30~",
                "Date,A,B~Lag,1,2~20200113,1.5,20~20200114,4,50.5~20200115,7,30~");
    }

    static Stream<String> bottoms() {
        return Stream.of(
                "A,B~" + ROWS + "~~,~",
                "A,B~" + ROWS + "Source: our books, 2024~",
                "A,B~" + ROWS + "Total,100.5~",
                "A,B~" + ROWS + "~2024~",
                "Scenario,A,B~Small fire,1.5,20~Flood,4,50.5~Total loss of a plant,7,30~",
                "Scenario,A,B~Minimum,1.5,20~Average,4,50.5~Maximum,7,30~",
                "Risk,A,B~Currency,1.5,20~Equity,4,50.5~Credit,7,30~",
                "Name,A,B~" + NAMED + "Total claims,12.5,100.5~",
                "Name,A,B~" + NAMED + "~Mean,4.2,33.5~SD,2.8,15.5~",
                "Name,Year,A,B~Ann,2019,1.5,20~Bo,2019,4,50.5~Cy,2020,7,30~All lines,,12.5,100.5~",
                "A,B~" + ROWS + "~Notes~1,provisional figure~",
                "A,B~" + ROWS + "~C,D~" + ROWS.repeat(10),
                "A,B~" + ROWS + "~Second table~A,B~9,9~",
                "A,B~1.5,20~# checked~4,50.5~A,B~7,30~",
                "Date,A,B~" + DATED + "Total,12.5,100.5~Mean,4.2,33.5~",
                "Date,A,B~" + DATED + "Yhteens\u00e4,12.5,100.5~",
                "Date,A,B~" + DATED + ",12.5,100.5~",
                "Date,A,B~" + DATED + "* provisional,,~",
                "Date,A,B~" + DATED + "~Year,A,B~2020,1,2~",
                "Date,A,B~" + DATED + "~Region,2019,2020~North,1,2~",
                "Date,A,B~2020-01-13,1.5,20~Total January,1.5,20~~2020-02-14,4,50.5~2020-02-15,7,30~Total February,11,80.5~",
                "Name,A,B~" + NAMED + "Total,12.5,100.5~Average,4.2,33.5~",
                "Name,A,B~Ann,1.5,20~Subtotal,1.5,20~Bo,4,50.5~Cy,7,30~Grand total,12.5,100.5~",
                "Name,A,B~" + NAMED + "~(3 rows affected)~",
                "Date,Kind,A,B~2020-01-13,Fire,1.5,20~2020-01-14,Theft,4,50.5~2020-01-15,Total loss,7,30~");
    }

    static Stream<String> dialects() {
        return Stream.of(
                "A;B~1,5;20~4;50,5~7;30~",
                "A\tB~1,5\t20~4\t50,5~7\t30~",
                "A|B~1.5|20~4|50.5~7|30~",
                "| A | B |~|---|--:|~| 1.5 | 20 |~| 4 | 50.5 |~| 7 | 30 |~",
                "A,B,~1.5,20,~4,50.5,~7,30,~",
                "A,B~1.5,20,~4,50.5,~7,30,~",
                "\"A\", \"B\"~\"1.5\", \"20\"~\"4\", \"50.5\"~\"7\", \"30\"~",
                "A B~1.5 20~4 50.5~7 30~",
                "A B~1,5 20~4 50,5~7 30~",
                "# A B~1.5e0 2e1~4e0 5.05e1~7e0 3e1~",
                "Claims in 2020~~    A      B~  1.5   20.0~  4.0   50.5~  7.0   30.0~~Source: our books 2024~",
                "Town        A      B~New York  1.5   20.0~Bern      4.0   50.5~Oslo      7.0   30.0~",
                "Date             A      B~13 Jan 2020    1.5   20.0~14 Jan 2020    4.0   50.5~15 Jan 2020    7.0   30.0~",
                "\"A\" \"B\"~\"1\" 1.5 20~\"2\" 4 50.5~\"5\" 7 30~",
                "    A    B~1 1.5 20.0~2 4.0 50.5~3 7.0 30.0~",
                "\"\",\"A\",\"B\"~\"3\",1.5,20~\"8\",4,50.5~\"9\",7,30~",
                ",A,B~0,1.5,20~1,4,50.5~2,7,30~",
                "Obs,A,B~1,1.5,20~2,4,50.5~3,7,30~",
                "ClaimID,Policy no,Accident year,A,B~1007,55,2019,1.5,20~1003,P7,2019,4,50.5~1010,91,2020,7,30~",
                "A,B,Note~1.5,20,\"a;b\"~4,50.5,\"two~lines, \"\"quoted\"\"\"~7,30,12\" pipe~",
                "A,B,Note~1.5,20,Policy 12345678 of 2020~4,50.5,Policy 22345678 of 2020~7,30,Policy 32345678 of 2021~",
                "Rate,A,B~EUR1,1.5,20~GBP1,4,50.5~JPY100,7,30~",
                "A,B,Note~1.5,20~4,50.5,late~7,30~");
    }

    @ParameterizedTest
    @MethodSource({"tops", "bottoms", "dialects"})
    void findsTheTable(String lines) {
        Table table = files.table(lines.replace('~', '\n'));

        assertThat(table.names()).as(lines).containsExactly("A", "B");
        assertThat(table.columns()).as(lines).isEqualTo(new double[][] {{1.5, 4, 7}, {20, 50.5, 30}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5,20~4,50.5 | Column1~Column2
            Title~2020-01-13,1.5~2020-01-14,4 | Date~Column2
            A,a,A~1,2,3~4,6,5 | A~a_2~A_3
            A,,C~1.5,2,3~4,6,5 | A~Column2~C
            Price,Close,Close~Ticker,XX,YY~Date,,~2020-01-13,1,2 | Date~Close XX~Close YY
            Date,Fire,,Theft,~,Paid,Reserve,Paid,Reserve~2020-01-13,1,2,3,4 | Date~Fire Paid~Fire Reserve~Theft Paid~Theft Reserve
            Date,EUR,USD~2020-01-13,1.5,2.5 | Date~EUR~USD
            Date,0.5,1,10~2020-01-13,1.5,2.5,3~2020-01-14,1,2,3 | Date~0.5~1~10
            Region,2019,2020~North,15,25~South,3,4 | Region~2019~2020
            ,0,1~0,1.5,2.5~1,3.5,4.5 | Column1~0~1
            0,1~1.5,2.5~3.5,4.5 | 0~1
            Scenario,95%,99%~Base,12.5,20.1~Up,13,22 | Scenario~95%~99%
            1M,3M~0.08,0.1~0.09,0.2 | 1M~3M
            Curve,1,5,10~Base,0.5,1,1.5~Up,1,1.5,2 | Curve~1~5~10
            Loss~1,5~2,75~3 | Loss
            Loss amount~15~27 | Loss amount
            Source,Count~Web,5~Post,7 | Source~Count
            Date        Adj Close  Volume~2020-01-13       1.50     200~2020-01-14       2.50     300 | Date~Adj Close~Volume
            """)
    void namesTheColumns(String lines, String names) {
        assertThat(files.read(lines.replace('~', '\n')).columns())
                .extracting(ColumnInfo::name)
                .containsExactly(names.split("~"));
    }

    @Test
    void saysHowItReadAndWhatItSkipped() {
        DataFile file =
                files.read("Report\n\nDate;Name;A\n;;EUR\n14.01.2020;x;1,5\n13.01.2020;y;2\nTotal;;3,5\nSource: us\n");

        assertThat(file.description())
                .containsExactly(
                        "Read 2 rows and 3 columns: separated by semicolons, decimal comma, dates in Date from 2020-01-13 to 2020-01-14 (day first, newest first).",
                        "Skipped line 1 (above the header), line 4 (under the header), line 7 (a total or summary) and line 8 (below the table).");
        assertThat(file.table().notes()).containsExactly("Left out of the analysis: Name (text).");
        assertThat(file.table().line(1)).isEqualTo(6);
    }

    @Test
    void theHeaderOptionReachesASecondTable() {
        String text = "A,B\n" + "1,2\n".repeat(1000) + "\nC;D;E\n5;6,5;7\n";

        assertThat(files.read(text, LoadOptions.AUTOMATIC.withHeaderLine(1003))
                        .table()
                        .columns())
                .isEqualTo(new double[][] {{5}, {6.5}, {7}});
        assertThat(files.read("A,B\n1,2\n3,5\n\nC,D\n5,6\n").warnings())
                .singleElement()
                .asString()
                .contains("header 5");
        assertThat(files.read("2019,2020\n1,2\n", LoadOptions.AUTOMATIC.withHeaderLine(0))
                        .rowCount())
                .isEqualTo(2);
        assertThat(Fixtures.fault(() -> files.read("A\n1\n", LoadOptions.AUTOMATIC.withHeaderLine(9))))
                .hasMessageContaining("line 9");
    }

    @Test
    void theSeparatorOptionIsFollowed() {
        assertThat(files.read("A:B\n1:2\n", LoadOptions.AUTOMATIC.withSeparator(":"))
                        .table()
                        .names())
                .containsExactly("A", "B");
        assertThat(files.read("A\tB\n1\t2\n", LoadOptions.AUTOMATIC.withSeparator("\\t"))
                        .table()
                        .names())
                .containsExactly("A", "B");
    }

    @Test
    void anEmptyCellInAlignedTextStaysInItsColumn() {
        assertThat(files.table("  A    B    C\n1.0  2.0  3.0\n4.0       6.0\n7.0  8.0  9.5\n")
                        .columns()[1])
                .containsExactly(2, Fixtures.NA, 8);
    }

    @Test
    void rowsOfMissingValuesAreRows() {
        assertThat(files.read("A,B\nNA,NA\n1,2\nNA,NA\n3,4\nNA,NA\n").rowCount())
                .isEqualTo(5);
    }

    @Test
    void aBareTotalIsRecognisedByItsSums() {
        DataFile file = files.read("A,B\n3,10\n1,20\n4,70\n2,5\n10,105\n");

        assertThat(file.rowCount()).isEqualTo(4);
        assertThat(file.warnings()).singleElement().asString().contains("Line 6");
    }

    @Test
    void doubtfulRowsAreKeptWithAWarning() {
        assertThat(files.read("Firm,A\nAcme,1\nTotal,2\nZed,5\n").warnings())
                .singleElement()
                .asString()
                .contains("keep rows where Firm != \"Total\"");
        assertThat(files.read("A,B,C\n1,2,3\n4,5\n7,8,9\n").warnings())
                .singleElement()
                .asString()
                .contains("fewer cells", "line 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            A,B~1,2~1,234.5,3~4,5 | 3 | has 3 cells
            A,B~1,5,2,5~3,5,4,5 | 2 | has 4 cells
            A,B,Note~1,2,~3,4,~1,234.5,3,~4,5, | 4 | has 4 cells
            A B C~1 2 3~4 5~6 7 8 | 3 | has 2 cells
            A,B,C~1,2,x~3,4,"open~5,6,y~7,8,z | 3 | not closed
            """)
    void cellsThatSlipOutOfTheirColumnsAreErrors(String lines, int line, String cause) {
        DataException fault = files.fault(lines.replace('~', '\n'));

        assertThat(fault.line()).hasValue(line);
        assertThat(fault).hasMessageContaining(cause);
    }
}
