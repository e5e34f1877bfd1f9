package org.outward.data.internal.cells;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What all numbers have in common that differ only in their digits. {@link NumberSyntax} is asked about one of them, and
 * its answers hold for the rest: of a digit, it cares only whether the first is a zero.
 *
 * @param skeleton the number with a 1 for each digit, except for a zero in front
 * @param withPoint null if it is no number with a decimal point
 * @param withComma null if it is no number with a decimal comma
 * @param isJustDigits whether it has nothing but digits, and no more than a long always holds
 */
record NumberForm(
        String skeleton,
        CellShape shape,
        @Nullable Scale withPoint,
        @Nullable Scale withComma,
        String unit,
        boolean isJustDigits,
        boolean isZeroPadded,
        boolean isCode) {
    /** The value is the digits, times the sign, times ten to the exponent. */
    record Scale(int sign, int exponent) {
        static @Nullable Scale of(String skeleton, char decimal) {
            BigDecimal value = NumberSyntax.writtenOut(skeleton, decimal);
            return value == null ? null : new Scale(value.signum(), -value.scale());
        }
    }

    /** Null if the digits 0 to 9 in the cell do not make its value, as in 1e5, 1.#INF or digits of another script. */
    static @Nullable NumberForm of(String number) {
        if (number.chars().anyMatch(c -> c > '9' && Character.isDigit(c))) {
            return null;
        }
        String skeleton = skeletonOf(number);
        Scale withPoint = Scale.of(skeleton, '.');
        Scale withComma = Scale.of(skeleton, ',');
        if (withPoint == null && withComma == null) {
            return null;
        }
        TextCell sample = TextCell.of(skeleton);
        return new NumberForm(
                skeleton,
                sample.shape(),
                withPoint,
                withComma,
                sample.unit(),
                NumberSyntax.allDigits(skeleton, 0, skeleton.length()) && sample.whole() < Long.MAX_VALUE,
                sample.isZeroPadded(),
                sample.isCode());
    }

    private static String skeletonOf(String number) {
        char[] chars = number.toCharArray();
        boolean first = true;
        for (int i = 0; i < chars.length; i++) {
            if (NumberSyntax.isDigit(chars[i])) {
                chars[i] = first && chars[i] == '0' ? '0' : '1';
                first = false;
            }
        }
        return String.valueOf(chars);
    }
}
