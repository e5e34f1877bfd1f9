package org.outward.data.internal.cells;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one cell looks like, before its column is taken into account. */
public enum CellShape {
    EMPTY,
    /** A mark for no value, such as NA. */
    MISSING,
    /** A spreadsheet's error, such as #DIV/0!. */
    ERROR,
    /** A number that reads the same with either decimal mark. */
    NUMBER,
    /** A number only if the decimal mark is a point: 1.5 or 1,234,567. */
    POINT_NUMBER,
    /** A number only if the decimal mark is a comma. */
    COMMA_NUMBER,
    /** A different number with each mark: 1,234. */
    EITHER_NUMBER,
    /** Written like a date, though the day may not exist. */
    DATE,
    WORD;

    private static final int LONGEST_VALUE = 400;
    private static final int LONGEST_MARK = 6;
    private static final Set<String> MISSING_MARKS = Set.of(
            "na", "n/a", "#n/a", "#na", "n.a.", "n.a", "n.d.", "nd", "null", "(null)", "nan", "-nan", "nat", "<na>",
            "none", "\\n", ".", "..", "...", "\u2026", "-", "--", "---", "\u2013", "\u2014", "\u2212", ":", "#nv",
            "#n/d", "#n/b", "n/d", "***");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\u00a1\u00bf]?[\\p{L}/_0]+ ?[!?]|Err:\\d{3}");

    public static CellShape of(String cell) {
        return TextCell.of(cell).shape();
    }

    /** The shape of a cell that need not be tried as a date; null for any other. */
    static @Nullable CellShape evident(String cell) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        return cell.length() > LONGEST_VALUE ? WORD : NumberSyntax.plainShape(cell);
    }

    /** The shape of a cell that is neither evident nor a date. */
    static CellShape ofOther(String cell) {
        // Bloomberg adds a reason: "#N/A Field Not Applicable".
        if ((cell.length() <= LONGEST_MARK && MISSING_MARKS.contains(cell.toLowerCase(Locale.ROOT)))
                || cell.startsWith("#N/A ")) {
            return MISSING;
        }
        if (cell.charAt(0) == '#' || cell.startsWith("Err:")) {
            return SPREADSHEET_ERROR.matcher(cell).matches() ? ERROR : WORD;
        }
        return NumberSyntax.shape(cell);
    }

    public boolean isNumber() {
        return this == NUMBER || this == POINT_NUMBER || this == COMMA_NUMBER || this == EITHER_NUMBER;
    }

    public boolean isValue() {
        return isNumber() || this == DATE;
    }

    public boolean isAbsent() {
        return this == EMPTY || this == MISSING || this == ERROR;
    }
}
