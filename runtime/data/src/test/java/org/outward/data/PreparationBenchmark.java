package org.outward.data;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.outward.common.FormulaFunction;
import org.outward.data.internal.formula.Computing;
import org.outward.data.internal.formula.Formula;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.reshaping.Key;
import org.outward.data.internal.reshaping.Spreading;
import org.outward.data.internal.reshaping.Totals;

/** Times `add column`, `total by` and `spread` against the loading of the same listing. See docs/preparing.md. */
public final class PreparationBenchmark {
    private static final int LINES = 20;
    private static final int DAYS = 20_000;

    private PreparationBenchmark() {}

    /** Takes row counts. */
    public static void main(String[] args) throws IOException {
        for (String rows : args) {
            Path file = Files.createTempFile("outward-listing", ".csv");
            try {
                write(file, Integer.parseInt(rows));
                measure(file);
            } finally {
                Files.delete(file);
            }
        }
    }

    private static void measure(Path file) {
        Formula less =
                new Formula.Chain(List.of(new Formula.Name("Amount"), new Formula.Literal(1000.0, null, null)), "-");
        Formula net = new Formula.Call(FormulaFunction.MAX, List.of(less, new Formula.Literal(0.0, null, null)));
        var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        DataFrame listing =
                DataFile.read(file, LoadOptions.AUTOMATIC, () -> false).table().frame();
        long loaded = System.nanoTime();
        long bytes = thread.getCurrentThreadAllocatedBytes();
        DataFrame added = new Computing("Net", net).apply(listing).frame();
        DataFrame totals = new Totals(List.of(new Key("day", false), new Key("Line", false)))
                .apply(added)
                .frame();
        DataFrame wide = new Spreading("Net", "Line", null).apply(totals).frame();
        double preparing = (System.nanoTime() - loaded) / 1e9;
        double loading = (loaded - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%d rows to %d: loading %.2f s, preparing %.2f s, ratio %.2f, %d bytes allocated for each row%n",
                listing.size(),
                wide.size(),
                loading,
                preparing,
                preparing / loading,
                (thread.getCurrentThreadAllocatedBytes() - bytes) / listing.size());
    }

    private static void write(Path file, int rows) throws IOException {
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("Date,Line,Amount\n");
            for (int row = 0; row < rows; row++) {
                out.write(LocalDate.ofEpochDay(random.nextInt(DAYS)) + ",Line " + (char) ('A' + random.nextInt(LINES))
                        + "," + random.nextInt(1_000_000) / 100.0 + "\n");
            }
        }
    }
}
