package org.outward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each script in {@code snippets} against all that its run prints. These hold the wording; the figures are held by the
 * tests against mathematics and other tools. {@code -Dregenerate} rewrites the expected files.
 */
class SnippetsTest {
    static final Path SNIPPETS = Call.ROOT.resolve("runtime/cli/src/test/snippets");

    @TempDir
    static Path folder;

    @BeforeAll
    static void copySnippets() throws IOException {
        Call.copyFolder(SNIPPETS, folder);
    }

    static List<String> snippets() throws IOException {
        try (Stream<Path> files = Files.list(SNIPPETS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".risk"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void printsWhatIsExpected(String name) throws IOException {
        Call call = Call.of("run", folder.resolve(name));
        String printed = (call.out() + "--- standard error\n" + call.err())
                .replace(folder + folder.getFileSystem().getSeparator(), "")
                .replace("-results\\", "-results/");
        Path expected = SNIPPETS.resolve(name.replace(".risk", ".txt"));
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(expected, printed);
        }
        boolean faulty = name.startsWith("error-");
        assertThat(call.status()).as(call.err()).isEqualTo(faulty ? 1 : 0);
        assertThat(call.err().lines().filter(line -> line.contains(": error: ")))
                .hasSize(faulty ? 1 : 0);
        assertThat(printed).isEqualTo(Files.readString(expected));
    }
}
