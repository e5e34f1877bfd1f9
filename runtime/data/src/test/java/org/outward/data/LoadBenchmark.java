package org.outward.data;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Measures the loading of a date column and five number columns. It is run by hand; see docs/data.md. */
public final class LoadBenchmark {
    private static final int COLUMNS = 5;

    private LoadBenchmark() {}

    /** Takes a form (plain, long, vendor or xlsx) and row counts. */
    public static void main(String[] args) throws IOException {
        for (int i = 1; i < args.length; i++) {
            Path file = Files.createTempFile("outward-load", ".tmp");
            try {
                int rows = Integer.parseInt(args[i]);
                if (args[0].equals("xlsx")) {
                    writeWorkbook(file, rows);
                } else {
                    writeText(file, args[0], rows);
                }
                measure(args[0], file);
            } finally {
                Files.delete(file);
            }
        }
    }

    private static void measure(String form, Path file) throws IOException {
        long heap = heapInUse();
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long start = System.nanoTime();
        DataFile data = DataFile.read(file, LoadOptions.AUTOMATIC, () -> false);
        double seconds = (System.nanoTime() - start) / 1e9;
        double cpuSeconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e9;
        double held = (heapInUse() - heap) / 1e6;
        start = System.nanoTime();
        DataFile.peek(file, LoadOptions.AUTOMATIC);
        System.out.printf(
                Locale.ROOT,
                "%s: %d rows, file %.0f MB, %.2f s (%.2f s of CPU in the reading thread), holds %.0f MB, peek %.0f ms%n",
                form,
                data.rowCount(),
                Files.size(file) / 1e6,
                seconds,
                cpuSeconds,
                held,
                (System.nanoTime() - start) / 1e6);
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static LocalDate date(int row) {
        return LocalDate.ofEpochDay(row / 50);
    }

    private static void writeText(Path file, String form, int rows) throws IOException {
        Random random = new Random(1);
        DateTimeFormatter dates =
                DateTimeFormatter.ofPattern(form.equals("vendor") ? "MM/dd/yyyy" : "yyyy-MM-dd", Locale.ROOT);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("Date,A,B,C,D,E\n");
            for (int row = 0; row < rows; row++) {
                out.write(dates.format(date(row)));
                for (int column = 0; column < COLUMNS; column++) {
                    out.write(',');
                    out.write(
                            switch (form) {
                                case "long" -> Double.toString(100 * random.nextGaussian());
                                case "vendor" ->
                                    "\"$" + (1 + random.nextInt(99)) + "," + (100 + random.nextInt(900)) + "."
                                            + (10 + random.nextInt(90)) + "\"";
                                default ->
                                    BigDecimal.valueOf(Math.round(1e8 * random.nextGaussian()), 6)
                                            .toPlainString();
                            });
                }
                out.write('\n');
            }
        }
    }

    private static void writeWorkbook(Path file, int rows) throws IOException {
        Random random = new Random(1);
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Benchmark", "1.0")) {
            workbook.setCompressionLevel(1);
            Worksheet sheet = workbook.newWorksheet("Data");
            for (int column = 0; column <= COLUMNS; column++) {
                sheet.value(0, column, column == 0 ? "Date" : "X" + column);
            }
            for (int row = 1; row <= rows; row++) {
                sheet.value(row, 0, date(row));
                sheet.style(row, 0).format("yyyy-mm-dd").set();
                for (int column = 1; column <= COLUMNS; column++) {
                    sheet.value(row, column, BigDecimal.valueOf(Math.round(1e8 * random.nextGaussian()), 6));
                }
                if (row % 1000 == 0) {
                    sheet.flush();
                }
            }
        }
    }
}
