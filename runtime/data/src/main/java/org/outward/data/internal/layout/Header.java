package org.outward.data.internal.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.cells.CellShape;
import org.outward.data.internal.cells.DigitDates;
import org.outward.data.internal.cells.Row;
import org.outward.data.internal.cells.Vocabulary;
import org.outward.data.internal.sources.RowSource;

/** Picks the header among the lines above the data, and gives every column a name of its own. */
final class Header {
    private static final int MOST_LINES = 40;

    private Header() {}

    /** Whether one of the last lines has a word over every column of values, the first perhaps excepted. */
    static boolean standsAbove(List<Row> above, Roles roles) {
        return nearest(above).stream()
                .anyMatch(row -> row.count(CellShape.WORD::equals) >= Math.min(2, Math.max(1, roles.width() - 1))
                        && (row.length() > 1 || roles.width() == 1)
                        && row.width() <= 2 * roles.width() + 1
                        && IntStream.range(1, roles.width())
                                .allMatch(j -> !roles.expectsValue(j) || row.shape(j) == CellShape.WORD));
    }

    /** Whether the first column's name says that it holds dates or labels rather than amounts. */
    static boolean namesKey(String name) {
        return name.isEmpty()
                || Vocabulary.namesTime(name)
                || Vocabulary.namesYear(name)
                || Vocabulary.namesIdentifier(name)
                || Vocabulary.namesRowNumber(name);
    }

    static @Nullable Row choose(List<Row> above, Roles roles) {
        Row best = null;
        double bestScore = 0;
        double nearness = 1;
        for (int i = above.size() - 1; i >= Math.max(0, above.size() - MOST_LINES); i--) {
            Row row = above.get(i);
            if (row.isBlank()) {
                nearness *= best != null && !above.get(i + 1).isBlank() ? 0.7 : 1;
                continue;
            }
            double score = nearness * score(row, roles);
            // A title between two lines shows that the upper one is no part of the header.
            nearness *= score == 0 && best != null ? 0.9 : 1;
            boolean cornerAboveLabel = best != null
                    && roles.of(0) == Roles.Role.DATE
                    && row.cell(0).isEmpty()
                    && !Vocabulary.namesTime(best.cell(0));
            // Among equals the top line has the names and the others describe them; but a title can fill two columns.
            if (score > bestScore || (score > 0 && score == bestScore && (roles.width() > 2 || cornerAboveLabel))) {
                best = row;
                bestScore = score;
            }
        }
        return best;
    }

    /** About the share of columns to which the row gives a name of their own. */
    private static double score(Row row, Roles roles) {
        boolean title = row.filled() == 1
                && roles.width() > 1
                && (!row.cell(0).isEmpty() || roles.count(Roles.Role.NUMBER) > 2);
        if (title
                && !(roles.width() == 2
                        && row.length() == 2
                        && roles.of(0) == Roles.Role.NUMBER
                        && !row.cell(0).contains(" "))
                && !(row.length() == 1
                        && roles.width() == 2
                        && row.isQuoted(0)
                        && !row.cell(0).contains(" "))) {
            return 0;
        }
        Set<String> distinct = new HashSet<>();
        double names = 0;
        int units = 0;
        double ofValue = NumericNames.areYears(row) && row.filled() > 2 ? 1 : 0.5;
        for (int j = 0; j < row.width(); j++) {
            String cell = row.cell(j);
            if (cell.isEmpty()) {
                names += j == 0 ? 0.9 : 0;
            } else {
                names += (distinct.add(cell) ? 1 : 0.6) * (row.shape(j) == CellShape.WORD ? 1 : ofValue);
            }
            units += roles.of(j) == Roles.Role.NUMBER && row.shape(j) == CellShape.WORD && Vocabulary.isUnit(cell)
                    ? 1
                    : 0;
        }
        double score = Math.min(names, roles.width()) / roles.width();
        if (2 * units > roles.count(Roles.Role.NUMBER)) {
            score *= 0.55;
        }
        if (Vocabulary.isMetadata(row.cell(0))
                && (roles.of(0) != Roles.Role.TEXT || row.cell(0).endsWith(":"))) {
            score *= 0.4;
        }
        if (row.width() > Math.max(roles.width(), roles.usualLength())) {
            score *= 0.9;
        }
        return roles.of(0) == Roles.Role.DATE && Vocabulary.namesTime(row.cell(0)) ? 1.15 * score : score;
    }

    /** The lines down from the last blank one that has text below it. */
    private static List<Row> nearest(List<Row> above) {
        int end = above.size();
        while (end > 0 && above.get(end - 1).isBlank()) {
            end--;
        }
        int start = end;
        while (start > 0 && end - start < MOST_LINES && !above.get(start - 1).isBlank()) {
            start--;
        }
        return above.subList(start, end);
    }

