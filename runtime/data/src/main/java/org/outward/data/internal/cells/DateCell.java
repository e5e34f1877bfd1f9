package org.outward.data.internal.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.data.internal.Column;

/**
 * A cell that is written like a date, taken apart. Which part is the day may depend on the rest of the column.
 *
 * @param parts the two or three numbers, a month's name counting as its number
 * @param yearAt the index of a four-digit year, or -1
 * @param monthAt the index of a month's name, or -1
 * @param millis the time of day, 0 if there is none
 */
public record DateCell(int[] parts, int yearAt, int monthAt, long millis) {
    public static final String DAY_FIRST = "dmy";
    public static final String MONTH_FIRST = "mdy";
    public static final String YEAR_FIRST = "ymd";

    /** Two-digit years below this are in the 2000s. It is fixed, so that results do not depend on today's date. */
    static final int CENTURY_PIVOT = 50;

    private static final int LONGEST = 64;
    private static final Pattern QUARTER = Pattern.compile("(\\d{4})[-/: ]?[Qq]([1-4])|[QqT]([1-4])[-/ ]?(\\d{4})");
    private static final Pattern COMPACT_TIME = Pattern.compile("(\\d{8})[T ](\\d\\d)(\\d\\d)(\\d\\d)(Z?)");

    /** The parts of a date, or null if the cell is not written like one. Digits alone are left to the column. */
    public static @Nullable DateCell of(String cell) {
        if (cell.length() < 5
                || cell.length() > LONGEST
                || !Character.isLetterOrDigit(cell.charAt(0))
                || !hasDigit(cell)) {
            return null;
        }
        if (cell.length() >= 15 && NumberSyntax.allDigits(cell, 0, 8) && cell.indexOf(':') < 0) {
            Matcher compact = COMPACT_TIME.matcher(cell);
            return compact.matches() ? of(compact.replaceFirst("$1 $2:$3:$4$5")) : null;
        }
        TimeOfDay time = TimeOfDay.in(cell);
        int end = time == null ? cell.length() : time.start();
        while (time != null && end > 0 && "T ,:_-".indexOf(cell.charAt(end - 1)) >= 0) {
            end--;
        }
        long millis = time == null ? 0 : time.millis();
        if (time != null && end == 8 && NumberSyntax.allDigits(cell, 0, end)) {
            return split(cell.substring(0, 4) + "-" + cell.substring(4, 6) + "-" + cell.substring(6, 8), millis);
        }
        DateCell date = split(cell.substring(0, end), millis);
        return date == null && cell.length() <= 7 ? quarter(cell) : date;
    }

    private static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (NumberSyntax.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable DateCell quarter(String cell) {
        Matcher quarter = QUARTER.matcher(cell);
        if (!quarter.matches()) {
            return null;
        }
        boolean yearFirst = quarter.group(1) != null;
        int[] parts = {
            Integer.parseInt(quarter.group(yearFirst ? 1 : 4)),
            3 * Integer.parseInt(quarter.group(yearFirst ? 2 : 3)) - 2
        };
        return new DateCell(parts, 0, 1, 0);
    }

    private static @Nullable DateCell split(String text, long millis) {
        int[] parts = new int[3];
        int count = 0;
        int yearAt = -1;
        int monthAt = -1;
        for (int at = 0; at < text.length(); ) {
            int end = endOfToken(text, at);
            char c = text.charAt(at);
            if (NumberSyntax.isDigit(c)) {
                int digits = end - at;
                if (count == 3 || digits == 3 || digits > 4 || (digits == 4 && (yearAt >= 0 || c == '0'))) {
                    return null;
                }
                yearAt = digits == 4 ? count : yearAt;
                parts[count++] = Integer.parseInt(text, at, end, 10);
            } else if (Character.isLetter(c)) {
                String word = Spelling.unaccented(text.substring(at, end));
                int month = MonthNames.month(word);
                if (month > 0 && monthAt < 0 && count < 3) {
                    monthAt = count;
                    parts[count++] = month;
                } else if (!MonthNames.isFiller(word)) {
                    return null;
                }
            } else if (at == 0 || "-/., '\u00a0\u2013\u2011".indexOf(c) < 0) {
                return null;
            }
            at = end;
        }
        DateCell date = new DateCell(Arrays.copyOf(parts, count), yearAt, monthAt, millis);
        return date.isPlausible(text) ? date : null;
    }

    private static int endOfToken(String text, int start) {
        boolean digits = NumberSyntax.isDigit(text.charAt(start));
        boolean letters = Character.isLetter(text.charAt(start));
        int end = start + 1;
        while (end < text.length()
                && (digits
                        ? NumberSyntax.isDigit(text.charAt(end))
                        : letters
                                && (Character.isLetter(text.charAt(end))
                                        || Character.getType(text.charAt(end)) == Character.NON_SPACING_MARK))) {
            end++;
        }
        return end;
    }

    private boolean isPlausible(String text) {
        if (parts.length < 2
                || (yearAt >= 0 && (parts[yearAt] < 1000 || parts[yearAt] > 2999) && parts[yearAt] != 9999)) {
            return false;
        }
        if (monthAt >= 0) {
            // "Jan-05" is a month and a year; "5-Jan" has no year.
            return parts.length == 3 ? monthAt < 2 : yearAt >= 0 || monthAt == 0;
        }
        // Commas and spaces between bare numbers make a list or an amount.
        if (text.indexOf(',') >= 0 && NumberSyntax.isDigit(text.charAt(0))) {
            return false;
        }
        if (parts.length == 2) {
            boolean joined = text.chars().anyMatch(c -> "-/Mm\u5e74".indexOf(c) >= 0)
                    && text.indexOf('.') < 0
                    && text.indexOf(' ') < 0;
            return yearAt >= 0
                    && parts[1 - yearAt] >= 1
                    && parts[1 - yearAt] <= 12
                    && joined
                    && Character.toLowerCase(text.charAt(text.length() - 1)) != 'm'
                    && !text.endsWith("-");
        }
        return yearAt != 1 && (text.indexOf(' ') < 0 || text.chars().anyMatch(c -> "-/.\u5e74".indexOf(c) >= 0));
    }

    /** Whether the date depends on the order of day, month and year. */
    public boolean needsOrder() {
        return parts.length == 3 && (yearAt < 0 ? monthAt != 0 : yearAt == 2 && monthAt < 0);
    }

    /** Days since 1970, or {@link Column.Dates#NONE} if there is no such day. A month stands for its first day. */
    public int day(String order) {
        if (parts.length == 2) {
            int year = yearAt >= 0 ? yearAt : 1;
            return day(parts[year], parts[1 - year], 1);
        }
        String actual = order;
        if (yearAt == 0) {
            actual = order.equals("ydm") ? order : YEAR_FIRST;
        } else if (monthAt == 0) {
            actual = MONTH_FIRST;
        } else if (monthAt == 1) {
            actual = yearAt < 0 && order.equals(YEAR_FIRST) ? order : DAY_FIRST;
        } else if (yearAt == 2 && order.charAt(2) != 'y') {
            return Column.Dates.NONE;
        }
        return day(parts[actual.indexOf('y')], parts[actual.indexOf('m')], parts[actual.indexOf('d')]);
    }

    public static int day(int year, int month, int day) {
        int century = year < CENTURY_PIVOT ? 2000 : 1900;
        int fullYear = year < 100 ? century + year : year;
        if (year < 0
                || year > 9999
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(fullYear))) {
            return Column.Dates.NONE;
        }
        return (int) LocalDate.of(fullYear, month, day).toEpochDay();
    }
}
