package org.outward.common;

import java.util.List;

/** Lists and plurals for messages. */
public final class English {
    private English() {}

    /** The noun as it follows this count: "row" or "rows". */
    public static String plural(long count, String noun) {
        return count == 1 ? noun : noun + "s";
    }

    /** "A, B and C", or "A, B and 7 more" if there are more than the most to be named. */
    public static String list(List<String> items, int mostNamed) {
        return items.size() > mostNamed
                ? String.join(", ", items.subList(0, mostNamed)) + " and " + (items.size() - mostNamed) + " more"
                : join(items, " and ");
    }

    /** "A, B or C", if the last joint is " or ". */
    public static String join(List<String> items, String lastJoint) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + lastJoint + items.get(last);
    }
}
