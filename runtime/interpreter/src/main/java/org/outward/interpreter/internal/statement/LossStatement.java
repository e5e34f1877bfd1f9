package org.outward.interpreter.internal.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.DataException;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.engine.LossIntervals;
import org.outward.engine.MethodException;
import org.outward.engine.internal.loss.Level;
import org.outward.engine.internal.loss.LossMeasure;
import org.outward.engine.internal.loss.LossModel;
import org.outward.engine.internal.loss.ObservedLosses;
import org.outward.engine.internal.loss.ParetoTail;
import org.outward.interpreter.internal.run.Sample;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.MeasureLoss;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.LossFigure;
import org.outward.report.internal.catalogue.plot.TailFitPlot;
import org.outward.report.result.Basis;
import org.outward.report.result.Losses;

/** Measures the value at risk or the shortfall of the rows' total. It needs no fit. */
record LossStatement(MeasureLoss statement, Step step, LossMeasure measure, Level level) {
    private static final int FEW_BEYOND = 10;
    private static final int FEW_EXCESSES = 20;
    private static final double ROUGH_PART = 0.05;
    /** Fitted laws that are right pass this distance in fewer than 1 sample of 100. */
    private static final double MOST_MISFIT = 2;

    static void measure(MeasureLoss statement, Step step) {
        new LossStatement(
                        statement,
                        step,
                        LossMeasure.valueOf(statement.getKind().name()),
                        new Level(step.values().number(statement.getLevel())))
                .run();
    }

    private void run() {
        Sample sample = step.sample(step.workspace().data());
        int rows = sample.rows().rowCount();
        if (rows == 0 || (!statement.isPareto() && level.beyond(rows) < 1)) {
            throw DataException.tooFewRows(
                    "Not one of the " + Numbers.count(rows, "row") + " lies beyond " + Numbers.percent(level.p())
                            + ": that takes " + Numbers.count(level.leastRows(), "row") + ".",
                    statement.isPareto()
                            ? "Keep more rows."
                            : "To reach beyond the data with a fitted tail, write: " + withPareto());
        }
        LossTotal total = LossTotal.withoutFit(sample, step);
        double[][] columns = total.frame().used().stream()
                .map(field -> sample.inSeries(total.at(field, field.nextUnit())))
                .toArray(double[][]::new);
        double[] losses = LossTotal.sums(columns);
        ParetoTail tail = statement.isPareto()
                ? new ParetoTail(
                        losses,
                        statement.getThreshold() == null
                                ? ParetoTail.below(losses, ParetoTail.usualCount(rows, level))
                                : step.values().number(statement.getThreshold()))
                : null;
        LossModel model = tail == null ? new ObservedLosses(losses) : tail;
        double value = model.value(measure, level);
        warn(total, tail, value);
        List<Double> parts = statement.isByColumn() && measure == LossMeasure.SHORTFALL
                ? Arrays.stream(model.parts(columns, level)).boxed().toList()
                : List.of();
        List<Double> alone =
                statement.isByColumn() ? alone(columns, tail, total.frame().names()) : List.of();
        if (tail != null) {
            warnOfSeparateFits(columns, value, parts, alone);
        }
        var interval = Intervals.of(
                statement.getInterval(),
                step,
                confidence -> LossIntervals.of(model, measure, level, confidence, sample.dependence()));
        Basis basis = LossTotal.basis(sample.rows(), step);
        step.emit(new LossFigure(
                step.context(basis),
                new LossFigure.Question(measure, level.p(), total.side(), total.followsVolatility()),
                value,
                interval,
                parts,
                alone,
                tail == null
                        ? null
                        : new LossFigure.Pareto(
                                tail.threshold(),
                                statement.getThreshold() != null,
                                tail.excesses().length,
                                tail.law().shape(),
                                tail.law().scale())));
        if (tail != null) {
            step.emit(new TailFitPlot(
                    step.context(basis), total.side(), level.p(), tail.threshold(), tail.excesses(), tail.law()));
        }
    }

