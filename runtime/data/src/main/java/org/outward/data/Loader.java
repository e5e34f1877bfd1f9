package org.outward.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file in three steps: its first rows give the layout; one pass over all rows gathers the evidence on each
 * column; a second pass converts the cells into arrays of the exact size. Only a sheet keeps its cells in between.
 */
final class Loader {
    private static final int HEAD_ROWS = 600;
    private static final int HEAD_CELLS = 100_000;
    private static final int MOST_BLANK_LINES = 100_000;

    private final Path file;
    private final LoadOptions options;
    private final BooleanSupplier cancelled;
    private final @Nullable DatePattern pattern;
    private final Source source;
    private final Remarks remarks = new Remarks();

    /** The empty columns to the left of the table. */
    private int margin;

    private Loader(Path file, LoadOptions options, BooleanSupplier cancelled, boolean startOnly) throws IOException {
        this.file = file;
        this.options = options;
        this.cancelled = cancelled;
        this.pattern = options.datePattern() == null ? null : DatePattern.of(options.datePattern());
        DecimalMark.requireValid(options.decimal());
        if (options.headerLine() != null && options.headerLine() < 0) {
            throw new DataException(
                    "A header cannot be on line " + options.headerLine() + ".",
                    "Count lines from 1, or write header 0 for a file without a header.");
        }
        byte[] start = FileCheck.start(file);
        if (FileCheck.isZip(start)) {
            this.source = WorkbookSource.of(file, options, startOnly, () -> stopIf(cancelled));
        } else {
            FileCheck.requireNoOtherFormat(file, start);
            this.source = new TextSource(file, start, options);
        }
    }

    static List<ColumnInfo> peek(Path file, LoadOptions options) {
        try {
            return new Loader(file, options, () -> false, true).peek();
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(file, e);
        }
    }

    static Contents read(Path file, LoadOptions options, BooleanSupplier cancelled) {
        try {
            return new Loader(file, options, cancelled, false).read();
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(file, e);
        }
    }

    static DataException tooManyColumns(Path file, int line) {
        return Fault.at(
                file,
                line,
                "there are more than the limit of " + DataLimits.MAX_COLUMNS + " columns.",
                "Export only the columns that you need, with one row for each observation.");
    }

    static DataException tooManyCells(Path file, int line) {
        return Fault.at(
                file,
                line,
                "there are more than the limit of " + DataLimits.MAX_CELLS + " cells.",
                "Export only the rows and columns that you need.");
    }

    private static DataException unreadable(Path file, Exception cause) {
        DataException fault = Fault.in(
                file,
                "the file cannot be read.",
                "Check that you may open it, and close it in any program that locks it.");
        fault.initCause(cause);
        return fault;
    }

