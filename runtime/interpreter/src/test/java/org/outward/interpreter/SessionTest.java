package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outward.engine.Fit;
import org.outward.engine.FitSettings;
import org.outward.engine.Law;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.interpreter.internal.run.FitCache;
import org.outward.report.output.ResultsJson;
import org.outward.report.result.Result;

class SessionTest {
    private static final String SCRIPT = "load data \"x.csv\"\nmeasure rho\n";

    @TempDir
    Path folder;

    @Test
    void aChangedFileIsNeverServedStaleEvenWithItsOldSizeAndTime() throws IOException {
        Path data = Files.writeString(folder.resolve("x.csv"), "A\n1\n4\n2\n4\n3\n");
        FileTime written = Files.getLastModifiedTime(data);
        try (Session session = new Session(1)) {
            double before = rho(session);
            Files.setLastModifiedTime(Files.writeString(data, "A\n2\n8\n4\n8\n6\n"), written);
            assertThat(rho(session)).isCloseTo(2 * before, within(1e-12));
        }
    }

    private double rho(Session session) {
        RunOutcome outcome = session.run(Runs.request(folder, SCRIPT), RunListener.SILENT, () -> false);
        return Runs.values(Runs.finished(outcome), "rho").get(0);
    }

    @Test
    void equalNumbersAndSettingsShareOneFitWithinTheBound() {
        Points points = Law.normal().sample(50, 2, 1);
        FitCache cache = new FitCache(1 << 20, System::nanoTime);
        Fit first = cache.fit(points, FitSettings.DEFAULT, Workers.SERIAL);

        assertThat(cache.fit(Law.normal().sample(50, 2, 1), FitSettings.DEFAULT, Workers.SERIAL))
                .isSameAs(first);
        assertThat(cache.fit(points, FitSettings.DEFAULT.withSeed(2), Workers.SERIAL))
                .isNotSameAs(first);
        FitCache tiny = new FitCache(100, System::nanoTime);
        assertThat(tiny.fit(points, FitSettings.DEFAULT, Workers.SERIAL))
                .isNotSameAs(tiny.fit(points, FitSettings.DEFAULT, Workers.SERIAL));
    }

    @Test
    void aFailedOrCancelledRunLeavesTheLastResultsWhole() throws IOException {
        Files.writeString(folder.resolve("x.csv"), "A\n1\n4\n0\n4\n3\n");
        Path out = folder.resolve("out");
        Runs.finished(Runs.outcome(Runs.request(folder, SCRIPT).withOutputFolder(out), 1));
        String json = Files.readString(out.resolve("results.json"));
        RunRequest longer =
                Runs.request(folder, SCRIPT + "summary\ntransform log").withOutputFolder(out);

        assertThat(Runs.outcome(longer, 1)).isInstanceOf(RunOutcome.Failed.class);
        AtomicBoolean stop = new AtomicBoolean();
        RunListener stopAtFirstResult = new RunListener() {
            @Override
            public void result(Result result) {
                stop.set(true);
            }
        };
        try (Session session = new Session(2)) {
            assertThat(session.run(longer, stopAtFirstResult, stop::get)).isInstanceOf(RunOutcome.Cancelled.class);
        }
        assertThat(out.resolve("results.json")).hasContent(json);
    }

    @Test
    void runningUpToALineWritesNothingAndSkipsTheRest() throws IOException {
        Files.writeString(folder.resolve("x.csv"), "A\n1\n4\n0\n4\n3\n");
        Path script = Files.writeString(folder.resolve("a.risk"), SCRIPT + "transform log");

        assertThat(Runs.values(Runs.finished(Runs.outcome(RunRequest.of(script).upToLine(2), 1)), "rho"))
                .hasSize(1);
        assertThat(folder.resolve("a-results")).doesNotExist();
    }

    @Test
    void anExportNeverOverwritesTheData() throws IOException {
        Path data = Files.writeString(folder.resolve("x.csv"), "A\n1\n4\n0\n4\n3\n");
        RunOutcome outcome = Runs.outcome(
                Runs.request(folder, SCRIPT + "export ranks \"x.csv\"").withOutputFolder(folder), 1);

        assertThat(((RunOutcome.Failed) outcome).errors().get(0).location().line())
                .isEqualTo(3);
        assertThat(data).hasContent("A\n1\n4\n0\n4\n3\n");
    }

    @Test
    void resultsHoldNoAbsolutePath() throws IOException {
        Path data = Files.writeString(folder.resolve("x.csv"), "A\n1\n4\nNA\n4\n3\n");
        Files.writeString(folder.resolve("mine.risk"), "recipe go()\n  measure rho\nend\n");
        var run = Runs.run(
                folder, "import \"" + folder.resolve("mine.risk") + "\"\nload data \"" + data + "\"\nrun go()");

        assertThat(ResultsJson.of(run))
                .contains("\"rho\"")
                .doesNotContain(folder.getFileName().toString());
    }
}
