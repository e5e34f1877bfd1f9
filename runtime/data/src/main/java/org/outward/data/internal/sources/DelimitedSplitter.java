package org.outward.data.internal.sources;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import org.outward.data.DataLimits;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.cells.Cell;
import org.outward.data.internal.cells.CellMaker;
import org.outward.data.internal.cells.Row;

/** Cells with one character between them, quoted as in CSV. */
record DelimitedSplitter(char separator, Quoting quoting) implements Splitter {
    /** The separator of a file with one column. It occurs in no text. */
    static final char NONE = '\0';

    enum Quoting {
        STRICT,
        /** Spaces may stand around the quotes. */
        PADDED,
        /** Anything may follow a closing quote. */
        LOOSE
    }

    @Override
    public Cursor split(Reader text) {
        RowBuilder builder = new RowBuilder();
        Iterator<Row> rows = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(quoting == Quoting.PADDED)
                .allowExtraCharsAfterClosingQuote(quoting == Quoting.LOOSE)
                .maxBufferSize(2 * DataLimits.MAX_LINE_LENGTH)
                .build(builder, text)
                .iterator();
        return () -> {
            try {
                return rows.hasNext() ? rows.next() : null;
            } catch (CsvParseException e) {
                throw e.getCause() instanceof FileFault fault ? fault : builder.brokenQuote();
            }
        };
    }

    @Override
    public RowSource.Form form() {
        return separator == ',' ? RowSource.Form.COMMAS : RowSource.Form.DELIMITED;
    }

    @Override
    public String description() {
        return switch (separator) {
            case NONE -> "one value on each line";
            case ',' -> "separated by commas";
            case ';' -> "separated by semicolons";
            case '\t' -> "separated by tabs";
            default -> "separated by \"" + separator + "\"";
        };
    }

    private static final class RowBuilder extends CsvCallbackHandler<Row> {
        private static final BitSet NO_CELLS = new BitSet(0);

        private final CellMaker maker = new CellMaker();
        private Cell[] cells = new Cell[16];
        private int count;
        private BitSet quotedCells = NO_CELLS;
        private int line;

        FileFault brokenQuote() {
            return new FileFault(
                    line,
                    "a cell opens with a quote (\") that is not closed at the end of the cell.",
                    "Add the closing quote, or remove the opening one. A quote inside a quoted cell is written twice.");
        }

        @Override
        protected void beginRecord(long startingLineNumber) {
            line = (int) startingLineNumber;
            count = 0;
            quotedCells = NO_CELLS;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            boolean atEnd = length > 0 && buffer[offset + length - 1] == DecodingReader.END;
            if ((atEnd && length > 1) || length > DataLimits.MAX_LINE_LENGTH) {
                throw brokenQuote();
            }
            Cell cell = maker.of(buffer, offset, atEnd ? 0 : length);
            if (count < DataLimits.MAX_COLUMNS) {
                if (quoted) {
                    quotedCells = quotedCells.isEmpty() ? new BitSet() : quotedCells;
                    quotedCells.set(count);
                }
                cells = count < cells.length ? cells : Arrays.copyOf(cells, 2 * count);
                cells[count++] = cell;
            } else if (!cell.isEmpty()) {
                throw FileFault.tooManyColumns(line);
            }
        }

        @Override
        protected Row buildRecord() {
            // Arrays.copyOf uses reflection until it is fully compiled, which is much of a short run.
            Cell[] own = new Cell[count];
            System.arraycopy(cells, 0, own, 0, count);
            return new Row(line, own, quotedCells);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("Comments are not switched on");
        }

        @Override
        protected void setEmpty() {
            count = 0;
        }
    }
}
