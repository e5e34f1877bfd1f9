package org.outward.language.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outward.language.Constant;
import org.outward.language.ast.Evi;
import org.outward.language.ast.EviMethod;
import org.outward.language.ast.Family;
import org.outward.language.ast.Interval;
import org.outward.language.ast.Law;
import org.outward.language.ast.MeasureRho;
import org.outward.language.ast.MeasureVolume;
import org.outward.language.ast.Note;
import org.outward.language.ast.PlotContours;
import org.outward.language.ast.PlotEvi;
import org.outward.language.ast.PlotExtremes;
import org.outward.language.ast.PlotPotential;
import org.outward.language.ast.PlotRiskSurface;
import org.outward.language.ast.PlotSigns;
import org.outward.language.ast.QqVolume;
import org.outward.language.ast.RhoPart;
import org.outward.language.ast.ShowExtremes;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Title;
import org.outward.language.ast.Value;
import org.outward.language.internal.Limits;
import org.outward.language.internal.Spelling;
import org.outward.language.internal.syntax.Literals;

/** Checks the numbers in result statements, and that the data has as many columns as they need. */
final class ResultCheck {
    private final Values values;
    private final Reporter reporter;
    private final DataState data;

    ResultCheck(Values values, DataState data) {
        this.values = values;
        this.reporter = values.reporter();
        this.data = data;
    }

    void check(Statement statement) {
        if (statement instanceof MeasureRho rho) {
            values.share(
                    rho.getShare(),
                    rho.getPart() == RhoPart.TAIL ? "The share in the tail" : "The share to trim",
                    "0.05 or 5%");
            interval(rho.getInterval());
        } else if (statement instanceof MeasureVolume volume) {
            values.share(volume.getOrder(), "The order of the region", "0.5 or 50%");
            requireFewColumns(statement);
        } else if (statement instanceof Evi evi) {
            evi(evi);
        } else if (statement instanceof PlotEvi plot) {
            tuning(plot.getTau(), plot.getSecondOrder());
        } else if (statement instanceof QqVolume plot) {
            reference(plot.getAgainst());
            requireFewColumns(statement);
        } else if (statement instanceof PlotContours plot) {
            plot.getOrders().forEach(order -> values.share(order, "The order of a contour", "0.5 or 50%"));
            requireTwoColumns(statement);
        } else if (statement instanceof PlotSigns
                || statement instanceof PlotPotential
                || statement instanceof PlotRiskSurface) {
            requireTwoColumns(statement);
        } else if (statement instanceof PlotExtremes plot) {
            values.whole(plot.getCount(), "The number of rows to mark", 1, Limits.ROWS);
        } else if (statement instanceof ShowExtremes show) {
            values.whole(show.getCount(), "The number of rows to show", 1, Limits.ROWS);
        } else if (statement instanceof Title title) {
            values.text(title.getText());
        } else if (statement instanceof Note note) {
            values.text(note.getText());
        }
    }

    private void evi(Evi evi) {
        values.whole(
                evi.getK(), "The number k of extreme rows", evi.getMethod() == EviMethod.HILL ? 1 : 2, Limits.ROWS);
        if (evi.getTau() != null && evi.getMethod() != EviMethod.RIDGE) {
            reporter.error(
                    "idle-option", evi.getTau(), "Only `evi ridge` has a `tau`.", "Remove it, or use `evi ridge`.");
        }
        if (evi.getSecondOrder() != null && evi.getMethod() == EviMethod.HILL) {
            String fix = "Remove it, or use `evi ridge` or `evi ls`.";
            reporter.error("idle-option", evi.getSecondOrder(), "`evi hill` has no `second order`.", fix);
        }
        tuning(evi.getTau(), evi.getSecondOrder());
        interval(evi.getInterval());
    }

    private void tuning(@Nullable Value tau, @Nullable Value secondOrder) {
        Optional<Constant> rule = values.any(tau).filter(constant -> constant.kind() != Constant.Kind.NUMBER);
        if (tau == null || rule.isEmpty()) {
            values.number(tau, "The penalty tau", "0 or more", x -> x >= 0, "0.5");
        } else if (!rule.get().text().equalsIgnoreCase("local")
                && !values.unknown().mayBeDeclared(rule.get().text())) {
            reporter.error(
                    "unknown-rule",
                    reporter.program().locate(tau),
                    "The penalty tau must be a number or `local`, " + values.describe(tau) + ".",
                    "Write as in `tau 0.5` or `tau local`, or leave it out to have it estimated.",
                    Spelling.closest(reporter.program().locate(tau).text(), List.of("local")));
        }
        values.number(secondOrder, "The second order", "between -10 and -0.01", x -> x >= -10 && x <= -0.01, "-1");
    }

    private void interval(@Nullable Interval interval) {
        if (interval != null) {
            values.share(interval.getLevel(), "The level of the interval", "0.95 or 95%");
        }
    }

    private void reference(@Nullable Law law) {
        if (law != null && law.getFamily() == Family.HYPERBOLIC) {
            String fix = "Write `against normal`, or as in `against t 3`.";
            reporter.error("idle-option", law, "Volumes can be set only against a normal or a t law.", fix);
        } else if (law != null) {
            SettingCheck.law(law, values);
        }
    }

    private void requireTwoColumns(Statement statement) {
        if (data.dimension() != 0 && data.dimension() != 2) {
            wrongDimension(statement, "This chart needs exactly two columns");
        }
    }

    private void requireFewColumns(Statement statement) {
        if (data.dimension() > Limits.VOLUME_DIMENSION) {
            wrongDimension(statement, "Volumes can be measured for up to " + Limits.VOLUME_DIMENSION + " columns");
        }
    }

    private void wrongDimension(Statement statement, String need) {
        String two = data.inUse()
                .limit(2)
                .map(column -> Literals.column(column.name()))
                .collect(Collectors.joining(", "));
        reporter.error(
                "wrong-dimension",
                statement,
                need + ", and " + data.dimension() + (data.dimension() == 1 ? " is" : " are") + " in use.",
                data.dimension() == 1
                        ? "Load a second column, or remove this line."
                        : "Choose some first, with a line such as " + Words.code("use columns " + two) + ".");
    }
}
