package org.outward.common;

import java.util.AbstractList;
import java.util.List;

/**
 * A reason not to take a result at its word.
 *
 * @param kind a stable key such as "constant-column Building". Warnings of one kind are the same warning in different
 *     windows or replications, whatever numbers their text holds.
 * @param text whole sentences for a reader
 */
public record Warning(String kind, String text) {

    /** The texts, which is how the public API gives warnings. The list is immutable and keeps their kinds. */
    public static List<String> texts(List<Warning> warnings) {
        return new Texts(List.copyOf(warnings));
    }

    /** The warnings that a list from {@link #texts} was made of. In any other list, each text is its own kind. */
    public static List<Warning> behind(List<String> texts) {
        return texts instanceof Texts known
                ? known.warnings
                : texts.stream().map(text -> new Warning(text, text)).toList();
    }

    /** An immutable copy that, unlike that of {@link List#copyOf}, keeps the kinds. */
    public static List<String> copyOf(List<String> texts) {
        return texts instanceof Texts ? texts : List.copyOf(texts);
    }

    private static final class Texts extends AbstractList<String> {
        private final List<Warning> warnings;

        Texts(List<Warning> warnings) {
            this.warnings = warnings;
        }

        @Override
        public String get(int index) {
            return warnings.get(index).text();
        }

        @Override
        public int size() {
            return warnings.size();
        }
    }
}
