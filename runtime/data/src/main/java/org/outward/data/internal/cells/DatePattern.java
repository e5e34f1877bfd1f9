package org.outward.data.internal.cells;

import java.util.Locale;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;

/**
 * The {@code dates} option. It gives the order of day, month and year, and for dates without separators their widths;
 * separators and times are read as ever, so "dd/MM/yyyy" also reads 3.1.2024 14:30.
 *
 * @param fields the pattern's letters d, m and y, such as "ddmmyyyy"
 */
public record DatePattern(String fields) {
    public static DatePattern of(String text) {
        String fields = text.replaceAll("'[^']*'", "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("h.*", "")
                .replaceAll("[^dmy]", "");
        if (!fields.matches("d+m+y+|m+d+y+|y+m+d+|y+d+m+|m+y+|y+m*")) {
            throw new DataFault(
                    Words.quote(text) + " is not a pattern for dates.",
                    "Use d for the day, M for the month and y for the year, as in: dates \"dd/MM/yyyy\"");
        }
        return new DatePattern(fields);
    }

    public String order() {
        String order = fields.replaceAll("(.)\\1+", "$1");
        return order.length() == 3 ? order : DateCell.DAY_FIRST;
    }

    /** The day for a cell that is all digits but for separators, such as 03012024 or 01.2024. */
    public int dayOfDigits(String cell) {
        StringBuilder digits = new StringBuilder();
        cell.chars().filter(c -> "-/.".indexOf(c) < 0).forEach(digits::appendCodePoint);
        // Spreadsheets drop the zero from 03012024.
        if (digits.length() == fields.length() - 1 && !fields.startsWith("yyyy")) {
            digits.insert(0, '0');
        }
        if (digits.length() != fields.length()
                || fields.length() > 8
                || !NumberSyntax.allDigits(digits.toString(), 0, digits.length())) {
            return Column.Dates.NONE;
        }
        return DateCell.day(field(digits, 'y'), field(digits, 'm'), field(digits, 'd'));
    }

    private int field(CharSequence digits, char letter) {
        int start = fields.indexOf(letter);
        return start < 0 ? 1 : Integer.parseInt(digits, start, fields.lastIndexOf(letter) + 1, 10);
    }
}
