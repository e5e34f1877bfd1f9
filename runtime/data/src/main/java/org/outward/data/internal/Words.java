package org.outward.data.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.outward.common.English;
import org.outward.common.Spelling;
import org.outward.data.ColumnNames;

/** How messages write counts, names, numbers and places. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 20;
    private static final Pattern BARE = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");
    private static final Set<String> CONNECTIVES = Set.of("and", "or", "not", "as");

    private Words() {}

    public static String count(long number, String noun) {
        return number + " " + English.plural(number, noun);
    }

    /** A cell or a name between quotes, on one line, shortened, and free of control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}+", " ") + '"';
    }

    /** "A, B and C". */
    public static String list(List<String> items) {
        return English.list(items, LONGEST_LIST);
    }

    /** A column's name as a script writes it: bare where that is possible, otherwise in quotes. */
    public static String column(String name) {
        return BARE.matcher(name).matches() && !CONNECTIVES.contains(Spelling.fold(name)) ? name : '"' + name + '"';
    }

    public static String columns(List<String> names) {
        return list(names.stream().map(Words::column).toList());
    }

    /** A question and a space, or nothing if no name is close. */
    public static String didYouMean(String typed, List<String> names, UnaryOperator<String> shown) {
        return ColumnNames.closest(typed, names)
                .map(name -> "Did you mean " + shown.apply(name) + "? ")
                .orElse("");
    }

    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The file's name without its folder, so that messages do not depend on where a run takes place. */
    public static String place(Path file, int line) {
        return Objects.toString(file.getFileName(), file.toString()) + (line > 0 ? ", line " + line : "");
    }
}
