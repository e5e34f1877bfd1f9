package org.outward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual shows and the samples hold must work. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```risk\\n(.*?)^```");
    private static final Pattern FILE_NAME = Pattern.compile("^# (\\S+\\.risk)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http|#)([^)#]+)");

    @TempDir
    Path folder;

    /** An example that starts with a comment such as "# team.risk" is saved under that name, for later ones to import. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/preparing.md", "docs/recipes.md"})
    void everyExampleRuns(String page) throws IOException {
        Call.copyFolder(Call.ROOT.resolve("samples/data"), folder.resolve("data"));
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Call.ROOT.resolve(page)))
                .results()
                .toList();
        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            Matcher name = FILE_NAME.matcher(example.group(1));
            Path script =
                    Files.writeString(folder.resolve(name.find() ? name.group(1) : "example.risk"), example.group(1));
            Call call = Call.of("run", script);
            assertThat(call.status()).as(example.group(1) + call.err()).isZero();
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(Call.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(Call.ROOT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                LINK.matcher(Files.readString(page))
                        .results()
                        .forEach(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists());
            }
        }
    }

    /** The two case studies are run by the interpreter's tests. */
    @ParameterizedTest
    @CsvSource({
        "danish-fire, pareto-qq.png,",
        "loss-alae, results.xlsx,",
        "fire-stress, results.xlsx,",
        "monthly-totals, groups-rho.png,",
        "paper/tables, results.json, samples=2",
        "paper/figures-1-2, contours.svg,",
        "paper/figures-3-4, risk-surface.png,",
        "paper/figure-5, volume-qq.png,",
        "paper/figures-6-9, report.html, samples=2"
    })
    void aSampleRuns(String sample, String file, String setting) {
        Path script = Call.ROOT.resolve("samples/" + sample + ".risk");
        Call call = setting == null
                ? Call.of("run", script, "--out", folder)
                : Call.of("run", script, "--out", folder, "--set", setting);
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(folder.resolve(file)).isNotEmptyFile();
        assertThat(call.err().lines().filter(line -> line.contains("warning:")))
                .allMatch(line -> line.contains("The interval is rough"));
    }
}
