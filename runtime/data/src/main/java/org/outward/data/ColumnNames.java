package org.outward.data;

import java.util.Collection;
import java.util.Optional;
import org.outward.common.Spelling;
import org.outward.data.internal.Words;

/** How column names are matched, suggested and spelt in a script. */
public final class ColumnNames {
    private static final int LONGEST_GUESS = 200;

    private ColumnNames() {}

    /** Equal for names that differ only in case, spacing or the way an accent is encoded. */
    public static String key(String name) {
        return Spelling.fold(name);
    }

    /** The name as a script writes it: bare where that is possible, otherwise in quotes. */
    public static String inScript(String name) {
        return Words.column(name);
    }

    /** The name that was most likely meant, if any is close. */
    public static Optional<String> closest(String typed, Collection<String> names) {
        String wanted = letters(typed);
        String best = null;
        int least = Math.max(1, wanted.length() / 3) + 1;
        for (String name : names) {
            String candidate = letters(name);
            boolean contained = wanted.length() >= 3 && candidate.contains(wanted) && !candidate.equals(wanted);
            boolean far = Math.abs(wanted.length() - candidate.length()) >= least || wanted.length() > LONGEST_GUESS;
            int distance = contained ? 1 : far ? least : Spelling.slips(wanted, candidate);
            if (distance < least && distance < wanted.length()) {
                least = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String letters(String name) {
        return Spelling.unaccented(name).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
