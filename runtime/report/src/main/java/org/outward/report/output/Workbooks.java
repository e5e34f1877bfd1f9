package org.outward.report.output;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Texts;

/** Writes a table as an Excel workbook. Text goes into text cells, which are never taken for formulas. */
final class Workbooks {
    private static final int LONGEST_TEXT = 16_000;
    private static final int ROWS_HELD = 2000;
    private static final LocalDate FIRST_EXCEL_DATE = LocalDate.of(1900, 3, 1);

    private Workbooks() {}

    static void write(Spreadsheet table, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Outward", null);
        Worksheet sheet = workbook.newWorksheet(table.name());
        sheet.freezePane(0, 1);
        for (int c = 0; c < table.header().size(); c++) {
            put(sheet, 0, c, table.header().get(c));
            sheet.style(0, c).bold().set();
            sheet.width(c, width(table, c));
        }
        for (int i = 0; i < table.rows(); i++) {
            List<@Nullable Object> cells = table.row().apply(i);
            for (int c = 0; c < cells.size(); c++) {
                put(sheet, i + 1, c, cells.get(c));
            }
            if (i % ROWS_HELD == ROWS_HELD - 1) {
                sheet.flush();
            }
        }
        workbook.finish();
    }

    private static int width(Spreadsheet table, int column) {
        int longest = IntStream.range(0, Math.min(table.rows(), 200))
                .mapToObj(i -> Objects.toString(table.row().apply(i).get(column), ""))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return 3 + Math.min(40, Math.max(longest, table.header().get(column).length()));
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            }
        } else if (cell instanceof LocalDate date && !date.isBefore(FIRST_EXCEL_DATE)) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell != null && !cell.toString().isEmpty()) {
            sheet.value(row, column, Texts.shortened(cell.toString(), LONGEST_TEXT));
        }
    }
}
