package org.outward.ide.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.outward.ide.run.internal.Protocol;

@Timeout(180)
class RunServerTest {
    private static final String LONG = "repeat 5000 times\nsimulate t 3 dimension 3 rows 3000\nmeasure rho\nend";
    private static ScriptedEditor editor;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        editor = new ScriptedEditor();
    }

    /** The end of its input is all that the process sees of an editor that has gone. */
    @AfterAll
    @Timeout(60)
    static void endsWithItsEditorEvenDuringARun(@TempDir Path last) throws Exception {
        try {
            editor.start(last.resolve("a.risk"), LONG, null);
            editor.firstProgress.get();
            editor.process.getOutputStream().close();
            assertThat(editor.process.waitFor()).isZero();
            assertThat(last).isEmptyDirectory();
        } finally {
            editor.process.destroyForcibly();
        }
    }

    private Protocol.Ending run(String text, Integer lastLine) throws Exception {
        return editor.start(folder.resolve("a.risk"), text, lastLine).get();
    }

    /** Two columns of 40 rows, whose size in bytes does not depend on the unit. */
    private Path writeData(int unit) throws IOException {
        String rows = IntStream.range(0, 40)
                .mapToObj(i -> (i * 7 % 40) + "e" + unit + "," + (i * 11 % 40) + "e" + unit + "\n")
                .collect(Collectors.joining());
        return Files.writeString(folder.resolve("d.csv"), "A,<b>B\n" + rows);
    }

    private static double figureOn(int line) {
        return Double.parseDouble(editor.labelsOf(line).get(0).text().replaceFirst(".*= ", ""));
    }

    @Test
    void runsUnsavedTextAndWritesTheReport() throws Exception {
        Path data = writeData(0);
        Protocol.Ending ending = run("load data \"d.csv\"\nsummary\nmeasure rho", null);

        assertThat(ending.status()).isEqualTo("finished");
        assertThat(ending.inputs()).contains(data.toString());
        assertThat(Path.of(ending.report())).exists().isEqualTo(folder.resolve("a-results/report.html"));
        assertThat(editor.labelsOf(3)).hasSize(1);
        assertThat(editor.results.stream().map(Protocol.Shown::html).collect(Collectors.joining()))
                .contains("&lt;b&gt;B")
                .doesNotContain("<b>B");
    }

    @Test
    void stopsAtALineAndWritesNothing() throws Exception {
        Protocol.Ending ending = run("simulate normal dimension 2 rows 50\nmeasure rho\nmeasure rho", 2);

        assertThat(ending.report()).isNull();
        assertThat(editor.labelsOf(2)).hasSize(1);
        assertThat(editor.labelsOf(3)).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void seesChangedDataEvenWithTheSameSizeAndTime() throws Exception {
        FileTime time = Files.getLastModifiedTime(writeData(0));
        run("load data \"d.csv\"\nmeasure rho", 2);
        double before = figureOn(2);
        Files.setLastModifiedTime(writeData(1), time);
        run("load data \"d.csv\"\nmeasure rho", 2);

        assertThat(figureOn(2)).isCloseTo(10 * before, within(1e-9));
    }

    @Test
    void drawsChartsOnlyWhenAskedAndOnlyOfTheLatestRun() throws Exception {
        run("simulate t 3 dimension 2 rows 100\nqqplot", 2);
        assertThat(editor.results.get(editor.results.size() - 1).html()).contains("src=\"#0\"");

        String light = chart(editor.run, false).url();
        assertThat(light).startsWith("data:image/png;base64,iVBOR");
        assertThat(chart(editor.run, true).url()).startsWith("data:image/png").isNotEqualTo(light);
        assertThat(chart(editor.run - 1, false).url()).isNull();
    }

    private static Protocol.Image chart(int run, boolean dark) throws Exception {
        return editor.runner.chart(new Protocol.ChartChoice(run, 0, dark)).get();
    }

    @Test
    void placesAFaultInARecipeAndAtItsCall() throws Exception {
        writeData(0);
        Protocol.Ending ending = run("recipe r\n  transform log\nend\nload data \"d.csv\"\nrun r", null);

        assertThat(ending.status()).isEqualTo("failed");
        assertThat(ending.faults().get(0).places())
                .extracting(Protocol.Place::line)
                .containsExactly(2, 5);
    }

    @Test
    void cancelsOnRequestAndForANewerRun() throws Exception {
        CompletableFuture<Protocol.Ending> first = editor.start(folder.resolve("a.risk"), LONG, null);
        editor.firstProgress.get();
        CompletableFuture<Protocol.Ending> second = editor.start(folder.resolve("a.risk"), LONG, null);
        assertThat(first.get().status()).isEqualTo("cancelled");

        assertThat(editor.firstProgress.get().line()).isEqualTo(1);
        editor.runner.cancel(new Protocol.Cancel(editor.run));
        assertThat(second.get().status()).isEqualTo("cancelled");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void writesAStarterScriptOrSaysWhyNot() throws Exception {
        assertThat(starter(writeData(0)).script())
                .isEqualTo(folder.resolve("d.risk").toString());
        assertThat(starter(Files.createFile(folder.resolve("e.csv"))).problem()).contains("empty");
    }

    private static Protocol.Starter starter(Path data) throws Exception {
        return editor.runner.starter(new Protocol.DataPath(data.toString())).get();
    }
}
