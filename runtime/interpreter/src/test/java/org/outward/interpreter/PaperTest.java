package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.report.output.Run;

/** The samples that follow the paper, against its tables and an independent computation of its case studies. */
class PaperTest {
    private static final Path SAMPLES = Runs.ROOT.resolve("samples/paper");

    private static Run sample(String name, Map<String, String> parameters) {
        return Runs.finished(Runs.outcome(
                RunRequest.of(SAMPLES.resolve(name)).withParameters(parameters).withOutputFolder(null), 2));
    }

    /** The full check is the tables sample, with 100 replications of all twelve cases. */
    @ParameterizedTest
    @CsvSource({"normal, 2, 0.80, 2.61, 0.70", "t 5, 3, 1.23, 4.37, 1.06", "normal, 5, 1.16, 2.78, 1.07"})
    void aFewReplicationsAgreeWithTablesOneAndTwo(String law, int dimension, double rho, double tail, double trimmed) {
        List<JsonObject> means = Runs.entries(Runs.run(SAMPLES, """
                set grid auto 2
                repeat 25 times
                  simulate %s dimension %d rows 1000
                  measure rho
                  measure rho tail 0.05
                  measure rho trimmed 0.05
                end
                """.formatted(law, dimension)), "rho");
        assertThat(Runs.value(means.get(0))).isCloseTo(rho, within(0.035));
        assertThat(Runs.value(means.get(1))).isCloseTo(tail, withinPercentage(6));
        assertThat(Runs.value(means.get(2))).isCloseTo(trimmed, within(0.035));
    }

    /** A run is one draw of the grids, so each window lies within four sd of the mean that danish-windows.py found. */
    @Test
    void theDanishStudyOnThePapersGrids() throws IOException {
        Run run = Runs.run(
                SAMPLES, Files.readString(SAMPLES.resolve("danish-study.risk")).replace("set grid even", ""));
        Map<String, String[]> byPot =
                Files.readAllLines(Runs.ROOT.resolve("runtime/interpreter/src/test/resources/danish-windows.csv"))
                        .stream()
                        .skip(1)
                        .map(line -> line.split(","))
                        .collect(Collectors.toMap(cells -> cells[0], cells -> cells));

        assertThat(Runs.entries(run, "rho"))
                .filteredOn(entry -> !entry.has("corrected"))
                .hasSize(2 * 97 + 2 * 2)
                .allSatisfy(entry -> {
                    String[] pot = byPot.get(entry.getAsJsonObject("window")
                            .get("to")
                            .getAsString()
                            .substring(0, 7));
                    int at = entry.get("part").getAsString().equals("all") ? 2 : 4;
                    assertThat(entry.get("rows").getAsString()).isEqualTo(pot[1]);
                    assertThat(Runs.value(entry))
                            .isCloseTo(Double.parseDouble(pot[at]), within(4 * Double.parseDouble(pot[at + 1])));
                });
        assertThat(Runs.entries(run, "evi"))
                .extracting(evi -> evi.get("rows").getAsInt())
                .containsExactly(142, 212);
        // POT's means as below, and four times their sd of 0.02.
        assertThat(Runs.values(run, "evi").stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {0.262, 0.243}, within(0.08));
    }

    /**
     * On so few rows one set of grids moves the tail by 3%, so means over sets are compared: POT 0.8.2's over 200, and
     * ours over 50. The bounds are four standard errors of the difference.
     */
    @ParameterizedTest
    @CsvSource({"1984-12, 0.9273, 2.325, 0.390", "1986-12, 1.0644, 2.676, 0.262", "1990-12, 1.0808, 2.716, 0.243"})
    void danishWindowsAgreeWithPot(String end, double rho, double tail, double hill) {
        Run run = Runs.run(SAMPLES, Runs.DANISH + """
                compare 3 years ending %s
                  repeat 50 times
                    measure rho
                    measure rho tail 0.1
                    evi hill 20
                  end
                end
                """.formatted(end));
        assertThat(Runs.values(run, "rho").get(0)).isCloseTo(rho, within(0.005));
        assertThat(Runs.values(run, "rho").get(1)).isCloseTo(tail, within(0.05));
        assertThat(Runs.values(run, "evi").get(0)).isCloseTo(hill, within(0.016));
    }

    @Test
    void theGoogleAndAppleStudy() {
        Run run = sample(
                "google-apple.risk",
                Map.of(
                        "google", Runs.shared("data/studies/GOOG.csv").toString(),
                        "apple", Runs.shared("data/studies/AAPL.csv").toString()));
        assertThat(Runs.entries(run, "rho")).hasSize(2 * 136 + 2 * 3);
        assertWindow(run, "2009-12-31", 756, 0.0188, 0.071);
        assertWindow(run, "2013-12-31", 754, 0.0122, 0.046);
        assertWindow(run, "2017-12-31", 755, 0.0103, 0.039);
        assertIndices(run, 0.29, 0.31, 0.31);
    }

    /** The independent figures used other random grids, which move rho by about 1% and the tail by more. */
    private static void assertWindow(Run run, String end, int rows, double rho, double tail) {
        assertThat(Runs.entries(run, "rho"))
                .filteredOn(entry ->
                        entry.getAsJsonObject("window").get("to").getAsString().equals(end))
                .isNotEmpty()
                .allSatisfy(entry -> {
                    boolean all = entry.get("part").getAsString().equals("all");
                    assertThat(entry.get("rows").getAsInt()).isEqualTo(rows);
                    assertThat(Runs.value(entry)).isCloseTo(all ? rho : tail, withinPercentage(all ? 3 : 6));
                });
    }

    private static void assertIndices(Run run, double... hill) {
        assertThat(Runs.values(run, "evi").stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(hill, within(0.06));
    }
}
