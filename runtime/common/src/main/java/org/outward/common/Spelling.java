package org.outward.common;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares names as a reader would, and guesses what a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_GUESS = 100;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Spelling() {}

    /** Equal for names that differ only in case, in spacing or in how their accents are encoded. */
    public static String fold(String name) {
        if (isOnePlainWord(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        String plain =
                SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll(" ");
        return plain.strip().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Lower case without accents, for looking a word up in a fixed list. */
    public static String unaccented(String text) {
        String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder(apart.length());
        for (int i = 0; i < apart.length(); i++) {
            if (Character.getType(apart.charAt(i)) != Character.NON_SPACING_MARK) {
                folded.append(Character.toLowerCase(apart.charAt(i)));
            }
        }
        return folded.toString();
    }

    /** The nearest candidate within about one slip in three letters, or else one that the word is the start of. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        if (word.length() > LONGEST_GUESS) {
            return Optional.empty();
        }
        String typed = fold(word);
        int allowed = Math.max(1, typed.length() / 3);
        String best = null;
        int bestSlips = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String folded = fold(candidate);
            int slips = Math.abs(folded.length() - typed.length()) > allowed ? allowed + 2 : slips(typed, folded);
            boolean near = slips <= allowed && slips < Math.max(typed.length(), folded.length());
            boolean shortened = typed.length() >= 3 && folded.startsWith(typed);
            int rank = near ? slips : allowed + 1;
            if ((near || shortened) && rank < bestSlips) {
                best = candidate;
                bestSlips = rank;
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isOnePlainWord(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) <= ' ' || name.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** The letters to add, drop, change or swap with a neighbour to turn one word into the other. */
    public static int slips(String a, String b) {
        int row = b.length() + 1;
        int[] cost = new int[(a.length() + 1) * row];
        for (int at = 0; at < cost.length; at++) {
            int i = at / row;
            int j = at % row;
            if (i == 0 || j == 0) {
                cost[at] = i + j;
                continue;
            }
            int change = cost[at - row - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
            cost[at] = Math.min(change, Math.min(cost[at - row], cost[at - 1]) + 1);
            if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                cost[at] = Math.min(cost[at], cost[at - 2 * row - 2] + 1);
            }
        }
        return cost[cost.length - 1];
    }
}
