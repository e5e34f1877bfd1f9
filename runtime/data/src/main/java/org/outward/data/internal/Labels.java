package org.outward.data.internal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.data.ColumnKind;

/** The different values of a column of labels. */
public final class Labels {
    /** Of numbers and codes: by their value, and then by their spelling. */
    public static final Comparator<Object> CODE_ORDER = Comparator.comparingDouble(
                    (Object cell) -> cell instanceof Double number ? number : Double.parseDouble(cell.toString()))
            .thenComparing(Labels::text);

    private Labels() {}

    /** A cell as a label. */
    public static String text(Object cell) {
        return cell instanceof Double number ? Words.number(number) : cell.toString();
    }

    /** Sorted, with one spelling for each; none if there are more than the most, or if these are no labels. */
    public static List<String> of(Column column, int most) {
        List<String> found = List.of();
        if (column instanceof Column.Texts texts) {
            Set<String> spellings = firstDifferent(
                    texts.values().length,
                    most + 1L,
                    row -> texts.values()[row].isEmpty() ? null : texts.values()[row]);
            Map<String, String> byKey = new TreeMap<>();
            spellings.forEach(text -> byKey.putIfAbsent(Spelling.fold(text), text));
            found = spellings.size() > most ? found : List.copyOf(byKey.values());
        } else if (column instanceof Column.Numbers numbers && numbers.kind() == ColumnKind.LABEL) {
            found = firstDifferent(numbers.values().length, most + 1L, numbers::cell).stream()
                    .sorted(CODE_ORDER)
                    .map(Labels::text)
                    .toList();
        }
        return found.size() > most ? List.of() : found;
    }

    /** Up to so many different cells in the order of their rows, without the missing ones. */
    private static <T> Set<T> firstDifferent(int rows, long most, IntFunction<@Nullable T> cells) {
        Set<T> different = new LinkedHashSet<>();
        for (int row = 0; row < rows && different.size() < most; row++) {
            T cell = cells.apply(row);
            if (cell != null) {
                different.add(cell);
            }
        }
        return different;
    }
}
