package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outward.report.result.RanksExport;

/** Whole scripts against the answers of POT and SciPy. */
class ReferenceCasesTest {
    private static final Path CASES = Runs.ROOT.resolve("runtime/engine/src/test/resources/reference");
    private static final double PERCENT_TOLERANCE = 1e-7;

    static List<Path> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aScriptGivesTheIndependentAnswers(Path folder) throws IOException {
        var run = Runs.run(folder, """
                load data "data.csv"
                set grid from "grid.csv"
                measure rho
                measure rho tail 0.05
                measure rho trimmed 0.05
                for each k in 10, 30
                  evi hill k
                  evi ls k k
                  evi ridge k
                end
                export ranks "ranks.csv"
                """);
        JsonObject expected = JsonParser.parseString(Files.readString(folder.resolve("expected.json")))
                .getAsJsonObject();

        assertThat(Runs.entries(run, "rho")).hasSize(3).allSatisfy(rho -> {
            String part = rho.get("part").getAsString().replace("all", "rho");
            assertThat(Runs.value(rho))
                    .isCloseTo(expected.get(part).getAsDouble(), withinPercentage(PERCENT_TOLERANCE));
        });
        assertThat(Runs.entries(run, "evi")).hasSize(6).allSatisfy(evi -> {
            JsonObject atK = expected.getAsJsonArray("evi")
                    .get(evi.get("k").getAsInt() == 10 ? 0 : 1)
                    .getAsJsonObject();
            assertThat(Runs.value(evi))
                    .isCloseTo(
                            atK.get(evi.get("method").getAsString()).getAsDouble(),
                            withinPercentage(PERCENT_TOLERANCE));
        });
        double[][] ranks = Runs.results(run, RanksExport.class).get(0).ranks();
        List<String> lines = Files.readAllLines(folder.resolve("ranks.csv"));
        for (int row = 1; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",");
            for (int column = 0; column < cells.length; column++) {
                assertThat(ranks[column][row - 1]).isCloseTo(Double.parseDouble(cells[column]), within(1e-9));
            }
        }
    }
}
