package org.outward.data.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outward.common.Spelling;

/** Numbers the texts that a formula meets, so that all its values are numbers. */
final class Texts {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final List<String> folded = new ArrayList<>();

    double number(String text) {
        return numbers.computeIfAbsent(text, key -> {
            texts.add(key);
            folded.add(Spelling.fold(key));
            return texts.size() - 1;
        });
    }

    /** Empty for a missing one. */
    String text(double number) {
        return Double.isNaN(number) ? "" : texts.get((int) number);
    }

    boolean areAlike(double one, double other) {
        return folded.get((int) one).equals(folded.get((int) other));
    }
}
