package org.outward.data.internal.sources;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.outward.data.DataLimits;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.cells.DigitDates;
import org.outward.data.internal.cells.Row;

/** Turns a sheet's cells into the text that the rest of the reading works on, dates in ISO form. */
public final class SheetCells {
    /** Stands for a formula that was saved without its result. */
    public static final String NO_RESULT = "=(a formula without a result)";

    public static final String RECALCULATE = "Open the workbook in Excel and save it again, which stores the results.";

    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final int LAST_SERIAL = 2_958_465;
    private static final int SECONDS_A_DAY = 86_400;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General|Standard");

    private enum Format {
        NUMBER,
        DATE,
        TIME
    }

    private final boolean from1904;
    private final Map<Integer, Format> formats = new HashMap<>();
    private boolean metResult;

    SheetCells(boolean from1904) {
        this.from1904 = from1904;
    }

    Row row(int line, org.dhatim.fastexcel.reader.Row source) {
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        for (Cell cell : source) {
            String text = cell == null ? "" : text(cell, typed);
            if (text.length() > DataLimits.MAX_LINE_LENGTH) {
                throw new FileFault(
                        line,
                        "a cell is longer than the limit of " + DataLimits.MAX_LINE_LENGTH + " characters.",
                        "Shorten or clear that cell.");
            }
            if (cells.size() < DataLimits.MAX_COLUMNS) {
                cells.add(text);
            } else if (!text.isEmpty()) {
                throw FileFault.tooManyColumns(line);
            }
        }
        return new Row(line, cells.toArray(new String[0]), new BitSet(0), typed);
    }

    private String text(Cell cell, BitSet typed) {
        Object value = cell.getValue();
        metResult |= value != null && cell.getFormula() != null;
        if (value instanceof BigDecimal number) {
            Format format = format(cell);
            double serial = format == Format.NUMBER ? -1 : number.doubleValue();
            if (serial >= 0 && serial <= LAST_SERIAL && (format == Format.DATE || serial < 1)) {
                return moment(serial, format);
            }
            typed.set(cell.getColumnIndex());
            return cell.getRawValue();
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        // An empty text result has no value either. Programs that do not compute store no results at all.
        boolean uncomputed = value == null
                && !metResult
                && cell.getFormula() != null
                && !cell.getFormula().contains("\"\"");
        return uncomputed ? NO_RESULT : Row.trim(cell.getText());
    }

    private String moment(double serial, Format format) {
        long seconds = Math.round(serial * SECONDS_A_DAY);
        long days = seconds / SECONDS_A_DAY;
        LocalTime time = LocalTime.ofSecondOfDay(seconds % SECONDS_A_DAY);
        if (format == Format.TIME) {
            return time.toString();
        }
        // Excel counts a 29 February 1900 that never was.
        long correction = from1904 ? DAYS_FROM_1900_TO_1904 : (days < 60 ? 1 : 0);
        LocalDate date = LocalDate.ofEpochDay(days + correction - DigitDates.EXCEL_1970);
        return seconds % SECONDS_A_DAY == 0 ? date.toString() : date + " " + time;
    }

    private Format format(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null ? Format.NUMBER : formats.computeIfAbsent(id, key -> format(key, cell.getDataFormatString()));
    }

    private static Format format(int id, @Nullable String code) {
        if (code == null) {
            // The built-in East Asian date formats, whose codes the file does not hold.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Format.DATE : Format.NUMBER;
        }
        String letters = LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if ((letters.contains("0") && !letters.contains("s")) || letters.contains("#")) {
            return Format.NUMBER;
        }
        if (letters.contains("y") || letters.contains("d") || letters.contains("mmm")) {
            return Format.DATE;
        }
        return letters.contains("h") ? Format.TIME : Format.NUMBER;
    }
}
