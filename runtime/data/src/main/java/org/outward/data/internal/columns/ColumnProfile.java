package org.outward.data.internal.columns;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.cells.CellShape;
import org.outward.data.internal.cells.DatePattern;
import org.outward.data.internal.cells.NumberSyntax;
import org.outward.data.internal.cells.Row;
import org.outward.data.internal.layout.TableLayout;

/** What the first pass learns about a column, in constant memory. */
final class ColumnProfile {
    private static final int FEW_WORDS = 3;

    private final int index;
    private final String name;
    private final boolean named;
    private final boolean underHeader;
    private final Map<CellShape, Occurrences> byShape = new EnumMap<>(CellShape.class);
    private final Set<String> someWords = new HashSet<>();
    private final Occurrences zeroPadded = new Occurrences();
    private final DateProfile dates;
    private int numbers;
    private boolean eitherNeedsAsking;
    private boolean whole = true;
    private boolean consecutive = true;
    private long firstWhole;
    private long previousWhole;
    private long largestWhole;

    ColumnProfile(int index, TableLayout layout, @Nullable DatePattern pattern) {
        this.index = index;
        this.name = layout.names().get(index);
        this.named = layout.named().get(index);
        this.underHeader = layout.header() != null;
        this.dates = new DateProfile(pattern);
    }

    void add(Row row) {
        CellShape shape = row.shape(index);
        String cell = row.cell(index);
        seen(shape).add(row.line(), cell);
        if (shape.isNumber()) {
            addNumber(cell);
            dates.addNumber(cell);
            if (cell.length() > 1 && cell.charAt(0) == '0' && NumberSyntax.isDigit(cell.charAt(1))) {
                zeroPadded.add(row.line(), cell);
            }
            eitherNeedsAsking |= shape == CellShape.EITHER_NUMBER && (row.isQuoted(index) || cell.indexOf(',') >= 0);
        } else if (shape == CellShape.DATE) {
            dates.addDate(row.line(), cell);
        } else if (shape == CellShape.WORD && someWords.size() <= FEW_WORDS) {
            someWords.add(cell);
        }
    }

    private void addNumber(String cell) {
        int digits = cell.length() - (cell.endsWith(".0") ? 2 : cell.endsWith(".") ? 1 : 0);
        whole = whole && NumberSyntax.allDigits(cell, 0, digits);
        if (whole) {
            long value = digits > 18 ? Long.MAX_VALUE : digits == 0 ? 0 : Long.parseLong(cell, 0, digits, 10);
            consecutive &= numbers == 0 || value == previousWhole + 1;
            firstWhole = numbers == 0 ? value : firstWhole;
            previousWhole = value;
            largestWhole = Math.max(largestWhole, value);
        }
        numbers++;
    }

    int index() {
        return index;
    }

    String name() {
        return name;
    }

    /** Whether the name is the file's own. */
    boolean isNamed() {
        return named;
    }

    /** Whether the table has a header. */
    boolean isUnderHeader() {
        return underHeader;
    }

    Occurrences seen(CellShape shape) {
        return byShape.computeIfAbsent(shape, key -> new Occurrences());
    }

    /** The numbers with a needless zero in front, such as 05. */
    Occurrences zeroPadded() {
        return zeroPadded;
    }

    DateProfile dates() {
        return dates;
    }

    int numbers() {
        return numbers;
    }

    /** Cells that are neither empty nor marked as missing. */
    int present() {
        return numbers + seen(CellShape.DATE).count() + seen(CellShape.WORD).count();
    }

    boolean isMostlyNumbers(int rows) {
        return 2 * numbers > rows;
    }

    /** Whether its other cells are strays among numbers: they are fewer, or one odd mark such as "n.v." many times over. */
    boolean holdsNumbers() {
        int others = present() - numbers;
        boolean oddMark = someWords.size() <= FEW_WORDS
                && !seen(CellShape.DATE).any()
                && numbers > 2 * someWords.size()
                && (!whole || largestWhole > 100);
        return numbers > 0 && (numbers >= others || oddMark);
    }

    /** Whether a number such as 1.234 stood in quotes or had a comma, so that commas between the cells do not settle it. */
    boolean eitherNeedsAsking() {
        return eitherNeedsAsking;
    }

    /** Whether every number is plain digits. */
    boolean isWhole() {
        return whole && numbers > 0;
    }

    long largestWhole() {
        return largestWhole;
    }

    /** Whether it runs 1, 2, 3 or 0, 1, 2. */
    boolean countsRows() {
        return isWhole() && consecutive && firstWhole <= 1 && numbers == present();
    }
}
