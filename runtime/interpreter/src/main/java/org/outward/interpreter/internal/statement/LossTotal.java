package org.outward.interpreter.internal.statement;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.outward.common.Unit;
import org.outward.common.Warning;
import org.outward.data.Table;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.operations.SumWarnings;
import org.outward.engine.internal.Vectors;
import org.outward.interpreter.internal.run.FitWarnings;
import org.outward.interpreter.internal.run.LossSide;
import org.outward.interpreter.internal.run.Sample;
import org.outward.interpreter.internal.run.Step;
import org.outward.report.internal.Labels;
import org.outward.report.result.Basis;
import org.outward.report.result.Losses;

/** The loss of a row: the sum of its amounts, negated if low ones hurt. */
record LossTotal(DataFrame frame, Losses side) {
    /** Warns where the side is a guess, or the columns should not be added. */
    static LossTotal of(DataFrame frame, Step step) {
        LossSide chosen = step.workspace().losses();
        Losses side = chosen.of(frame);
        if (chosen.isDoubtful(frame)) {
            step.warn(
                    List.of(
                            "The " + Labels.word(side)
                                    + " amounts are taken as the losses, which is a guess. Say which side hurts: `set losses high` or `set losses low`."));
        }
        step.warn(Warning.texts(SumWarnings.of(frame)));
        return new LossTotal(frame, side);
    }

    /** The same for a result that needs no fit, with the warnings that a fit would give of its rows. */
    static LossTotal withoutFit(Sample sample, Step step) {
        step.warn(FitWarnings.ofRows(sample, step.workspace().data()));
        return of(sample.rows().frame(), step);
    }

    /** The basis of a result that is in amounts. */
    static Basis basis(Table rows, Step step) {
        return step.workspace()
                .data()
                .basis(rows, rows.frame().units().stream().map(Unit::ofAmounts).toList());
    }

    /** Subtracting from zero never gives -0.0. */
    private double signed(double amount) {
        return side == Losses.HIGH ? amount : 0.0 - amount;
    }

    double of(int row) {
        return Vectors.sum(
                frame.used().stream().mapToDouble(field -> of(field, row)).toArray());
    }

    /** A column's part of the loss that a row had. */
    double of(DataField field, int row) {
        return signed(frame.amount(field, row));
    }

    /** The same for each row, had it come at the volatility of a unit. That is filtered historical simulation. */
    IntToDoubleFunction at(DataField field, Unit unit) {
        return field.forecasts() == null ? row -> of(field, row) : row -> signed(unit.amount(frame.value(field, row)));
    }

    boolean followsVolatility() {
        return frame.units().stream().anyMatch(Unit::followsVolatility);
    }

    /** Adds columns of losses row by row. */
    static double[] sums(double[][] columns) {
        return Arrays.stream(columns)
                .reduce(new double[columns[0].length], (sum, column) -> Vectors.plus(sum, 1, column));
    }
}
