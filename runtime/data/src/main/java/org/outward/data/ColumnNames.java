package org.outward.data;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.outward.common.Spelling;

/** How column names are matched, suggested and spelt in a script. */
public final class ColumnNames {
    private static final Pattern BARE = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");
    private static final int LONGEST_GUESS = 200;
    private static final Set<String> CONNECTIVES = Set.of("and", "or", "not", "as");

    private ColumnNames() {}

    /** Equal for names that differ only in case, spacing or the way an accent is encoded. */
    public static String key(String name) {
        return Spelling.fold(name);
    }

    /** The name as a script writes it: bare where that is possible, otherwise in quotes. */
    public static String inScript(String name) {
        return BARE.matcher(name).matches() && !CONNECTIVES.contains(key(name)) ? name : '"' + name + '"';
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

    /** Lower case without accents, for looking a word up in a fixed list. */
    static String fold(String text) {
        String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder(apart.length());
        for (int i = 0; i < apart.length(); i++) {
            if (Character.getType(apart.charAt(i)) != Character.NON_SPACING_MARK) {
                folded.append(Character.toLowerCase(apart.charAt(i)));
            }
        }
        return folded.toString();
    }

    static String list(List<String> names) {
        return Words.list(names.stream().map(ColumnNames::inScript).toList());
    }

    /** The names as they follow the word {@code columns}. */
    static String commaList(List<String> names) {
        return names.stream().map(ColumnNames::inScript).collect(Collectors.joining(", "));
    }

    static DataException unknown(String typed, List<String> names) {
        String guess = closest(typed, names)
                .map(name -> "Did you mean " + inScript(name) + "? ")
                .orElse("");
        return new DataException(
                "There is no column " + inScript(typed) + ".", guess + "The columns are " + list(names) + ".");
    }

    private static String letters(String name) {
        return fold(name).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
