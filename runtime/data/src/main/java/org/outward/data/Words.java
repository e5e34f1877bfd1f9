package org.outward.data;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.outward.common.English;

/** Small helpers for messages. */
final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 20;

    private Words() {}

    static String count(long number, String noun) {
        return number + " " + English.plural(number, noun);
    }

    /** A cell or a name between quotes, on one line, shortened, and free of control characters. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}+", " ") + '"';
    }

    /** "A, B and C". */
    static String list(List<String> items) {
        return English.list(items, LONGEST_LIST);
    }

    static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The file's name without its folder, so that messages do not depend on where a run takes place. */
    static String place(Path file, int line) {
        return Objects.toString(file.getFileName(), file.toString()) + (line > 0 ? ", line " + line : "");
    }
}
