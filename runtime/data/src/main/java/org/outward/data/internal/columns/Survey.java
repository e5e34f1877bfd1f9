package org.outward.data.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.data.DataLimits;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.ReadingLog;
import org.outward.data.internal.Words;
import org.outward.data.internal.cells.CellShape;
import org.outward.data.internal.cells.DatePattern;
import org.outward.data.internal.cells.Row;
import org.outward.data.internal.layout.TableLayout;
import org.outward.data.internal.sources.RowSource;

/** The first pass: notes the line of each data row, checks its number of cells, and builds each column's profile. */
final class Survey {
    private final TableLayout layout;
    private final RowSource.Form form;
    private final ReadingLog log;
    private final List<ColumnProfile> profiles;
    private final int width;
    private int[] lines = new int[1024];
    private int rowCount;
    private int shortRows;
    private int firstShortLine;

    Survey(TableLayout layout, RowSource.Form form, @Nullable DatePattern pattern, ReadingLog log) {
        this.layout = layout;
        this.form = form;
        this.log = log;
        this.width = layout.names().size();
        this.profiles = IntStream.range(0, width)
                .mapToObj(j -> new ColumnProfile(j, layout, pattern))
                .toList();
    }

    List<ColumnProfile> profiles() {
        return profiles;
    }

    int[] lines() {
        return Arrays.copyOf(lines, rowCount);
    }

    int rowCount() {
        return rowCount;
    }

    void add(Row row) {
        requireRoom(row.line(), rowCount, width);
        checkLength(row);
        if (rowCount == lines.length) {
            lines = Arrays.copyOf(lines, 2 * rowCount);
        }
        lines[rowCount++] = row.line();
        for (ColumnProfile profile : profiles) {
            profile.add(row);
        }
        for (int j = 0; j < width; j++) {
            if (row.isQuoted(j) && row.shape(j) == CellShape.WORD && swallowsRows(row.cell(j))) {
                log.warnOnce(
                        "stray-quote",
                        () -> "A quoted cell on line " + row.line()
                                + " runs on over lines that look like rows of data. If they are, a quote (\") is missing or astray there.");
            }
        }
    }

    /** Refuses one more row under the given number if that would pass a limit. */
    static void requireRoom(int line, int rowCount, int width) {
        if (rowCount == DataLimits.MAX_ROWS) {
            throw new FileFault(
                    line,
                    "the file has more than the limit of " + DataLimits.MAX_ROWS + " rows.",
                    "Export only the rows that you need.");
        }
        if ((rowCount + 1L) * width > DataLimits.MAX_CELLS) {
            throw FileFault.tooManyCells(line);
        }
    }

    void finish() {
        if (shortRows > 0) {
            log.warn(
                    "short-rows",
                    Words.count(shortRows, "row") + (shortRows == 1 ? " has" : " have")
                            + " fewer cells than the table has columns; the first is line " + firstShortLine
                            + ". The cells at the end were read as missing.");
        }
    }

    private boolean swallowsRows(String cell) {
        return cell.indexOf('\n') >= 0
                && cell.lines()
                        .skip(1)
                        .map(line -> line.split("[,;\t|]", -1))
                        .anyMatch(cells -> cells.length > 1
                                && cells.length <= width
                                && CellShape.of(Row.trim(cells[0])).isValue());
    }

    private void checkLength(Row row) {
        if (form == RowSource.Form.SHEET) {
            if (row.width() > width) {
                log.warnOnce(
                        "cells-beside-table",
                        () ->
                                "Cells to the right of the table, without a column name, were not read; the first is in row "
                                        + row.line() + ".");
            }
            return;
        }
        // An extra separator can also push a number into an empty last column of remarks.
        boolean pushed = row.length() > Math.max(width, layout.roles().usualLength())
                && row.shape(width - 1).isNumber()
                && !profiles.get(width - 1).isMostlyNumbers(rowCount)
                && rowCount > 0;
        if (row.width() > width || pushed || (form == RowSource.Form.SPACED && row.length() < width)) {
            throw new FileFault(
                    row.line(),
                    "this line has " + Words.count(pushed ? row.length() : row.width(), "cell") + ", but the table has "
                            + Words.count(width, "column") + ".",
                    form == RowSource.Form.SPACED
                            ? "Write NA for a missing value, and put text that contains a space in quotes."
                            : "A number or text that contains the separator must stand in quotes, as in \"1,234.5\". Correct the line, or name the right separator or header, as in: separator \";\" header 3");
        }
        if (row.length() < width && shortRows++ == 0) {
            firstShortLine = row.line();
        }
    }
}
