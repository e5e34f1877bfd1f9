package org.outward.data.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            List<String> spellings = Arrays.stream(texts.values())
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .limit(most + 1L)
                    .toList();
            Map<String, String> byKey = new TreeMap<>();
            spellings.forEach(text -> byKey.putIfAbsent(Spelling.fold(text), text));
            found = spellings.size() > most ? found : List.copyOf(byKey.values());
        } else if (column instanceof Column.Numbers numbers && numbers.kind() == ColumnKind.LABEL) {
            found = IntStream.range(0, numbers.values().length)
                    .boxed()
                    .flatMap(row -> Stream.ofNullable(numbers.cell(row)))
                    .distinct()
                    .limit(most + 1L)
                    .sorted(CODE_ORDER)
                    .map(Labels::text)
                    .toList();
        }
        return found.size() > most ? List.of() : found;
    }
}
