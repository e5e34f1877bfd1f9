package org.outward.report.internal;

import java.util.stream.Collectors;

/** Makes text from users' files harmless to show. */
public final class Texts {

    private Texts() {}

    /** One line, free of the characters that steer a terminal, reorder text or are illegal in XML. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(isSpace(c) ? ' ' : isHarmful(c) ? '?' : c));
        return safe.toString();
    }

    /** The same, keeping line breaks. */
    public static String lines(String text) {
        return text.lines().map(Texts::line).collect(Collectors.joining("\n"));
    }

    /** One line of at most {@code length} characters. */
    public static String shortened(String text, int length) {
        String line = line(text);
        return line.codePointCount(0, line.length()) <= length
                ? line
                : line.substring(0, line.offsetByCodePoints(0, length - 3)) + "...";
    }

    private static boolean isSpace(int c) {
        return c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }

    private static boolean isHarmful(int c) {
        boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return Character.isISOControl(c)
                || reorders
                || c == 0xFFFE
                || c == 0xFFFF
                || Character.getType(c) == Character.SURROGATE;
    }
}
