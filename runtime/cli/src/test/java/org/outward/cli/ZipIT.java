package org.outward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built zip, unpacked far from the checkout, through its launcher. */
class ZipIT {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path zip = Path.of(System.getProperty("outward.zip"));
        Path target = folder.resolve("my programs");
        try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = target.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(entries, file);
                }
            }
        }
        home = target.resolve(zip.getFileName().toString().replace(".zip", ""));
    }

    private static Call launch(String javaOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                WINDOWS ? List.of(home.resolve("outward.cmd").toString()) : List.of("sh", home + "/outward"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", folder.toString());
        builder.environment().put("OUTWARD_JAVA_OPTIONS", javaOptions);
        int status = builder.start().waitFor();
        return new Call(status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void aSampleGivesTheSameBytesInAnyLocaleAndTimeZone() throws IOException, InterruptedException {
        Call here = launch("", "run", "samples/danish-fire.risk", "--json");
        Call elsewhere = launch(
                "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati -Dfile.encoding=ISO-8859-9",
                "run",
                "samples/danish-fire.risk",
                "--json");

        assertThat(here.status()).as(here.err()).isZero();
        assertThat(here.out()).contains("\"rho\"").isEqualTo(elsewhere.out());
        assertThat(home.resolve("samples/danish-fire-results/pareto-qq.png")).isNotEmptyFile();
    }

    @Test
    void aLackOfMemoryIsAMessageAndNoStackTrace() throws IOException, InterruptedException {
        Files.writeString(home.resolve("large.risk"), "simulate normal dimension 10 rows 4000000\nmeasure rho\n");
        Call call = launch("-Xmx64m", "run", "large.risk");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err())
                .startsWith("large.risk:1:1: error: This needs more memory")
                .doesNotContain("\tat ");
    }
}
