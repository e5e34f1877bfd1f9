package org.outward.data.internal.cells;

import java.util.Arrays;

/**
 * Parts a cell's characters into its digits and everything else: its length, each other character with its place, and
 * whether the first digit is a zero. One instance scans many cells, so that nothing is allocated for each.
 */
final class Skeleton {
    static final int LONGEST = 64;

    /** From here on, another digit would pass what {@link Decimals} takes. */
    private static final long FULL = 100_000_000_000_000_000L;

    private final int[] key = new int[LONGEST + 1];
    private int keyLength;
    private int hash;
    private long digits;

    /** False, and nothing else is then known, if there is no digit, or if there are more than 18 after the zeros in front. */
    boolean scan(char[] chars, int offset, int length) {
        long value = 0;
        int others = 0;
        int firstDigit = 0;
        int sum = 0;
        for (int i = 0; i < length; i++) {
            char c = chars[offset + i];
            if (NumberSyntax.isDigit(c)) {
                if (value >= FULL) {
                    return false;
                }
                value = 10 * value + (c - '0');
            } else {
                int placed = i << Character.SIZE | c;
                key[others++] = placed;
                sum = 31 * sum + placed;
                firstDigit += i == firstDigit ? 1 : 0;
            }
        }
        if (others == length) {
            return false;
        }
        key[others] = length << 1 | Math.min(1, chars[offset + firstDigit] - '0');
        keyLength = others + 1;
        hash = 31 * sum + key[others];
        digits = value;
        return true;
    }

    long digits() {
        return digits;
    }

    int hash() {
        return hash;
    }

    /** A copy of all but the digits. */
    int[] key() {
        return Arrays.copyOf(key, keyLength);
    }

    boolean hasKey(int[] other) {
        if (other.length != keyLength) {
            return false;
        }
        // Keys are too short for Arrays.equals to pay.
        int difference = 0;
        for (int i = 0; i < other.length; i++) {
            difference |= other[i] ^ key[i];
        }
        return difference == 0;
    }
}
