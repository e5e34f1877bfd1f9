package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowsTest {
    private static final Period THREE_YEARS = Period.ofYears(3);

    private final Table danish = Fixtures.read(
                    Path.of(System.getProperty("outward.root"), "samples/data/danish-fire.csv"))
            .table();

    @Test
    void theDanishClaimsGive97WindowsOfWholeMonths() {
        List<Window> windows =
                Windows.rolling(danish, THREE_YEARS, Period.ofMonths(1)).list();

        assertThat(windows).hasSize(97);
        for (int i = 0; i < windows.size(); i++) {
            LocalDate from = YearMonth.of(1980, 1).plusMonths(i).atDay(1);
            LocalDate to = YearMonth.of(1982, 12).plusMonths(i).atEndOfMonth();
            assertThat(windows.get(i).from()).contains(from);
            assertThat(windows.get(i).to()).contains(to);
            assertThat(windows.get(i).table().columns())
                    .isEqualTo(danish.keep(from, to).columns());
        }
    }

    @Test
    void theLastWindowEndsWithTheDataWhateverTheStep() {
        assertThat(Windows.rolling(danish, THREE_YEARS, Period.ofYears(5)).list())
                .extracting(window -> window.to().orElseThrow().toString())
                .containsExactly("1982-12-31", "1987-12-31", "1990-12-31");
    }

    @Test
    void windowsOfDaysStartWithTheFirstRow() {
        Window first = Windows.rolling(danish, Period.ofWeeks(1), Period.ofWeeks(1))
                .list()
                .get(0);

        assertThat(first.to()).contains(LocalDate.of(1980, 1, 9));
        assertThat(first.rowCount()).isEqualTo(5);
    }

    @Test
    void rowWindowsCountCompleteRows() {
        Table table = Table.of(List.of("X"), new double[][] {{1, 2, Fixtures.NA, 3, 4, 5, 6}});

        assertThat(Windows.rollingRows(table, 3, 2).list())
                .extracting(window -> window.table().columns()[0])
                .containsExactly(new double[] {1, 2, 3}, new double[] {3, 4, 5});
    }

    @Test
    void aWindowBeyondTheDataSaysSo() {
        Windows windows =
                Windows.ending(danish, THREE_YEARS, List.of(LocalDate.of(1990, 12, 31), LocalDate.of(1981, 2, 28)));

        assertThat(windows.list()).extracting(Window::reachesBeyondData).containsExactly(false, true);
        assertThat(windows.warnings()).singleElement().asString().contains("1978-03-01");
    }

    @Test
    void refusesWindowsThatCannotBeCut() {
        assertThat(Fixtures.fault(() -> Windows.rolling(danish, Period.ofYears(12), Period.ofMonths(1))))
                .hasMessageContaining("longer than the data");
        assertThat(Fixtures.fault(() -> Windows.rolling(danish, THREE_YEARS, Period.ZERO)))
                .hasMessageContaining("step");
        assertThat(Fixtures.fault(() -> Windows.rollingRows(danish, 3000, 1))).hasMessageContaining("2167");
    }
}
