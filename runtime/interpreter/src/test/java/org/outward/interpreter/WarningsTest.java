package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal dimension 2 rows 200|measure rho tail 0.05|Few points lie in this tail",
                "normal dimension 2 rows 200|evi hill 5|Few points lie in this tail",
                "t 0.8 dimension 2 rows 1000|measure rho|index near or above 1",
                "t 0.8 dimension 2 rows 1000|evi hill 30|index is near or above 1",
                "normal dimension 4 rows 100|measure volume 0.5|regions are well smaller",
                "normal dimension 2 rows 200|fit xi 2|xi is so small"
            })
    void aDoubtfulFigureCarriesAWarning(String law, String statement, String warning) {
        assertThat(Runs.warnings(Runs.run(folder, "set grid auto 1\nsimulate " + law + "\n" + statement)))
                .contains(warning);
    }

    @Test
    void aSoundAnalysisHasNone() {
        String script = "set grid auto 2\nsimulate t 3 dimension 2 rows 1000\nmeasure rho tail 0.05\nevi hill 50";
        assertThat(Runs.warnings(Runs.run(folder, script))).isEqualTo("[]");
    }

    @Test
    void unlikeScalesAndConstantColumnsAreNamed() throws IOException {
        StringBuilder data = new StringBuilder("Small,Large,Flat\n");
        for (int row = 0; row < 40; row++) {
            data.append(Math.sin(row) + "," + 1000 * Math.cos(3 * row) + ",2.5\n");
        }
        Files.writeString(folder.resolve("x.csv"), data);
        assertThat(Runs.warnings(Runs.run(folder, "load data \"x.csv\"\nmeasure rho")))
                .contains("Large varies over ten times as much as Small", "Flat");
    }
}
