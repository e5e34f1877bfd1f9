package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded properties: whatever the dialect, a table reads back exactly, and a flaw in it is never passed over. */
class RoundTripTest {
    private static final int CASES = Integer.getInteger("outward.dialects", 150);

    @TempDir
    Path folder;

    @Test
    void aTableReadsBackExactly() {
        for (int seed = 0; seed < CASES; seed++) {
            RandomDialect written = new RandomDialect(seed * 7919L, -1);
            Path path = new Fixtures(folder).write("data.txt", written.bytes);
            String story = "seed " + seed + "\n" + written.text;
            Table table = assertDoesNotThrow(() -> Fixtures.read(path).table(), story);

            assertThat(table.names()).as(story).isEqualTo(written.names);
            assertThat(table.columns()).as(story).isEqualTo(written.values);
            assertThat(Fixtures.dates(table)).as(story).isEqualTo(written.dates);
            assertThat(IntStream.range(0, table.rowCount()).map(table::line))
                    .as(story)
                    .isEqualTo(written.lines);
        }
    }

    @Test
    void aStrayWordIsReportedWithItsLine() {
        for (int seed = 0; seed < CASES; seed++) {
            int row = seed % 5;
            RandomDialect written = new RandomDialect(seed * 104_729L, row);
            Path path = new Fixtures(folder).write("data.txt", written.bytes);
            DataException fault = catchThrowableOfType(
                    DataException.class, () -> Fixtures.read(path).table());

            assertThat(fault)
                    .as("seed " + seed + "\n" + written.text)
                    .hasMessageContaining("line " + written.lines.get(row) + ": \"oops\"");
        }
    }

    @Test
    void aDamagedFileLoadsOrGetsAMessage() {
        Random random = new Random(5);
        int messages = 0;
        for (int seed = 0; seed < CASES; seed++) {
            StringBuilder text = new StringBuilder(new RandomDialect(seed * 31L, -1).text);
            text.setLength(Math.min(text.length(), 20 + random.nextInt(400)));
            for (int i = random.nextInt(12); i >= 0; i--) {
                String marks = "\n\n,;\t \"#-.:/e(%0T";
                text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            }
            Throwable thrown = catchThrowable(() -> new Fixtures(folder).table(text.toString()));
            if (thrown != null) {
                assertThat(thrown).as(text.toString()).isInstanceOf(DataException.class);
                messages++;
            }
        }
        assertThat(messages).isBetween(1, CASES - 1);
    }

    @Test
    void theMachinesLocaleAndZonePlayNoPart() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            Table table = new Fixtures(folder)
                    .read("DATE,PAID\n3 APRIL 2020 23:30 UTC,1.5\n")
                    .table(Fixtures.choose("paid"));

            assertThat(table.date(0)).contains(LocalDate.of(2020, 4, 3));
            assertThat(table.value(0, 0)).isEqualTo(1.5);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
