package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real exports, with the row counts and means that come with them. They may not be copied, so they can be absent. */
class VendorFilesTest {
    private static DataFile read(String name) {
        Path file = Path.of(System.getProperty("outward.shared", "absent"), "data", name);
        assumeTrue(Files.exists(file), "the vendors' files are not here");
        return Fixtures.read(file);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            investing-bitcoin.csv,     3369, 6, Price,      24063.9418522,  2016-01-01
            investing-bitcoin.csv,     3369, 6, Vol.,       18326856.539,   2016-01-01
            investing-ibovespa-pt.csv, 4999, 6, \u00daltimo, 64311.2342468, 2003-06-04
            nasdaq-aapl.csv,           2518, 5, Close/Last, 114.76952228,   2010-03-01
            yfinance-aapl.csv,         1257, 5, Close,      151.439655067,  2020-01-02
            yahoo-dax-null.csv,        1267, 6, Adj Close,  11634.1892953,  2015-07-01
            fred-vix.csv,              7858, 1, VIXCLS,     19.1259069338,  1990-01-02
            fred-usd-eur.csv,          5505, 1, DEXUSEU,    1.20231072305,  1999-01-04
            fama-french-3-factors.csv, 1136, 4, Mkt-RF,     0.682693661972, 1926-07-01
            gpr-semicolon-pt.csv,      246,  6, GPR_RUSSIA, 107.473900622,  2000-01-01
            r-write-csv-treasury.csv,  5148, 1, twt.yr.tb,  3.90361596737,  2000-01-03
            """)
    void loadWithNoOptions(String name, int rows, int numberColumns, String column, double mean, LocalDate first) {
        DataFile file = read("wild/" + name);
        assertThat(file.rowCount()).isEqualTo(rows);
        assertThat(file.table().names()).hasSize(numberColumns);
        assertThat(file.table().firstDate()).contains(first);
        assertThat(file.table(Fixtures.choose(column)).summary().get(0).mean()).isCloseTo(mean, withinPercentage(1e-8));
        assertThat(DataFile.peek(file.path(), LoadOptions.AUTOMATIC)).isEqualTo(file.columns());
        assertThat(file.warnings()).hasSize(name.startsWith("fama") ? 1 : 0);
    }

    @Test
    void googleAndAppleGive136Windows() {
        Table google = read("studies/GOOG.csv").table(List.of(new ColumnChoice("Adj Close", "Google")));
        Table apple = read("studies/AAPL.csv").table(List.of(new ColumnChoice("Adj Close", "Apple")));
        Table returns = google.join(apple)
                .transform(Transform.LOG_RETURNS)
                .keep(LocalDate.of(2005, 1, 1), LocalDate.of(2019, 3, 31));

        assertThat(Windows.rolling(returns, Period.ofYears(3), Period.ofMonths(1))
                        .list())
                .hasSize(136);
        assertThat(Windows.ending(
                                returns,
                                Period.ofYears(3),
                                List.of(LocalDate.of(2009, 12, 31), LocalDate.of(2013, 12, 31)))
                        .list())
                .extracting(Window::rowCount)
                .containsExactly(756, 754);
    }
}
