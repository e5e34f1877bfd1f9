package org.outward.report.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.Texts;
import org.outward.report.internal.kind.Spreadsheet;

/** Writes a table as CSV in UTF-8, with commas, decimal points and ISO dates. */
final class Csv {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20].*");
    /** Excel in much of Europe splits at semicolons, and then ignores quotes that do not open a cell. */
    private static final Pattern FORMULA_AFTER_SEMICOLON = Pattern.compile(";(?=[\\s\"]*[=+\\-@])");

    private Csv() {}

    static void write(Spreadsheet sheet, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        // Excel needs the mark to read accents, but it trips simpler readers, so plain files go without.
        if (!sheet.ascii()) {
            out.write('\uFEFF');
        }
        line(sheet.header(), out);
        for (int i = 0; i < sheet.rows(); i++) {
            line(sheet.row().apply(i), out);
        }
        out.flush();
    }

    private static void line(List<?> cells, Writer out) throws IOException {
        for (int c = 0; c < cells.size(); c++) {
            out.write(field(cells.get(c)));
            out.write(c + 1 < cells.size() ? ',' : '\n');
        }
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "";
        }
        if (!(cell instanceof String raw)) {
            return Objects.toString(cell, "");
        }
        String text = FORMULA_AFTER_SEMICOLON.matcher(Texts.line(raw)).replaceAll(";'");
        if (FORMULA.matcher(text).matches()) {
            text = "'" + text;
        }
        boolean quoted = text.contains(",") || text.contains("\"") || text.contains(";");
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
