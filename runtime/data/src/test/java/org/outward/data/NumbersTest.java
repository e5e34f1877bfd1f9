package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.data.internal.cells.NumberSyntax;

class NumbersTest {
    private Fixtures files;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        files = new Fixtures(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234.5 | 1234.5
            1.234,5 | 1234.5
            1,234,567 | 1234567
            1.234.567 | 1234567
            12,34,567.5 | 1234567.5
            1 234,5 | 1234.5
            1\u202f234\u00a0567 | 1234567
            1'234.50 | 1234.5
            1\u2019234 | 1234
            0,125 | 0.125
            1234,567 | 1234.567
            $273.36 | 273.36
            -$5.5 | -5.5
            $-5.5 | -5.5
            ($1,200.50) | -1200.5
            $ (7) | -7
            $ - | 0
            12,50 \u20ac | 12.5
            R$ 3,5 | 3.5
            CHF 1'200.- | 1200
            kr. 15 | 15
            1.5% | 0.015
            -0,11 % | -0.0011
            (2.5%) | -0.025
            22.27K | 22270
            8,73M | 8730000
            1.1B | 1100000000
            \u00a31.5m | 1500000
            (123) | -123
            \u22124.5 | -4.5
            123.45- | -123.45
            +7 | 7
            .5 | 0.5
            -.25 | -0.25
            5. | 5
            1e-3 | 0.001
            1.234E+05 | 123400
            1,5E2 | 150
            \uff11\uff12.\uff15 | 12.5
            0.1234567890123456789 | 0.1234567890123456789
            """)
    void readsNumbersAsPeopleWriteThem(String cell, double value) {
        assertThat(files.table("A;B\n3;4\n" + cell + ";7\n8;9\n").value(1, 0)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "NaN", ".", "-", ":", "#N/A N/A", "ND"})
    void readsMissingMarks(String mark) {
        assertThat(files.table("A,B\n" + mark + ",4\n5,7\n" + mark + ",9\n").columns()[0])
                .containsExactly(Fixtures.NA, 5, Fixtures.NA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "oops",
                "ca. 5",
                "12abc",
                "1,23,4",
                "12 34",
                "1.2.3.4",
                "--5",
                "(-5)",
                "1e",
                "5e+",
                "0x1F",
                "1d",
                "1f",
                "<5",
                "3m",
                "1-2",
                "####",
                "2020-01-01"
            })
    void aStrayCellIsAnErrorOnAnyLine(String stray) {
        for (int column = 0; column < 2; column++) {
            for (int row = 0; row < 4; row++) {
                String[][] cells = {{"1.5", "9"}, {"7", "2.5"}, {"3", "8"}, {"6", "4"}};
                cells[row][column] = stray;
                DataException fault = files.fault("A;B\n"
                        + Arrays.stream(cells)
                                .map(line -> String.join(";", line))
                                .collect(Collectors.joining("\n")));
                assertThat(fault.line()).hasValue(row + 2);
                assertThat(fault.getMessage()).contains("data.csv", stray);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Loss~1~oops~3~4 | 3
            Loss~1~2~3~oops | 5
            Name,Loss~Ann,oops~Bo,2~Cy,3 | 2
            Name,Loss~Ann,1~Bo,oops~Cy,3~Di,4~Ed,5 | 3
            Name,Loss~Ann,1~Bo,2~Cy Young,oops | 4
            Name,A,B~Ann,1,2~Bo,3,4~Total loss of a plant,5,oops | 4
            A,B~1,2~oops,bad~3,4~5,6~7,8 | 3
            A,B~1,2~3,4~~oops,5~7,8 | 5
            Date,A~2020-01-01,oops~2020-01-02,2~2020-01-03,3 | 2
            Date,A~2020-01-01,1~2020-01-02,2~~2020-01-03,oops | 5
            A,B~1,x.~2,x.~3,x.~4,x.~5,1.5~6,2.5~7,3.5 | 2
            """)
    void aStrayWordIsNeverTakenForAHeaderOrAFootnote(String lines, int line) {
        assertThat(files.fault(lines.replace('~', '\n')).line()).hasValue(line);
    }

    @Test
    void aStrayWordBlocksOnlyItsOwnColumn() {
        Table table = files.read("A,B\n1,2\n3,oops\n5,6\n").table(Fixtures.choose("A"));

        assertThat(table.columns()[0]).containsExactly(1, 3, 5);
        Condition test = new Condition.Comparison("B", Condition.Operator.GREATER, new Condition.NumberValue(0));
        assertThat(Fixtures.fault(() -> table.keep(test)).line()).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Inf", "-inf", "Infinity", "\u221e", "1e999"})
    void infiniteValuesAreErrors(String cell) {
        assertThat(files.fault("A,B\n1,2\n3," + cell + "\n"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("infinite");
    }

    @Test
    void spreadsheetErrorsAreMissingWithAWarning() {
        DataFile file = files.read("A,B\n1,#DIV/0!\n3,4\n");

        assertThat(file.table().columns()[1]).containsExactly(Fixtures.NA, 4);
        assertThat(file.warnings()).singleElement().asString().contains("#DIV/0!", "line 2");
    }

    @Test
    void anOpenDecimalMarkIsAskedAbout() {
        String text = "A;B\n1,234;5\n2,500;6\n";

        assertThat(files.fault(text).fix()).contains("decimal \".\" if it is 1234", "decimal \",\" if it is 1.234");
        assertThat(files.read(text, LoadOptions.AUTOMATIC.withDecimal(","))
                        .table()
                        .columns()[0])
                .containsExactly(1.234, 2.5);
        assertThat(files.read(text, LoadOptions.AUTOMATIC.withDecimal("."))
                        .table()
                        .columns()[0])
                .containsExactly(1234, 2500);
        assertThat(files.fault("A,B\n\"1.234\",5\n\"2.500\",6\n").fix()).contains("decimal");
    }

    @Test
    void theWholeFileDecidesTheDecimalMark() {
        assertThat(files.table("A;B\n" + "1.234;5\n".repeat(5000) + "2.500;6,5\n")
                        .value(0, 0))
                .isEqualTo(1234);
        assertThat(files.table("A,B\n1.234,5\n2.500,6\n").value(0, 0)).isEqualTo(1.234);
    }

    @Test
    void twoDecimalMarksInOneColumnAreAnError() {
        assertThat(files.fault("A;B\n1,5;1\n2.5;1\n3,5;1\n").line()).hasValue(3);
    }

    @Test
    void warnsOfMixedUnitsAndMissingCodes() {
        assertThat(files.read("A,B\n$5,1\n\u20ac6,2\n").warnings())
                .singleElement()
                .asString()
                .contains("mixes units");
        assertThat(files.read("A,B\n5%,1\n6,2\n").warnings())
                .singleElement()
                .asString()
                .contains("mixes units");
        assertThat(files.read("A,B\n-99.99,1\n-6,2\n").warnings())
                .singleElement()
                .asString()
                .contains("keep rows where A != -99.99");
        assertThat(files.read("A,B\n1.5 p,1\n2.5 p,2\n").warnings())
                .singleElement()
                .asString()
                .contains("read as text");
    }

    @Test
    void plainNumbersAreTheNearestDoubles() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(16))
                    .toPlainString();
            assertThat(NumberSyntax.parse(text, '.')).isEqualTo(Double.parseDouble(text));
        }
    }
}
