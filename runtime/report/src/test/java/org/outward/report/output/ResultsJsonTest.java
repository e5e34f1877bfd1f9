package org.outward.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.report.Examples.at;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outward.report.ExamplePlots;
import org.outward.report.Examples;
import org.outward.report.result.Basis;
import org.outward.report.result.Context;
import org.outward.report.result.Evi;
import org.outward.report.result.Interval;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.ResultsExport;
import org.outward.report.result.Rho;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;
import org.outward.report.result.Summary;
import org.outward.report.result.Title;
import org.outward.report.result.Volume;
import org.outward.report.study.Studies;
import org.outward.report.study.Studies.Outcome;

class ResultsJsonTest {

    private static JsonElement parse(String json) {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(json, JsonElement.class);
    }

    /** Programs rely on format 1: fields may be added, but none in the stored example may change or go. */
    @Test
    void keepsEveryFieldOfFormatOne() throws IOException {
        Basis dated = new Basis(
                "prices.csv", List.of("Close"), 1257, 0, LocalDate.of(2020, 1, 2), LocalDate.of(2024, 12, 30));
        Context inRecipe = new Context(new Origin("tail.risk", 3, 20, "measure rho"), at(1).basis(), List.of());
        List<Result> results = new ArrayList<>(List.of(
                new Title(at(1), "No entry"),
                new Summary(
                        at(2, dated), List.of(new Summary.Column("Close", 1257, 0, 151.4, Double.NaN, 54.4, 258.4))),
                new Rho(
                        at(7, "Few points."),
                        Rho.Part.TAIL,
                        0.05,
                        3.1,
                        2.9,
                        new Interval(0.95, 2.8, 3.4, null),
                        List.of(1.2, 1.0, 0.9)),
                new ExamplePlots(100, 2, 1, 1).pareto(),
                new Evi(at(9), Evi.Method.RIDGE, 50, false, 0.5, 0.25, null),
                new Volume(at(10), 0.5, 4.4, 0.02),
                new Scores(
                        at(11, dated),
                        "new.csv",
                        List.of(new ScoredRow(2, null, "crash", new double[] {-9}, 0.999, 8.5, true))),
                Rho.of(inRecipe, Rho.Part.TRIMMED, 0.1, 0.7),
                new ResultsExport(at(21), "results.xlsx")));
        results.addAll(Studies.combine(List.of(
                new Outcome(Examples.window(true, 0), List.of(Examples.gap(13, "Too few rows."))),
                new Outcome(Examples.window(true, 1), List.of(Examples.rho(13, 1.5))))));
        results.addAll(Examples.block(
                List.of(Examples.with("d", 2)), d -> Examples.repeat(3, i -> List.of(Examples.rho(16, i)))));
        try (InputStream stored = getClass().getResourceAsStream("format-1.json")) {
            assertHolds(
                    parse(ResultsJson.of(Examples.run(results))),
                    parse(new String(stored.readAllBytes(), StandardCharsets.UTF_8)),
                    "");
        }
    }

    @Test
    void wholeNumbersHaveNoPointAndNaNIsNull() {
        List<Result> results =
                Examples.block(List.of(Examples.with("d", 2)), d -> List.of(Examples.rho(2, Double.NaN)));
        assertThat(ResultsJson.of(Examples.run(results))).contains("\"d\": 2\n", "\"value\": null");
    }

    @Test
    void comparedWindowsEachNameTheirSharedChart() {
        List<Result> results = Examples.block(
                List.of(Examples.window(false, 0), Examples.window(false, 12)),
                i -> List.of(new ExamplePlots(20, 2, 1, i).pareto()));
        List<JsonElement> entries = parse(ResultsJson.of(Examples.run(results)))
                .getAsJsonObject()
                .getAsJsonArray("results")
                .asList();
        assertThat(entries)
                .hasSize(2)
                .allSatisfy(entry ->
                        assertThat(entry.toString()).contains("\"window\"", "[\"pareto-qq.png\",\"pareto-qq.svg\"]"));
    }

    private static void assertHolds(JsonElement actual, JsonElement stored, String path) {
        assertThat(actual).as(path).isNotNull();
        if (stored.isJsonObject()) {
            stored.getAsJsonObject()
                    .asMap()
                    .forEach((name, value) ->
                            assertHolds(actual.getAsJsonObject().get(name), value, path + "/" + name));
        } else if (stored.isJsonArray()) {
            assertThat(actual.getAsJsonArray()).as(path).hasSameSizeAs(stored.getAsJsonArray());
            for (int i = 0; i < stored.getAsJsonArray().size(); i++) {
                assertHolds(
                        actual.getAsJsonArray().get(i), stored.getAsJsonArray().get(i), path + "/" + i);
            }
        } else {
            assertThat(actual).as(path).isEqualTo(stored);
        }
    }
}