    static TableLayout layout(
            @Nullable Row found, List<Row> above, List<Row> block, int firstLine, Roles roles, RowSource.Form form) {
        List<Row> data = block.stream().filter(row -> row.line() >= firstLine).toList();
        Row header = found != null && form != RowSource.Form.SHEET && lacksRowNames(found, data, form)
                ? found.shifted()
                : found;
        if (header != null && form == RowSource.Form.SPACED && header.length() != roles.usualLength()) {
            throw new FileFault(
                    header.line(),
                    "the header has " + Words.count(header.length(), "word") + ", but the rows below have "
                            + Words.count(roles.usualLength(), "value") + ".",
                    "Put names that contain a space in quotes, or save the file as CSV. If this line is not the header, add: header 0");
        }
        int width = width(header, data, roles, form);
        List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
        if (header != null) {
            IntStream.range(0, width).forEach(j -> names.set(j, tidy(header.cell(j))));
            names.set(0, names.get(0).replaceFirst("^# (?!of )", ""));
            completeFromOtherLines(names, header, above, roles);
        }
        BitSet named = new BitSet();
        IntStream.range(0, width).filter(j -> !names.get(j).isEmpty()).forEach(named::set);
        return new TableLayout(
                distinct(names, j -> roles.of(j) == Roles.Role.DATE || (j == 0 && startsWithCompactDates(data))),
                named,
                found,
                firstLine,
                roles,
                above);
    }

    private static boolean startsWithCompactDates(List<Row> data) {
        return data.stream()
                        .filter(row -> DigitDates.COMPACT.instant(row.at(0)) != DigitDates.NONE)
                        .count()
                > 0.9 * data.size();
    }

    /** R's write.table gives the column of row names no cell in the header. */
    private static boolean lacksRowNames(Row header, List<Row> data, RowSource.Form form) {
        if (header.cell(0).isEmpty()
                || data.stream().anyMatch(row -> row.length() != header.length() + 1)
                || data.stream().allMatch(row -> row.width() < row.length())) {
            return false;
        }
        // Between commas or spaces, the extra cell could be half of a number.
        boolean wholeCells = form == RowSource.Form.DELIMITED
                || (form == RowSource.Form.SPACED
                        && data.stream().anyMatch(row -> row.shape(1) == CellShape.POINT_NUMBER));
        boolean dated = startsWithCompactDates(data) || data.stream().allMatch(row -> row.shape(0) == CellShape.DATE);
        if (wholeCells && dated && !namesKey(header.cell(0))) {
            return true;
        }
        return data.stream().map(row -> row.cell(0)).distinct().count() == data.size()
                && IntStream.range(0, data.size()).allMatch(i -> {
                    Row row = data.get(i);
                    boolean counts = row.cell(0).equals(Integer.toString(i + 1))
                            || row.cell(0).equals(Integer.toString(i));
                    return row.isQuoted(0)
                            || (row.shape(0).isNumber()
                                    ? counts || header.isQuoted(0)
                                    : !Vocabulary.namesTime(header.cell(0)) && header.isQuoted(0));
                });
    }

    /** Up to the last column that has a name, or that has values and a place in the header. */
    private static int width(@Nullable Row header, List<Row> data, Roles roles, RowSource.Form form) {
        int room =
                form == RowSource.Form.SHEET ? roles.width() : header == null ? roles.usualLength() : header.length();
        int width = Math.max(1, header == null ? 0 : header.width());
        for (int j = width; j < room; j++) {
            int column = j;
            long filled =
                    data.stream().filter(row -> !row.cell(column).isEmpty()).count();
            width = (header == null && filled > 0) || 2 * filled > data.size() ? j + 1 : width;
        }
        return width;
    }

    /** Empty and repeated names take words from the other header lines: "Close AAPL", "Fire Paid". */
    private static void completeFromOtherLines(List<String> names, Row header, List<Row> above, Roles roles) {
        for (Row other : above) {
            boolean over = other.line() == header.line() - 1;
            boolean under = other.line() > header.line() && other.line() <= header.line() + 2;
            if (under && other.width() == 1 && roles.of(0) == Roles.Role.DATE && Vocabulary.namesTime(other.cell(0))) {
                // pandas names its index on a line of its own.
                names.set(0, tidy(other.cell(0)));
            } else if ((over
                            && other.width() > 1
                            && (!Vocabulary.isMetadata(other.cell(0))
                                    || other.cell(0).equalsIgnoreCase("ticker")))
                    || (under && other.line() == header.line() + 1 && other.width() > 1)) {
                List<String> before = List.copyOf(names);
                String word = "";
                for (int j = 0; j < names.size(); j++) {
                    // A merged cell has its text in its first column only.
                    word = over && other.cell(j).isEmpty() && !before.get(j).isEmpty() ? word : tidy(other.cell(j));
                    if (before.get(j).isEmpty()
                            && !(j == 0 && Vocabulary.isMetadata(word))
                            && other.shape(j) == CellShape.WORD) {
                        names.set(j, word);
                    } else if (!before.get(j).isEmpty()
                            && Collections.frequency(before, before.get(j)) > 1
                            && roles.of(j) != Roles.Role.DATE) {
                        names.set(j, (over ? word + " " + before.get(j) : before.get(j) + " " + word).strip());
                    }
                }
            }
        }
    }

    private static List<String> distinct(List<String> names, IntPredicate holdsDates) {
        Set<String> written = names.stream().map(Spelling::fold).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        List<String> result = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            String own = names.get(j);
            String base = !own.isEmpty() ? own : holdsDates.test(j) ? "Date" : "Column" + (j + 1);
            String name = base;
            for (int copy = 2;
                    taken.contains(Spelling.fold(name)) || (!name.equals(own) && written.contains(Spelling.fold(name)));
                    copy++) {
                name = base + "_" + copy;
            }
            taken.add(Spelling.fold(name));
            result.add(name);
        }
        return List.copyOf(result);
    }

    /** One line of text that a script can put in quotes. */
    private static String tidy(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                .replaceAll("[\"\u201c\u201d\u201e\u00ab\u00bb]", "'")
                .strip();
    }
}
