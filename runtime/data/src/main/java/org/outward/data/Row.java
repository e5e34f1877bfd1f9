package org.outward.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One record of a file, its cells trimmed. A cell beyond the end of the row is empty. */
final class Row {
    private static final Pattern RULE = Pattern.compile("[-=_+:|* ]*|```\\w*");

    private final int line;
    private final String[] cells;
    private final BitSet quoted;
    private final @Nullable Shape[] shapes;

    /**
     * @param quoted the cells that stood in quotes
     * @param typed the cells that a workbook stores as numbers, which are written as Java writes them
     */
    Row(int line, String[] cells, BitSet quoted, BitSet typed) {
        this.line = line;
        this.cells = cells;
        this.quoted = quoted;
        this.shapes = new Shape[cells.length];
        for (int column = typed.nextSetBit(0); column >= 0; column = typed.nextSetBit(column + 1)) {
            shapes[column] = Shape.NUMBER;
        }
    }

    static Row of(int line, List<String> cells) {
        BitSet none = new BitSet(0);
        return new Row(line, cells.stream().map(Row::trim).toArray(String[]::new), none, none);
    }

    /** Removes spaces of every kind and invisible marks from both ends, and the ="..." that protects text in Excel. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        boolean protectedText =
                end - start >= 3 && cell.startsWith("=\"", start) && cell.indexOf('"', start + 2) == end - 1;
        return protectedText ? cell.substring(start + 2, end - 1) : cell.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    int line() {
        return line;
    }

    /** The number of cells, empty ones included. */
    int length() {
        return cells.length;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** Whether the cell is known, without a look at it, to read the same with either decimal mark. */
    boolean isKnownNumber(int column) {
        return column < shapes.length && shapes[column] == Shape.NUMBER;
    }

    boolean isQuoted(int column) {
        return quoted.get(column);
    }

    Shape shape(int column) {
        if (column >= cells.length) {
            return Shape.EMPTY;
        }
        Shape shape = shapes[column];
        if (shape == null) {
            shape = Shape.of(cells[column]);
            shapes[column] = shape;
        }
        return shape;
    }

    int count(Predicate<Shape> test) {
        int count = 0;
        for (int column = 0; column < cells.length; column++) {
            count += test.test(shape(column)) ? 1 : 0;
        }
        return count;
    }

    int filled() {
        return count(shape -> shape != Shape.EMPTY);
    }

    /** The first cell that is not empty. */
    String lead() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    /** Whether it is empty, or only a line drawn with dashes and the like. */
    boolean isBlank() {
        String lead = lead();
        return lead.isEmpty()
                || (lead.length() >= 3
                        && !Character.isDigit(lead.charAt(lead.length() - 1))
                        && Arrays.stream(cells)
                                .allMatch(cell -> RULE.matcher(cell).matches()));
    }

    boolean hasSameCells(Row other) {
        return width() == other.width()
                && IntStream.range(0, width()).allMatch(column -> cell(column).equalsIgnoreCase(other.cell(column)));
    }

    /** The number of empty cells at the start. */
    int indent() {
        int indent = 0;
        while (indent < cells.length && cells[indent].isEmpty()) {
            indent++;
        }
        return indent;
    }

    /** The row without its first cells. Text in them, such as "Total", takes the place of the first cell that is left. */
    Row withoutMargin(int margin) {
        if (margin == 0 || cells.length == 0) {
            return this;
        }
        String[] rest = IntStream.range(margin, Math.max(margin + 1, cells.length))
                .mapToObj(this::cell)
                .toArray(String[]::new);
        Row row = new Row(line, rest, quoted.get(margin, margin + rest.length), new BitSet(0));
        Arrays.setAll(row.shapes, column -> column + margin < shapes.length ? shapes[column + margin] : null);
        if (indent() < margin) {
            rest[0] = lead();
            row.shapes[0] = Shape.WORD;
        }
        return row;
    }

    /** The row moved one cell to the right. */
    Row shifted() {
        return of(line, Stream.concat(Stream.of(""), Arrays.stream(cells)).toList());
    }
}