    private static void stopIf(BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private List<ColumnInfo> peek() throws IOException {
        try (Source.Rows rows = source.open()) {
            List<Row> head = head(rows);
            Layout layout = TableFinder.find(file, head, source.form(), options.headerLine());
            Survey survey = new Survey(file, layout, source.form(), pattern, remarks);
            head.forEach(new Body(layout, remarks, survey::add)::accept);
            return new Plan(file, survey.profiles(), options).columns();
        }
    }

    private Contents read() throws IOException {
        Survey survey;
        String sha256;
        try (Source.Rows rows = source.open()) {
            List<Row> head = head(rows);
            Layout layout = TableFinder.find(file, head, source.form(), options.headerLine());
            remarkOnTop(layout);
            survey = new Survey(file, layout, source.form(), pattern, remarks);
            Body body = new Body(layout, remarks, survey::add);
            head.forEach(body::accept);
            for (Row row = next(rows); row != null; row = next(rows)) {
                body.accept(row);
            }
            body.finish();
            survey.finish();
            sha256 = rows.sha256();
        }
        int[] lines = survey.lines();
        if (lines.length == 0) {
            throw Fault.in(file, "the file has no rows of data.", "Export the data again, or load another file.");
        }
        Plan plan = new Plan(file, survey.profiles(), options);
        List<Column> columns = convert(plan.readers(lines.length, source.form(), pattern, remarks), lines, sha256);
        Column.Dates dates = RowDates.of(columns, plan.dateIndex(), remarks);
        if (UnlabelledTotal.endsTable(columns, dates, lines.length)) {
            remarks.skip("a total or summary", lines[lines.length - 1]);
            remarks.warn(
                    "unlabelled-total",
                    "Line " + lines[lines.length - 1]
                            + " is the sum of the rows above it, so it was taken for a total and left out.");
            lines = Arrays.copyOf(lines, lines.length - 1);
            columns = columns.stream().map(UnlabelledTotal::withoutLastRow).toList();
            dates = RowDates.of(columns, plan.dateIndex(), remarks);
        } else if (UnlabelledTotal.endsOddly(columns, dates, lines)) {
            remarks.warn(
                    "odd-last-row",
                    "Line " + lines[lines.length - 1]
                            + " stands apart from the rows above it, or lacks their date or label, and was read as data."
                            + " If it is a total or an average, delete it or write Total in its first cell.");
        }
        if (dates == null) {
            RowDates.warnIfUnread(columns, remarks);
        }
        source.warn(remarks);
        List<String> description = Stream.concat(
                        Stream.of(describe(plan, lines.length, dates)), remarks.skippedLines().stream())
                .toList();
        return new Contents(lines, columns, dates, sha256, description, remarks.warnings());
    }

    private @Nullable Row next(Source.Rows rows) throws IOException {
        stopIf(cancelled);
        Row row = rows.next();
        return row == null ? null : row.withoutMargin(margin);
    }

    /** The first rows, from the given header line if there is one. A run of blank rows is kept as one. */
    private List<Row> head(Source.Rows rows) throws IOException {
        int firstLine = Objects.requireNonNullElse(options.headerLine(), 0);
        List<Row> head = new ArrayList<>();
        long cells = 0;
        int blanks = 0;
        while (head.size() < HEAD_ROWS && cells < HEAD_CELLS && blanks < MOST_BLANK_LINES) {
            Row row = next(rows);
            if (row == null) {
                break;
            }
            if (row.line() >= firstLine) {
                blanks = row.isBlank() ? blanks + 1 : 0;
                if (blanks <= 1) {
                    head.add(row);
                    cells += row.length() + row.lead().length() / 100;
                }
            }
        }
        margin = TableFinder.margin(head);
        return head.stream().map(row -> row.withoutMargin(margin)).toList();
    }

    private void remarkOnTop(Layout layout) {
        Row header = layout.header();
        int given = Objects.requireNonNullElse(options.headerLine(), 0);
        if (given > 1) {
            remarks.skip("above the header", 1, given - 1);
        }
        for (Row row : layout.above()) {
            boolean under = header != null && row.line() > header.line();
            remarks.skip(
                    under ? "under the header" : header == null ? "above the table" : "above the header", row.line());
            boolean likeData = layout.roles().fit(row).matches()
                    >= Math.max(under ? 1 : 2, layout.roles().count(Roles.Role.NUMBER));
            if (likeData && !Vocabulary.isMetadata(row.cell(0))) {
                remarks.warnOnce(
                        "numbers-above-table",
                        () -> "Line " + row.line()
                                + " has numbers but stands above the first row of data, and was not read. It starts with "
                                + Words.quote(row.lead()) + ".");
            }
        }
        if (header != null && header.count(Shape.DATE::equals) > Math.max(2, header.filled() / 2)) {
            remarks.warn(
                    "dates-as-names",
                    "The column names are dates. Each row is taken as one observation, so a table with one series in each row must be transposed first.");
        } else if (header != null && given == 0 && header.count(Shape.WORD::equals) == 0) {
            remarks.warn(
                    "numbers-as-names",
                    "Line " + header.line()
                            + " was taken for the column names, although they are numbers. If it is data, add: header 0");
        }
    }

    private List<Column> convert(List<ColumnReader> readers, int[] lines, String sha256) throws IOException {
        try (Source.Rows rows = source.open()) {
            int index = 0;
            for (Row row = next(rows); row != null && index < lines.length; row = next(rows)) {
                if (row.line() == lines[index]) {
                    for (ColumnReader reader : readers) {
                        reader.add(index, row);
                    }
                    index++;
                }
            }
            if (index < lines.length || !rows.sha256().equals(sha256)) {
                throw Fault.in(
                        file,
                        "the file changed while it was being read.",
                        "Wait until it has been saved, and run again.");
            }
        }
        return readers.stream().map(ColumnReader::finish).toList();
    }

    private String describe(Plan plan, int rows, Column.@Nullable Dates dates) {
        List<String> parts = new ArrayList<>(source.description());
        parts.addAll(plan.description());
        if (dates != null && dates.fault() == null) {
            int[] days = dates.days();
            IntSummaryStatistics range =
                    Arrays.stream(days).filter(day -> day != Column.Dates.NONE).summaryStatistics();
            List<String> details = new ArrayList<>(plan.dateDescription());
            if (days[0] == range.getMax() && days[rows - 1] == range.getMin() && range.getMin() < range.getMax()) {
                details.add("newest first");
            }
            if (range.getCount() < rows) {
                details.add(Words.count(rows - range.getCount(), "row") + " without one");
            }
            if (range.getCount() > 0) {
                parts.add("dates in " + dates.name() + " from " + LocalDate.ofEpochDay(range.getMin()) + " to "
                        + LocalDate.ofEpochDay(range.getMax())
                        + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")"));
            }
        }
        return "Read " + Words.count(rows, "row") + " and "
                + Words.count(plan.columns().size(), "column") + (plan.hasHeader() ? "" : " without a header") + ": "
                + String.join(", ", parts) + ".";
    }
}
