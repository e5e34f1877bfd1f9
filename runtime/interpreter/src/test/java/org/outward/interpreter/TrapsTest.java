package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each trap draws its warning, and the script that follows the advice draws none. Lines are parted by semicolons. */
class TrapsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeData() throws IOException {
        Files.copy(Runs.ROOT.resolve("samples/data/danish-fire.csv"), folder.resolve("fire.csv"));
        Random random = new Random(1);
        StringBuilder prices = new StringBuilder("Date,A,B\n");
        StringBuilder sparse = new StringBuilder("Date,C\n");
        StringBuilder undated = new StringBuilder("A,B\n");
        StringBuilder claims = new StringBuilder("Date,Region,Fire,Flood,Capped,Gappy,Rounded\n");
        StringBuilder sorted = new StringBuilder("Loss\n");
        StringBuilder far = new StringBuilder("A,B\n");
        double a = 100;
        double b = 2;
        LocalDate day = LocalDate.of(2018, 1, 1);
        for (int row = 0; row < 780; row++, day = day.plusDays(day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1)) {
            a *= Math.exp(0.02 * random.nextGaussian());
            b *= Math.exp(0.02 * random.nextGaussian());
            prices.append(day + "," + a + "," + b + "\n");
            undated.append(a + "," + b + "\n");
            sparse.append(day.getYear() == 2019 ? "" : day + "," + (a + b) + "\n");
            double fire = Math.exp(random.nextGaussian());
            claims.append(day + "," + (row % 2 == 0 ? "North," : "South,") + fire + ","
                    + Math.exp(random.nextGaussian()) + "," + Math.min(fire, 6) + ","
                    + (row % 3 == 0 ? "" : random.nextDouble()) + "," + (1 + random.nextInt(5)) + "\n");
            sorted.append(Math.exp(row / 300.0) + "\n");
            far.append((1000 + random.nextGaussian()) + "," + (1000 + random.nextGaussian()) + "\n");
        }
        for (var file : Map.of(
                        "prices", prices, "sparse", sparse, "undated", undated, "claims", claims, "sorted", sorted,
                        "far", far)
                .entrySet()) {
            Files.writeString(folder.resolve(file.getKey() + ".csv"), file.getValue());
        }
        Files.writeString(folder.resolve("yearly.csv"), "Date,A,B\n2021-01-01,100,2\n2022-01-01,150,3\n");
        Files.writeString(folder.resolve("named.csv"), "Name,A,B\nCrash,20,1\nBoom,200,3\n");
        Files.writeString(folder.resolve("new.csv"), "Fire,Flood\n1,2\n");
    }

    private static String warnings(String script) {
        String lines = script.replace("CLAIMS", "load data 'claims.csv' columns Fire, Flood")
                .replace("PRICES", "load data 'prices.csv'")
                .replace(';', '\n');
        return Runs.warnings(Runs.run(folder, lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
    CLAIMS; measure rho tail 95% | write: measure rho tail 5% | CLAIMS; measure rho tail 10%
    CLAIMS; parameter p = 0.9; measure rho trimmed p | give `p` that value | CLAIMS; measure rho trimmed 50%
    CLAIMS; measure rho with interval 5% | write: measure rho with interval 95% | simulate normal dimension 2 rows 300; measure rho with interval 80%
    PRICES; keep rows where Date < 2018-06 or Date > 2019; transform returns | keep rows from 2020-01-01 to 2020-12-25 | PRICES; transform returns; keep rows where Date < 2018-06 or Date > 2019-12; measure rho
    PRICES; join data 'sparse.csv'; transform log returns | 366 days from 2018-12-31 to 2020-01-01 | PRICES; join data 'sparse.csv'; keep rows to 2018; transform log returns
    CLAIMS; keep rows where Fire > 1; transform differences | move it below `transform differences` | CLAIMS; keep rows where Region = 'North'; transform differences
    load data 'far.csv'; keep rows where A > 1000; transform differences | usually 1 row apart | load data 'undated.csv'; transform returns; measure rho
    CLAIMS; for each y in 2018, 2019; measure rho; end | keep rows from y to y | CLAIMS; for each y in 2018, 2019; keep rows from y to y; measure rho; end
    CLAIMS; for each r in 'North', 'South'; note r; measure rho; end | keep rows where Region = r | CLAIMS; for each r in 'North', 'South'; keep rows where Region = r; measure rho; end
    CLAIMS; for each r in Region; measure rho; end | whole column `Region` | CLAIMS; for each c in Fire; use columns c; measure rho; end
    CLAIMS; for each r in Rounded; keep rows where Rounded = r; measure rho; end | with itself | CLAIMS; keep rows where Fire > Flood
    for each n in 5,500; simulate normal dimension 1 rows n; end | write: for each n in 5500 | for each n in 5, 500; simulate normal dimension 1 rows n; end
    for each n in 1,500, 2,500; simulate normal dimension 1 rows n; end | write: for each n in 1500, 2,500 | for each n in 50,100,200; simulate normal dimension 1 rows n; end
    for each v in 2,5, 4; simulate t v dimension 1 rows 9; end | write: for each v in 2.5, 4 | for each v in 2,5; simulate t v dimension 1 rows 9; end
    recipe r(n, d = 2); simulate normal dimension 1 rows n; end; run r(5,500) | write: run r(5500) | recipe r(n, d = 2); simulate normal dimension d rows n; end; run r(500,3)
    load data 'claims.csv' columns Fire, Gappy; measure rho | 260 of the 780 rows | load data 'claims.csv' columns Fire, Gappy; fill missing with 0; measure rho
    load data 'claims.csv' columns Fire, Gappy; rolling 500 rows every 20 rows; measure rho; end | fill missing with 0 | CLAIMS; rolling 700 rows every 40 rows; measure rho; end
    PRICES; measure rho | write `transform log returns` above | PRICES; transform log returns; measure rho
    PRICES; transform log; measure rho | in place of `transform log` | PRICES; transform log; transform differences; measure rho
    load data 'undated.csv'; transform standardize; measure rho | as prices do | load data 'sorted.csv'; measure rho
    CLAIMS; compare 1 year ending 2018, 2019; transform standardize; measure rho; end | Move `transform standardize` above | CLAIMS; transform standardize; compare 1 year ending 2018, 2019; measure rho; end
    CLAIMS; rolling 2 years every 6 months; transform standardize; measure rho; end | Each window is standardized | CLAIMS; rolling 2 years every 6 months; transform log; transform standardize; evi hill 40; end
    CLAIMS; for each y in 2018, 2019; keep rows from y to y; transform standardize; measure rho; end | Each case is standardized | CLAIMS; for each p in 10%, 20%; transform standardize; measure rho tail p; end
    CLAIMS; transform log; keep rows where Fire > 2 | an amount of 7.389 | CLAIMS; keep rows where Fire > 2; transform log; keep rows where Flood > -1 and Fire > Flood
    CLAIMS; transform standardize; keep rows where Fire > Flood | not on one scale | CLAIMS; transform standardize; keep rows where Rounded > 2
    PRICES; transform returns; keep rows where A < 100 | all on one side of 100 | PRICES; transform returns; keep rows where A < 0 and B > -0.5
    load data 'claims.csv' columns Capped, Flood; evi ridge | largest amounts of Capped tie at 6, | load data 'claims.csv' columns Rounded, Flood; evi hill 40
    load data 'claims.csv' columns Capped, Flood; transform log; qqplot | use columns Flood | load data 'claims.csv' columns Capped, Flood; measure rho
    load data 'claims.csv' columns Fire; evi hill 40 | write: evi hill 40 of total | load data 'claims.csv' columns Fire; evi hill 40 of total
    simulate t 3 dimension 1 rows 500; evi hill 40 of total | set losses low | set losses low; simulate t 3 dimension 1 rows 500; evi hill 40 of total
    CLAIMS; transform log; score 'new.csv' | write `score raw 'new.csv'` | CLAIMS; score 'new.csv'; transform log; score raw 'new.csv'; score transformed 'new.csv'
    CLAIMS; add column Fire = if(Fire > 15, Fire, Capped); evi hill 40 | tie at 6 | CLAIMS; add column Fire = if(Fire > 4 and Fire < 4.3, 4, Fire); evi hill 40
            load data 'claims.csv' columns Fire; keep rows where Gappy < 0.9 | 260 of the 780 rows | load data 'claims.csv' columns Fire; keep rows where Gappy is not missing and Gappy < 0.9
            load data 'claims.csv' columns Gappy; transform standardize; fill missing with 0 | 0 stands for an amount of 0. | load data 'claims.csv' columns Gappy; transform standardize; fill missing with previous
            CLAIMS; transform log; total by month | move this line above `transform log` | PRICES; transform log returns; total by month; measure rho
            CLAIMS; transform log; keep rows where Fire + Flood > 2 | computes with those | CLAIMS; keep rows where Fire + Flood > 2; transform log
            CLAIMS; set grid even 10; measure rho | 10 are too few for 780 rows | CLAIMS; set grid even 780; measure rho
            for each f in 'undated.csv', 'prices.csv', 'far.csv'; load data f; transform returns; transform standardize; measure rho; end | or remove it | CLAIMS; transform standardize; for each c in Fire, Flood; use columns c; measure rho; end
            PRICES; transform returns; score raw 'yearly.csv' | usually 365 days apart and the fitted ones 1, | PRICES; transform returns; score raw 'prices.csv'
            load data 'undated.csv'; transform returns; score raw 'named.csv' | separate scenarios | load data 'undated.csv'; transform returns; score raw 'undated.csv'
            load data 'far.csv'; set center none; show extremes | set center mean | load data 'far.csv'; set center none; measure rho
    load data 'fire.csv' columns Building, Contents, Profits; measure rho tail 1% | set grid even | load data 'fire.csv' columns Building, Contents, Profits; set grid even 8668; measure rho tail 1%
    """)
    void aTrapWarnsAndASoundScriptDoesNot(String trap, String warning, String sound) {
        assertThat(warnings(trap)).contains(warning);
        assertThat(warnings(sound)).isEqualTo("[]");
    }

    @Test
    void levelsAreNotToldToStandardize() {
        assertThat(warnings("PRICES; measure rho")).doesNotContain("standardize");
    }
}
