package org.outward.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.Envelope;
import org.outward.engine.internal.Vectors;

/** An input whose answers were computed with POT and SciPy. */
record ReferenceCase(String name) {
    static Stream<ReferenceCase> all() {
        Stream<String> names =
                Stream.of("coarser-grid", "finer-grid", "normal-d3", "repeated-rows", "t3-d1", "t3-d2", "t5-d5");
        return Stream.concat(names.map(ReferenceCase::new), withLambda());
    }

    static Stream<ReferenceCase> withLambda() {
        return Stream.of("small-d2", "small-d3").map(ReferenceCase::new);
    }

    Fit fit() {
        return Fit.of(table("data"), FitSettings.DEFAULT.withGrid(Grid.given(table("grid"))), Workers.SERIAL);
    }

    /** Returns the planes of the centred data with the case's own lambda. */
    Envelope envelope() {
        return new Envelope(
                Vectors.minus(table("data"), fit().centre()),
                table("lambda").column(0),
                table("ranks"),
                Cancellation.NEVER);
    }

    Points table(String file) {
        return Points.ofRows(text(file + ".csv")
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    double expected(String key) {
        return answers().get(key).getAsDouble();
    }

    List<JsonObject> expectedList(String key) {
        return answers().getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    static double[] vector(JsonObject entry, String key) {
        return entry.getAsJsonArray(key).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    private JsonObject answers() {
        return JsonParser.parseString(text("expected.json")).getAsJsonObject();
    }

    private String text(String file) {
        try (InputStream in = ReferenceCase.class.getResourceAsStream("/reference/" + name + "/" + file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
