package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outward.language.Problem;
import org.outward.report.output.ResultsJson;
import org.outward.report.output.Run;

/** Runs scripts for the tests, and reads their results as a user of results.json would. */
final class Runs {
    static final Path ROOT = Path.of(System.getProperty("outward.root"));
    static final String DANISH = "load data \"" + ROOT.resolve("samples/data/danish-fire.csv")
            + "\" columns Building, Contents, Profits\n"
            + "keep rows where Building > 0 and Contents > 0 and Profits > 0\ntransform log\n";

    private Runs() {}

    static Path shared(String name) {
        Path file = Path.of(System.getProperty("outward.shared"), name);
        assumeTrue(Files.exists(file), "the vendors' data files are not here");
        return file.toAbsolutePath();
    }

    static RunRequest request(Path folder, String script) {
        Path file = folder.resolve("test.risk");
        return RunRequest.of(file).withUnsavedTexts(Map.of(file, script)).withOutputFolder(null);
    }

    static RunOutcome outcome(RunRequest request, int threads) {
        try (Session session = new Session(threads)) {
            return session.run(request, RunListener.SILENT, () -> false);
        }
    }

    static Run finished(RunOutcome outcome) {
        assertThat(outcome).isInstanceOf(RunOutcome.Finished.class);
        return ((RunOutcome.Finished) outcome).run();
    }

    static Run run(Path folder, String script) {
        return finished(outcome(request(folder, script), 2));
    }

    static Problem error(Path folder, String script) {
        RunOutcome outcome = outcome(request(folder, script), 2);
        assertThat(outcome).isInstanceOf(RunOutcome.Failed.class);
        List<Problem> errors = ((RunOutcome.Failed) outcome).errors();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    static JsonObject json(Run run) {
        return JsonParser.parseString(ResultsJson.of(run)).getAsJsonObject();
    }

    static List<JsonObject> entries(Run run, String kind) {
        return json(run).getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(entry -> entry.get("kind").getAsString().equals(kind))
                .toList();
    }

    static List<Double> values(Run run, String kind) {
        return entries(run, kind).stream().map(Runs::value).toList();
    }

    static double value(JsonObject entry) {
        return entry.get("value").getAsDouble();
    }

    static <R> List<R> results(Run run, Class<R> kind) {
        return run.results().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static String warnings(Run run) {
        return json(run).get("warnings").toString();
    }

    /** The rows that a script leaves, as `show data` gives them. */
    static List<JsonObject> rowsAfter(Path folder, String script) {
        return entries(run(folder, script + "\nshow data 100000"), "data")
                .get(0)
                .getAsJsonArray("data")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Such rows as texts: the date, the labels and the values, with commas between them. */
    static List<String> linesAfter(Path folder, String script) {
        return rowsAfter(folder, script).stream()
                .map(row -> row.asMap().values().stream()
                        .flatMap(field -> field.isJsonObject()
                                ? field.getAsJsonObject().asMap().values().stream()
                                : Stream.of(field))
                        .map(cell -> cell.isJsonNull() ? "" : cell.getAsString())
                        .collect(Collectors.joining(",")))
                .toList();
    }
}
