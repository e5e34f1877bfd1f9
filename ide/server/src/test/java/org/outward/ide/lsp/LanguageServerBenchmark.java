package org.outward.ide.lsp;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times what a typist waits for, as an editor sees it: from the keystroke's message to the real server's answer. */
public final class LanguageServerBenchmark {
    private static final int LINES = 200;
    private static final int WARM_UP = 100;
    private static final int KEYSTROKES = 200;

    private LanguageServerBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("outward-benchmark");
        writeData(folder.resolve("small.csv"), 2_000);
        writeData(folder.resolve("large.csv"), 2_000_000);
        try (Editor editor = Editor.inFolder(folder, "-XX:+UseSerialGC", "-Xmx2g")) {
            Tab tab = editor.open(folder.resolve("main.risk"), script("small.csv", 0));
            tab.awaitCodes("unknown-column");
            for (int i = 0; i < WARM_UP; i++) {
                diagnose(tab, "small.csv", i);
                complete(tab, "small.csv", i);
            }
            List<Double> diagnostics = new ArrayList<>();
            List<Double> completion = new ArrayList<>();
            Duration before = processorTime(editor);
            for (int i = 0; i < KEYSTROKES; i++) {
                diagnostics.add(diagnose(tab, "small.csv", i));
                completion.add(complete(tab, "small.csv", i));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-45s %6s %9s %9s %9s%n",
                    LINES + " lines, times in ms",
                    "count",
                    "median",
                    "95%",
                    "slowest");
            report("diagnostics", diagnostics);
            report("completion", completion);
            double each = processorTime(editor).minus(before).toMillis() / (2.0 * KEYSTROKES);
            System.out.printf(Locale.ROOT, "the server's processor time: %.1f ms a keystroke%n", each);
            whileLoading(tab, Files.size(folder.resolve("large.csv")));
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    /** Unlike the waiting times, this hardly depends on what else the machine is doing. */
    private static Duration processorTime(Editor editor) {
        return editor.process.info().totalCpuDuration().orElseThrow();
    }

    /** Types until the column's summary shows that the whole file has been read. */
    private static void whileLoading(Tab tab, long bytes) {
        List<Double> diagnostics = new ArrayList<>();
        List<Double> completion = new ArrayList<>();
        do {
            diagnostics.add(diagnose(tab, "large.csv", diagnostics.size()));
            completion.add(complete(tab, "large.csv", completion.size()));
        } while (tab.type("ding").hover().contains("still being read"));
        report("diagnostics while reading " + bytes / 1_000_000 + " MB", diagnostics);
        report("completion while reading " + bytes / 1_000_000 + " MB", completion);
    }

    private static double diagnose(Tab tab, String file, int variant) {
        String text = script(file, variant);
        long start = System.nanoTime();
        tab.show(text).awaitCodes("unknown-column");
        return (System.nanoTime() - start) / 1e6;
    }

    /** The keystroke also starts a check, with which the completion competes, as it does in an editor. */
    private static double complete(Tab tab, String file, int variant) {
        long start = System.nanoTime();
        List<String> labels = tab.type("l").labels();
        double time = (System.nanoTime() - start) / 1e6;
        if (!labels.equals(List.of("Building"))) {
            throw new IllegalStateException("Proposed " + labels + " for " + file + ", variant " + variant);
        }
        tab.awaitCodes("unknown-column");
        return time;
    }

    /** Each variant differs, so that no answer can be reused. The last line has an unfinished column name. */
    private static String script(String file, int variant) {
        StringBuilder text = new StringBuilder(
                "import \"recipes/standard.risk\"\nload data \"" + file + "\"\nset seed " + variant + "\n");
        for (int part = 0; text.toString().lines().count() + 14 < LINES; part++) {
            text.append("""
                    parameter level# = 5%
                    recipe part#(p = level#)
                      keep rows where Building > 0 and (Contents > 0 or Profits > 0)
                      measure rho tail p by column
                      evi ridge 50
                    end
                    for each share in 1%, 5%
                      run part#(p = share)
                    end
                    rolling 3 years every 1 month
                      measure rho trimmed level#
                    end
                    run tail_analysis(level#)
                    plot extremes 10
                    """.replace("#", Integer.toString(part)));
        }
        return text
                + "qqplot\n".repeat(LINES - 1 - (int) text.toString().lines().count()) + "use columns Bui¦";
    }

    private static void writeData(Path file, int rows) throws IOException {
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("Date,Building,Contents,Profits\n");
            for (int row = 0; row < rows; row++) {
                LocalDate date = LocalDate.of(2000, 1, 1).plusDays(row * 3_000L / rows);
                out.write(date + "," + random.nextDouble() + "," + random.nextDouble() + "," + random.nextDouble()
                        + "\n");
            }
        }
    }

    private static void report(String name, List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        int count = sorted.size();
        System.out.printf(
                Locale.ROOT,
                "%-45s %6d %9.1f %9.1f %9.1f%n",
                name,
                count,
                sorted.get(count / 2),
                sorted.get(count * 95 / 100),
                sorted.get(count - 1));
    }
}
