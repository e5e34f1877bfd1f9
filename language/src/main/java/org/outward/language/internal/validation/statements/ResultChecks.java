package org.outward.language.internal.validation.statements;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;
import org.outward.common.SizeLimits;
import org.outward.common.Spelling;
import org.outward.language.Constant;
import org.outward.language.ast.Backtest;
import org.outward.language.ast.Evi;
import org.outward.language.ast.EviMethod;
import org.outward.language.ast.Family;
import org.outward.language.ast.Interval;
import org.outward.language.ast.Law;
import org.outward.language.ast.MeasureLoss;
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
import org.outward.language.ast.Score;
import org.outward.language.ast.ScoreRows;
import org.outward.language.ast.ShowData;
import org.outward.language.ast.ShowExtremes;
import org.outward.language.ast.ShowScenarios;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Title;
import org.outward.language.ast.Value;

/** Checks the numbers in result statements, and that the data has as many columns as they need. */
public final class ResultChecks extends StatementChecks {
    @Check
    void rho(MeasureRho rho) {
        boolean tail = rho.getPart() == RhoPart.TAIL;
        values().share(
                        rho.getShare(),
                        tail ? "The share in the tail" : "The share to trim",
                        "0.05 or 5%",
                        share -> share > 0.5,
                        (tail ? "This tail holds" : "This trims")
                                + " the outer %s of the rows, which is most of them. The share is not a confidence level.");
        interval(rho.getInterval());
    }

    @Check
    void loss(MeasureLoss loss) {
        level(loss.getLevel(), "The level", "This level is passed by most rows: only %s of the losses lie below it.");
        values().number(loss.getThreshold(), "The threshold");
        interval(loss.getInterval());
    }

    @Check
    void scenarios(ShowScenarios show) {
        level(show.getOrder(), "The order of the region", "This region holds only the most central %s of the rows.");
    }

    @Check
    void backtest(Backtest backtest) {
        level(
                backtest.getLevel(),
                "The level",
                "At this level only %s of the rows are expected to pass without an exception.");
        values().whole(backtest.getWindow(), "The length of the window", 1, SizeLimits.ROWS);
        values().whole(backtest.getStep(), "The step", 1, SizeLimits.ROWS);
    }

    @Check
    void scoreRows(ScoreRows score) {
        period(score, score.getFrom(), score.getTo(), "Scoring the rows from a date");
    }

    @Check
    void volume(MeasureVolume volume) {
        values().share(volume.getOrder(), "The order of the region", "0.5 or 50%");
        requireFewColumns(volume);
    }

    @Check
    void eviPlot(PlotEvi plot) {
        tuning(plot.getTau(), plot.getSecondOrder());
    }

    @Check
    void volumeQq(QqVolume plot) {
        reference(plot.getAgainst());
        interval(plot.getInterval());
        if (plot.isLog() && plot.getInterval() != null) {
            reporter()
                    .error(
                            "idle-option",
                            plot.getInterval(),
                            "`qqplot log volume` has no law to draw a band for.",
                            "Remove `log`, or the interval.");
        }
        requireFewColumns(plot);
    }

    @Check
    void contours(PlotContours plot) {
        contours(plot, plot.getOrders());
    }

    @Check
    void signs(PlotSigns plot) {
        requireTwoColumns(plot);
    }

    @Check
    void potential(PlotPotential plot) {
        requireTwoColumns(plot);
    }

    @Check
    void riskSurface(PlotRiskSurface plot) {
        requireTwoColumns(plot);
    }

    @Check
    void plotExtremes(PlotExtremes plot) {
        extremes(plot.getCount(), plot.isLosses(), "The number of rows to mark");
    }

    @Check
    void showExtremes(ShowExtremes show) {
        extremes(show.getCount(), show.isLosses(), "The number of rows to show");
    }

    @Check
    void showData(ShowData show) {
        values().whole(show.getCount(), "The number of rows to show", 1, SizeLimits.ROWS);
    }

    @Check
    void score(Score score) {
        read(score.getSource());
    }

    @Check
    void title(Title title) {
        values().text(title.getText());
    }

    @Check
    void note(Note note) {
        values().text(note.getText());
    }

    @Check
    void evi(Evi evi) {
        values().whole(
                        evi.getK(),
                        "The number k of extreme rows",
                        evi.getMethod() == EviMethod.HILL ? 1 : 2,
                        SizeLimits.ROWS);
        if (evi.getTau() != null && evi.getMethod() != EviMethod.RIDGE) {
            reporter()
                    .error(
                            "idle-option",
                            evi.getTau(),
                            "Only `evi ridge` has a `tau`.",
                            "Remove it, or use `evi ridge`.");
        }
        if (evi.getSecondOrder() != null && evi.getMethod() == EviMethod.HILL) {
            String fix = "Remove it, or use `evi ridge` or `evi ls`.";
            reporter().error("idle-option", evi.getSecondOrder(), "`evi hill` has no `second order`.", fix);
        }
        tuning(evi.getTau(), evi.getSecondOrder());
        interval(evi.getInterval());
    }

    private void extremes(@Nullable Value count, boolean lossesFollow, String what) {
        if (lossesFollow || !values().bindings().isWord(count, "losses")) {
            values().whole(count, what, 1, SizeLimits.ROWS);
        }
    }

    private void level(@Nullable Value level, String what, String ifLow) {
        values().share(level, what, "0.99 or 99%", share -> share < 0.5, ifLow);
    }

    private void tuning(@Nullable Value tau, @Nullable Value secondOrder) {
        Optional<Constant> rule = values().any(tau).filter(constant -> constant.kind() != Constant.Kind.NUMBER);
        if (tau == null || rule.isEmpty()) {
            values().number(tau, "The penalty tau", "0 or more", x -> x >= 0, "0.5");
        } else if (!rule.get().text().equalsIgnoreCase("local")
                && !values().unknown().mayBeDeclared(rule.get().text())) {
            reporter()
                    .error(
                            "unknown-rule",
                            reporter().program().locate(tau),
                            "The penalty tau must be a number or `local`, " + values().describe(tau) + ".",
                            "Write as in `tau 0.5` or `tau local`, or leave it out to have it estimated.",
                            Spelling.closest(reporter().program().locate(tau).text(), List.of("local")));
        }
        values().number(secondOrder, "The second order", "between -10 and -0.01", x -> x >= -10 && x <= -0.01, "-1");
    }

    private void interval(@Nullable Interval interval) {
        if (interval != null) {
            values().share(
                            interval.getLevel(),
                            "The level of the interval",
                            "0.95 or 95%",
                            level -> level < 0.5,
                            "This interval holds the true value in only %s of samples.");
        }
    }

    private void reference(@Nullable Law law) {
        if (law != null && law.getFamily() == Family.HYPERBOLIC) {
            String fix = "Write `against normal`, or as in `against t 3`.";
            reporter().error("idle-option", law, "Volumes can be set only against a normal or a t law.", fix);
        } else if (law != null) {
            values().law(law);
        }
    }

    private void requireFewColumns(Statement statement) {
        if (data().dimension() > SizeLimits.VOLUME_DIMENSION) {
            wrongDimension(statement, "Volumes can be measured for up to " + SizeLimits.VOLUME_DIMENSION + " columns");
        }
    }
}
