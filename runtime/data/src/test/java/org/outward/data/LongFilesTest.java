package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first rows only suggest how a column is written; the whole file decides. */
class LongFilesTest {
    private static final int ROWS = 3000;

    @TempDir
    Path folder;

    private static String rows(IntFunction<String> row) {
        return IntStream.range(0, ROWS).mapToObj(i -> row.apply(i) + "\n").collect(Collectors.joining());
    }

    @Test
    void theLastRowCanSettleTheDecimalMark() {
        String start = "Paid;Count\n" + rows(i -> "1.250;" + i % 7);
        Table comma = new Fixtures(folder).table(start + "2,5;3\n");
        Table point = new Fixtures(folder).table(start + "2.5;3\n");

        assertThat(comma.columns()[0]).hasSize(ROWS + 1).containsOnly(1250, 2.5);
        assertThat(point.columns()[0]).hasSize(ROWS + 1).containsOnly(1.25, 2.5);
        assertThat(comma.columns()[1]).isEqualTo(point.columns()[1]);
        assertThat(new Fixtures(folder).fault(start)).hasMessageContaining("could be 1.25 or 1250");
    }

    @Test
    void theLastRowCanSettleTheOrderOfDates() {
        String start = "Date,Paid\n" + rows(i -> "01/02/2020," + i + ".5");

        assertThat(new Fixtures(folder).table(start + "01/13/2020,1.5\n").date(0))
                .contains(LocalDate.of(2020, 1, 2));
        assertThat(new Fixtures(folder).table(start + "13/02/2020,1.5\n").date(0))
                .contains(LocalDate.of(2020, 2, 1));
        assertThat(new Fixtures(folder).fault(start)).hasMessageContaining("day or the month first");
    }

    @Test
    void aColumnCanTurnOutToBeOfAnotherKind() {
        DataFile file = new Fixtures(folder)
                .read("Paid,Remark,Recovered,Closed\n"
                        + rows(i -> i + ".5," + (i < 1000 ? "0.5" + i % 2 + ",," : "w" + i % 5 + ",7.5,2020-01-13")));

        assertThat(file.columns())
                .extracting(ColumnInfo::kind)
                .containsExactly(ColumnKind.NUMBER, ColumnKind.TEXT, ColumnKind.NUMBER, ColumnKind.DATE);
        assertThat(file.labels(1)).containsExactly("0.50", "0.51", "w0", "w1", "w2", "w3", "w4");
        assertThat(file.table().columns()[1]).startsWith(Fixtures.NA).endsWith(7.5);
        assertThat(Fixtures.dates(file.table())).startsWith("none").endsWith("2020-01-13");
    }

    @Test
    void timesCodesAndFlawsCanComeLate() {
        String start = "Date,Policy no,Paid\n" + rows(i -> "2020-01-13," + (7 + i % 2) + ",$" + i + ".50");
        DataFile file = new Fixtures(folder).read(start + "2020-01-13 14:30:05,007,\u20ac2.50\n");

        assertThat(file.table().frame().instant(ROWS) - file.table().frame().instant(0))
                .isEqualTo(52_205_000);
        assertThat(file.labels(1)).containsExactly("007", "7", "8");
        assertThat(file.warnings()).singleElement().asString().contains("\"$0.50\" on line 2", "on line 3002");
        assertThat(new Fixtures(folder).fault(start + "2020-01-13,7,oops\n"))
                .hasMessageContaining("line 3002: \"oops\"");
    }

    @Test
    void aFileThatIsSavedMeanwhileIsRefused() {
        Fixtures files = new Fixtures(folder);
        Path path = files.write("Paid\n" + rows(i -> "1.5"));
        int[] calls = {0};

        assertThat(Fixtures.fault(() -> DataFile.read(path, LoadOptions.AUTOMATIC, () -> {
                    if (++calls[0] == ROWS / 2) {
                        files.write("Paid\n" + rows(i -> "2.5"));
                    }
                    return false;
                })))
                .hasMessageContaining("changed while it was being read");
    }
}
