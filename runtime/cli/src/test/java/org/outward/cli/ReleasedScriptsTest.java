package org.outward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Released scripts give the released fields, figures and export columns. More may be added, and sentences reworded. */
class ReleasedScriptsTest {
    static final Path RELEASED = Call.ROOT.resolve("runtime/cli/src/test/released");

    private static final Set<String> KINDS =
            Set.of("summary", "rho", "evi", "volume", "extremes", "score", "chart", "export", "gap");
    private static final Set<String> SENTENCES = Set.of("warnings", "rough", "gap", "remark");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"data", "settings", "figures", "charts", "blocks", "recipes", "prices"})
    void aScriptGivesWhatItGave(String name) throws IOException {
        Call call = Call.of("run", RELEASED.resolve(name + ".risk"), "--out", out, "--json");
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(out.resolve("results.json")).hasContent(call.out());

        Path expected = RELEASED.resolve("expected").resolve(name);
        JsonObject released = JsonParser.parseString(Files.readString(expected.resolve("results.json")))
                .getAsJsonObject();
        JsonObject now = JsonParser.parseString(call.out()).getAsJsonObject();
        now.getAsJsonArray("results")
                .asList()
                .removeIf(entry ->
                        !KINDS.contains(entry.getAsJsonObject().get("kind").getAsString()));
        assertHolds(now, released, name);

        for (JsonElement entry : released.getAsJsonArray("results")) {
            JsonObject result = entry.getAsJsonObject();
            for (JsonElement file : result.has("files") ? result.getAsJsonArray("files") : List.<JsonElement>of()) {
                assertThat(out.resolve(file.getAsString())).isNotEmptyFile();
                if (result.get("kind").getAsString().equals("export")) {
                    assertSameColumns(out.resolve(file.getAsString()), expected.resolve(file.getAsString()));
                }
            }
        }
    }

    @Test
    void aFolderThatTheReleaseWroteIsStillOurs() throws IOException {
        Call.copyFolder(RELEASED.resolve("expected/stored"), out);
        Call call = Call.of("run", RELEASED.resolve("stored.risk"), "--out", out);
        assertThat(call.status()).as(call.err()).isZero();
        assertSameColumns(out.resolve("results.csv"), RELEASED.resolve("expected/stored/results.csv"));
    }

    private static void assertHolds(JsonElement now, JsonElement released, String place) {
        assertThat(now).as(place).hasSameClassAs(released);
        if (released.isJsonObject()) {
            released.getAsJsonObject().asMap().forEach((field, value) -> {
                JsonElement found = now.getAsJsonObject().get(field);
                assertThat(found).as(place + "." + field).hasSameClassAs(value);
                if (!SENTENCES.contains(field)) {
                    assertHolds(found, value, place + "." + field);
                }
            });
        } else if (released.isJsonArray()) {
            assertThat(now.getAsJsonArray()).as(place).hasSameSizeAs(released.getAsJsonArray());
            for (int i = 0; i < released.getAsJsonArray().size(); i++) {
                assertHolds(
                        now.getAsJsonArray().get(i), released.getAsJsonArray().get(i), place + "[" + i + "]");
            }
        } else {
            // As JSON text, so that a number cannot pass as a string.
            assertSame(now.toString(), released.toString(), place);
        }
    }

    private static void assertSameColumns(Path file, Path releasedFile) throws IOException {
        List<List<String>> now = cells(file);
        List<List<String>> released = cells(releasedFile);
        List<String> header = released.get(0);
        assertThat(now).as(file.toString()).hasSameSizeAs(released);
        assertThat(now.get(0)).startsWith(header.toArray(String[]::new));
        for (int row = 1; row < released.size(); row++) {
            for (int c = 0; c < header.size(); c++) {
                if (!SENTENCES.contains(header.get(c))) {
                    String place = releasedFile + ", row " + (row + 1) + ", " + header.get(c);
                    assertSame(cell(now.get(row), c), cell(released.get(row), c), place);
                }
            }
        }
    }

    /** Numbers agree to nine digits, which leaves room only for another machine's rounding. */
    private static void assertSame(String now, String released, String place) {
        String number = "-?[0-9.]+([eE]-?\\d+)?";
        if (released.matches(number) && now.matches(number)) {
            double expected = Double.parseDouble(released);
            assertThat(Double.parseDouble(now)).as(place).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
        } else {
            assertThat(now).as(place).isEqualTo(released);
        }
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    static List<List<String>> cells(Path file) throws IOException {
        if (file.toString().endsWith(".csv")) {
            try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
                return csv.stream().map(CsvRecord::getFields).toList();
            }
        }
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile());
                Stream<Row> rows = book.getFirstSheet().openStream()) {
            return rows.map(row -> row.stream()
                            .map(cell -> cell == null ? "" : cell.getText())
                            .toList())
                    .toList();
        }
    }
}