    private String withPareto() {
        return step.origin().text().strip() + " pareto";
    }

    private void warn(LossTotal total, @Nullable ParetoTail tail, double value) {
        List<Warning> warnings = new ArrayList<>();
        if (tail == null && level.beyond(total.frame().size()) < FEW_BEYOND) {
            warnings.add(new Warning(
                    "few-beyond",
                    "Fewer than " + FEW_BEYOND
                            + " rows lie beyond this level, so the figure is unsteady. To draw on more of them, write `"
                            + withPareto() + "`."));
        }
        if (tail != null) {
            warnings.addAll(ColumnWarnings.capped(total.frame()));
            if (tail.excesses().length < FEW_EXCESSES) {
                warnings.add(
                        new Warning(
                                "few-excesses",
                                "The Pareto tail rests on fewer than " + FEW_EXCESSES
                                        + " losses, so the figure is unsteady. Use more rows, or give a lower threshold after `pareto above`."));
            } else if (tail.endsAbruptly() && warnings.isEmpty()) {
                warnings.add(
                        new Warning(
                                "pareto-ends",
                                "The losses seem to have an upper limit, so the fitted tail hardly reaches beyond the largest. If larger ones are possible, this figure is too low."));
            } else if (tail.misfit() > MOST_MISFIT && warnings.isEmpty()) {
                warnings.add(new Warning(
                        "pareto-misfit",
                        "The losses above the threshold do not follow a Pareto tail; see its chart. Try a higher threshold, as in `pareto above "
                                + Numbers.brief(tail.threshold() + tail.excesses()[tail.excesses().length / 2], 3)
                                        .replace(",", "")
                                + "`."));
            }
        }
        if (value < 0) {
            warnings.add(new Warning(
                    "no-loss",
                    "The figure is below 0, so it is a gain. If that is not what you expect, say which side hurts: `set losses "
                            + (total.side() == Losses.HIGH ? "low" : "high") + "`."));
        }
        step.warn(Warning.texts(warnings));
    }

    /** The total and each column have their own Pareto tail, so they can break rules that any one law would keep. */
    private void warnOfSeparateFits(double[][] columns, double value, List<Double> parts, List<Double> alone) {
        if (columns.length > 1
                && IntStream.range(0, alone.size()).anyMatch(c -> alone.get(c) - mostOffset(columns, c) > value)) {
            step.warn(
                    List.of(
                            "A column alone comes out above the total, which only separate fits can give. Their tails disagree this far out, so the total may be too low. Try a lower level, or another threshold after `pareto above`."));
        } else if (IntStream.range(0, parts.size())
                .anyMatch(c -> parts.get(c) - alone.get(c) > ROUGH_PART * Math.abs(value))) {
            step.warn(
                    List.of(
                            "A column's part is above its shortfall alone, which only separate fits can give. Their tails differ, so take the parts as a rough guide."));
        }
    }

    /** Returns the most that gains in the other columns can take off this one's loss in any row. */
    private static double mostOffset(double[][] columns, int column) {
        return IntStream.range(0, columns.length)
                .filter(other -> other != column)
                .mapToDouble(other -> -Arrays.stream(columns[other]).reduce(0, Math::min))
                .sum();
    }

    /** A column's Pareto tail is fitted to as many of its own largest losses as the total's. */
    private List<Double> alone(double[][] columns, @Nullable ParetoTail tail, List<String> names) {
        List<Double> values = new ArrayList<>();
        for (double[] column : columns) {
            step.workers().cancellation().check();
            try {
                values.add((tail == null
                                ? new ObservedLosses(column)
                                : new ParetoTail(column, ParetoTail.below(column, tail.excesses().length)))
                        .value(measure, level));
            } catch (MethodException refusal) {
                String name = names.get(values.size());
                step.warn(Warning.texts(List.of(new Warning(
                        "none-alone " + name,
                        name + " has no such figure by itself, so the diversification is unknown. "
                                + refusal.getMessage()))));
                values.add(Double.NaN);
            }
        }
        return values;
    }
}
