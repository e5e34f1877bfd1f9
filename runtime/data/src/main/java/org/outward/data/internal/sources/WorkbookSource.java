package org.outward.data.internal.sources;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.data.DataLimits;
import org.outward.data.LoadOptions;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.ReadingLog;
import org.outward.data.internal.Words;
import org.outward.data.internal.cells.CellShape;
import org.outward.data.internal.cells.Row;

/** One sheet of an .xlsx workbook. The Excel library is loaded with this class, and so only when it is needed. */
final class WorkbookSource implements RowSource {
    private static final int ROWS_TO_JUDGE_A_SHEET = 100;

    private final Path file;
    private final String sheetName;
    private List<String> otherSheets = List.of();
    private final String checksumAtStart;
    private int hiddenRows;

    /** The rows of the last pass through the XML. A sheet too large for a quarter of the heap is parsed again. */
    private SheetRecording recording = new SheetRecording(0);

    private WorkbookSource(Path file, @Nullable String wanted, boolean startOnly) throws IOException {
        this.file = file;
        this.checksumAtStart = startOnly ? "" : checksum(file);
        try (ReadableWorkbook workbook = workbook()) {
            sheetName = wanted == null ? firstWithTable(workbook) : named(workbook, wanted);
        }
    }

    static RowSource of(Path file, LoadOptions options, boolean startOnly, Runnable checkCancelled) throws IOException {
        if (options.separator() != null || options.encoding() != null) {
            throw new FileFault("this is a workbook, which has no separator or encoding.", "Remove that option.");
        }
        try {
            WorkbookGuard.check(file, startOnly, checkCancelled);
            return new WorkbookSource(file, options.sheet(), startOnly);
        } catch (ZipException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** The library reports a malformed workbook with exceptions of many kinds. */
    private static RuntimeException damaged(Exception cause) {
        if (cause instanceof FileFault || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        return new FileFault(
                        "the workbook is damaged, or is in a form that cannot be read.",
                        "Open it in Excel, save it again as an Excel Workbook (.xlsx) or as CSV, and load the new file.")
                .causedBy(cause);
    }

    private ReadableWorkbook workbook() throws IOException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(), false));
        } catch (IOException | ExcelReaderException e) {
            throw damaged(e);
        }
    }

    /** Some programs write no styles, and the library fails if it is asked for them then. */
    private boolean hasStyles() throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.stream()
                    .anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).matches(".*/styles\\d*\\.xml"));
        }
    }

    private String named(ReadableWorkbook workbook, String wanted) {
        List<String> names = workbook.getSheets().map(Sheet::getName).toList();
        return names.stream()
                .filter(name -> Spelling.fold(name).equals(Spelling.fold(wanted)))
                .findFirst()
                .orElseThrow(() -> new FileFault(
                        "there is no sheet " + Words.quote(wanted) + ".",
                        Words.didYouMean(wanted, names, Words::quote)
                                + "The sheets are "
                                + Words.list(names.stream().map(Words::quote).toList()) + "."));
    }

    /** Passes over hidden sheets and cover sheets. */
    private String firstWithTable(ReadableWorkbook workbook) throws IOException {
        Map<String, Integer> numberRows = new LinkedHashMap<>();
        for (Sheet sheet : workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            SheetCells cells = new SheetCells(workbook.isDate1904());
            try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                numberRows.put(sheet.getName(), (int) rows.limit(ROWS_TO_JUDGE_A_SHEET)
                        .map(row -> cells.row(row.getRowNum(), row))
                        .filter(row -> row.count(CellShape::isNumber) > 0)
                        .count());
            }
        }
        int enough = Math.min(
                3, numberRows.values().stream().max(Comparator.naturalOrder()).orElse(0));
        String chosen = numberRows.entrySet().stream()
                .filter(sheet -> sheet.getValue() >= enough)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(workbook.getFirstSheet().getName());
        otherSheets = numberRows.entrySet().stream()
                .filter(sheet -> sheet.getValue() > 1 && !sheet.getKey().equals(chosen))
                .map(sheet -> Words.quote(sheet.getKey()))
                .toList();
        return chosen;
    }

    @Override
    public Rows open() throws IOException {
        SheetRecording recorded = recording;
        recording = new SheetRecording(Runtime.getRuntime().maxMemory() / 4);
        if (recorded.isComplete()) {
            return new RecordedRows(recorded);
        }
        ReadableWorkbook workbook = workbook();
        try {
            return new SheetRows(workbook);
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(e);
        }
    }

    @Override
    public Form form() {
        return Form.SHEET;
    }

    @Override
    public List<String> description() {
        return List.of("sheet " + Words.quote(sheetName));
    }

    @Override
    public void warn(ReadingLog log) {
        if (!otherSheets.isEmpty()) {
            String chosen = Words.quote(sheetName);
            log.warn(
                    "other-sheets",
                    "The sheet " + chosen + " was read, but there are also numbers in " + Words.list(otherSheets)
                            + ". To choose, add sheet " + chosen + " or sheet " + otherSheets.get(0) + ".");
        }
        if (hiddenRows > 0) {
            log.warn(
                    "hidden-rows",
                    "The sheet has " + Words.count(hiddenRows, "hidden or filtered row")
                            + ". Hidden rows are read like all others.");
        }
    }

    private static String checksum(Path file) throws IOException {
        MessageDigest digest = RowSource.newDigest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private final class RecordedRows implements Rows {
        private final SheetRecording recorded;

        RecordedRows(SheetRecording recorded) {
            this.recorded = recorded;
        }

        @Override
        public @Nullable Row next() {
            return recorded.take();
        }

        /** The checksum from before the XML was parsed, so that a file saved since then is noticed. */
        @Override
        public String sha256() {
            return checksumAtStart;
        }

        @Override
        public void close() {
            // Nothing is open.
        }
    }

    private final class SheetRows implements Rows {
        private final ReadableWorkbook workbook;
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
        private final SheetCells cells;
        private org.dhatim.fastexcel.reader.@Nullable Row afterGap;
        private int line;
        private int hidden;
        private long cellsSeen;

        /** Closing the workbook closes the stream. */
        SheetRows(ReadableWorkbook workbook) throws IOException {
            this.workbook = workbook;
            this.rows = workbook.findSheet(sheetName).orElseThrow().openStream().iterator();
            this.cells = new SheetCells(workbook.isDate1904());
        }

        @Override
        public @Nullable Row next() {
            try {
                org.dhatim.fastexcel.reader.Row row = afterGap;
                if (row == null) {
                    if (!rows.hasNext()) {
                        recording.finish();
                        return null;
                    }
                    row = rows.next();
                    // A sheet does not store its empty rows.
                    if (row.getRowNum() > line + 1) {
                        afterGap = row;
                        return Row.of(++line, List.of());
                    }
                }
                afterGap = null;
                line = Math.max(line + 1, row.getRowNum());
                cellsSeen += row.getCellCount();
                if (cellsSeen > DataLimits.MAX_CELLS) {
                    throw FileFault.tooManyCells(line);
                }
                Row result = cells.row(line, row);
                hidden += row.isHidden() && !result.isBlank() ? 1 : 0;
                recording.add(result);
                return result;
            } catch (RuntimeException e) {
                throw damaged(e);
            }
        }

        @Override
        public String sha256() throws IOException {
            return checksum(file);
        }

        @Override
        public void close() throws IOException {
            hiddenRows = Math.max(hiddenRows, hidden);
            workbook.close();
        }
    }
}
