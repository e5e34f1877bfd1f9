package org.outward.report.internal.kind;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table to export, whose rows are made as they are written.
 *
 * @param row gives a row's cells, each a String, a Number, a LocalDate, or null where it is empty
 * @param ascii whether all its text is ASCII
 */
public record Spreadsheet(
        String name, List<String> header, int rows, IntFunction<List<@Nullable Object>> row, boolean ascii) {

    public static boolean isAscii(Stream<?> cells) {
        return cells.allMatch(
                cell -> !(cell instanceof String text) || text.chars().allMatch(c -> c < 128));
    }

    /** A user's name for a column, marked if one of our own columns has it. Adds it to {@code taken}, in lower case. */
    public static String distinct(String name, String mark, Set<String> taken) {
        String unique = name;
        while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
            unique += " (" + mark + ")";
        }
        return unique;
    }
}
