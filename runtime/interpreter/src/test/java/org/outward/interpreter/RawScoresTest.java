package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outward.interpreter.Listings.LINES;
import static org.outward.interpreter.Listings.LOAD;
import static org.outward.interpreter.Listings.listing;
import static org.outward.interpreter.Listings.write;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.report.output.Run;

/** New rows that `score raw` takes through the steps of a script. */
class RawScoresTest {
    @TempDir
    Path folder;

    @Test
    void rawRowsGoThroughTheScriptsSteps() throws IOException {
        listing(folder, 1);
        write(folder, "cpi.csv", "Year,CPI", Stream.of("1968,2", "1969,4", "1970,5", "1971,10"));
        write(
                folder,
                "claims.csv",
                "Line,Date,Amount",
                Stream.of("Storm,1970-05-01,10", "Fire,1970-05-02,20", "Motor,1970-05-03,5", "Fire,1970-05-04,15"));
        write(folder, "months.csv", "Fire,Motor,Storm", Stream.of("7,1,2"));
        Run run = Runs.run(folder, LOAD + """
        join data "cpi.csv" by year
        add column Real = Amount / CPI
        total by month, Line
        spread Real by Line
        add column Both = Fire + Motor
        use columns Both, Storm
        transform log plus 1
        score raw "claims.csv"
        score raw "months.csv"
        """);
        assertThat(Runs.entries(run, "score")).hasSize(2).allSatisfy(entry -> {
            JsonObject row = entry.getAsJsonArray("scores").get(0).getAsJsonObject();
            assertThat(row.get("amounts").toString()).isEqualTo("{\"Both\":8,\"Storm\":2}");
            assertThat(row.getAsJsonObject("values").get("Both").getAsDouble()).isCloseTo(Math.log(9), within(1e-15));
        });
    }

    @ParameterizedTest
    @CsvSource({"keep rows where Region = \"N\" and Amount < 5000;keep rows to 2020-12, ''", "group by Region, end"})
    void aRawTotalTakesTheRowsThatTheScriptKeepsAndZeroForALabelWithoutAny(String narrowing, String end)
            throws IOException {
        write(
                folder,
                "x.csv",
                "Date,Line,Region,Amount",
                IntStream.range(0, 24)
                        .mapToObj(row -> LocalDate.of(2020, 1 + row / 2, 5) + "," + LINES.get(row % 2) + ",N,"
                                + (row * row % 17 + 0.5)));
        write(
                folder,
                "new.csv",
                "Date,Line,Region,Amount",
                Stream.of("2021-01-05,Fire,N,1000", "2021-01-06,Fire,S,700000"));
        String script = LOAD + narrowing.replace(';', '\n')
                + "\ntotal by month, Line\nspread Amount by Line\nscore raw \"new.csv\"\n" + end;
        Run run = Runs.run(folder, script);
        assertThat(Runs.entries(run, "score")
                        .get(0)
                        .getAsJsonArray("scores")
                        .get(0)
                        .getAsJsonObject()
                        .get("amounts")
                        .toString())
                .isEqualTo("{\"Fire\":1000,\"Motor\":0}");
        write(folder, "new.csv", "Date,Line,Region,Amount", Stream.of("2021-01-06,Fire,S,700000"));
        assertThat(end.isEmpty() ? Runs.error(folder, script).message() : Runs.warnings(Runs.run(folder, script)))
                .contains("None of the new rows");
    }

    @Test
    void rawRowsNeverSkipAFormulaThatChangedTheirColumn() throws IOException {
        listing(folder, 1);
        write(folder, "new.csv", "Amount", Stream.of("1000", "2000"));
        assertThat(Runs.error(folder, LOAD + "add column Amount = Amount / 1000\ntotal by week\nscore raw \"new.csv\"")
                        .message())
                .contains("needs dates");
    }
}
