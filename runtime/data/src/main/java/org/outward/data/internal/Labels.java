package org.outward.data.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.outward.common.Spelling;
import org.outward.data.ColumnKind;

/** The different values of a column of labels. */
public final class Labels {
    private Labels() {}

    /** Sorted, with one spelling for each; none if there are more than the most, or if these are no labels. */
    public static List<String> of(Column column, int most) {
        List<String> found = List.of();
        if (column instanceof Column.Texts texts) {
            List<String> spellings = Arrays.stream(texts.values())
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .limit(most + 1L)
                    .toList();
            Map<String, String> byKey = new TreeMap<>();
            spellings.forEach(text -> byKey.putIfAbsent(Spelling.fold(text), text));
            found = spellings.size() > most ? found : List.copyOf(byKey.values());
        } else if (column instanceof Column.Numbers numbers && numbers.kind() == ColumnKind.LABEL) {
            found = Arrays.stream(numbers.values())
                    .filter(value -> !Double.isNaN(value))
                    .distinct()
                    .limit(most + 1L)
                    .sorted()
                    .mapToObj(Words::number)
                    .toList();
        }
        return found.size() > most ? List.of() : found;
    }
}
