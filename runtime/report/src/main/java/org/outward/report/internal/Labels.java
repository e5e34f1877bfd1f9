package org.outward.report.internal;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.outward.report.result.Case;
import org.outward.report.result.Study;

/** The short names of cases, the same wherever they are shown. */
public final class Labels {

    private Labels() {}

    public static String of(Case label) {
        if (label instanceof Case.Dates dates) {
            boolean wholeMonths = dates.from().getDayOfMonth() == 1
                    && dates.to().getDayOfMonth() == dates.to().lengthOfMonth();
            return wholeMonths
                    ? YearMonth.from(dates.from()) + " to " + YearMonth.from(dates.to())
                    : dates.from() + " to " + dates.to();
        }
        if (label instanceof Case.Rows rows) {
            return "rows " + rows.from() + " to " + rows.to();
        }
        if (label instanceof Case.With with) {
            return with.name() + " = " + with.text();
        }
        return "replication " + ((Case.Replication) label).number();
    }

    public static String of(List<Case> cases) {
        return cases.stream().map(Labels::of).collect(Collectors.joining(", "));
    }

    /** What leads a sentence about a case; nothing outside a block. */
    public static String prefix(List<Case> cases) {
        return cases.isEmpty() ? "" : "For " + of(cases) + ": ";
    }

    /** What to call one of these cells' cases. */
    public static String noun(List<Study.Cell> cells) {
        List<Case> cases = cells.get(0).cases();
        return cases.size() != 1
                ? "case"
                : cases.get(0) instanceof Case.Window ? "window" : Cells.hasGroup(cases) ? "group" : "case";
    }

    /** A constant as the language spells it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
