package org.outward.data;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How column names are matched, suggested and spelt in a script. */
public final class ColumnNames {
    private static final Pattern BARE = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Set<String> CONNECTIVES = Set.of("and", "or", "not", "as");

    private ColumnNames() {}

    /** Equal for names that differ only in case, spacing or the way an accent is encoded. */
    public static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return SPACES.matcher(plain)
                .replaceAll(" ")
                .strip()
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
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
            int distance = contained ? 1 : distance(wanted, candidate, least);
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

    /** The edit distance, a swap of neighbours counting once; {@code bound} if the lengths alone differ that much. */
    private static int distance(String a, String b, int bound) {
        if (Math.abs(a.length() - b.length()) >= bound || a.length() > 200) {
            return bound;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
