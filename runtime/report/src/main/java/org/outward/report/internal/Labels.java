package org.outward.report.internal;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.outward.report.result.Case;
import org.outward.report.result.Evi;
import org.outward.report.result.Figure;
import org.outward.report.result.Rho;
import org.outward.report.result.Study;
import org.outward.report.result.Volume;

/** The short names of figures and cases, the same wherever they are shown. */
public final class Labels {

    private Labels() {}

    /** Such as "rho tail 5%" or "evi ridge (k 50)". A k that was chosen by rule is no part of the name. */
    public static String of(Figure figure) {
        return of(figure, true);
    }

    /** Without {@code exact}, the name leaves out p and k. */
    private static String of(Figure figure, boolean exact) {
        if (figure instanceof Rho rho) {
            String part = " " + word(rho.part()) + (exact ? " " + Numbers.percent(rho.p()) : "");
            return "rho" + (rho.part() == Rho.Part.ALL ? "" : part) + (rho.uncorrected() == null ? "" : " corrected");
        }
        if (figure instanceof Evi evi) {
            return "evi " + word(evi.method()) + (exact && !evi.automatic() ? " (k " + evi.k() + ")" : "");
        }
        return "volume" + (exact ? " " + Numbers.percent(((Volume) figure).p()) : "");
    }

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

    /** The name of one statement's figures, without a p or k that varies; of other results, the statement's words. */
    public static String ofStatement(List<Study.Cell> cells) {
        List<Figure> figures = cells.stream()
                .flatMap(cell -> Cells.figure(cell.result()).stream())
                .toList();
        return figures.isEmpty()
                ? cells.get(0).result().context().origin().text().strip()
                : of(figures.get(0), figures.stream().map(Labels::of).distinct().count() == 1);
    }

    /** What to call one of these cells' cases. */
    public static String noun(List<Study.Cell> cells) {
        List<Case> cases = cells.get(0).cases();
        return cases.size() == 1 && cases.get(0) instanceof Case.Window ? "window" : "case";
    }

    /** A constant as the language spells it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
