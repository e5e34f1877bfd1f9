package org.outward.interpreter.internal.statement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.common.Unit;
import org.outward.common.Warning;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.engine.Dependence;
import org.outward.engine.TailIndex;
import org.outward.interpreter.internal.run.FitWarnings;
import org.outward.interpreter.internal.run.LossSide;
import org.outward.interpreter.internal.run.Sample;
import org.outward.interpreter.internal.run.Step;
import org.outward.report.result.Basis;
import org.outward.report.result.Losses;

/**
 * The values whose tail a statement studies: the rows' Y, or their total losses, which need no fit.
 *
 * @param values in the order that an interval for a series needs
 * @param total the side of the total that is the loss; null for Y
 */
record TailSample(
        double[] values,
        Basis basis,
        Dependence dependence,
        @Nullable Losses total) {
    static TailSample of(boolean ofTotal, Step step) {
        Sample sample =
                ofTotal ? new Sample(step.workspace().data()) : step.fitted().sample();
        DataFrame frame = sample.rows().frame();
        step.warn(Warning.texts(ColumnWarnings.capped(frame)));
        if (ofTotal) {
            return ofTotal(sample, frame, step);
        }
        step.warn(FigureWarnings.ofY(step.fitted()));
        if (frame.used().size() == 1) {
            step.warn(List.of(
                    "On one column this is still the index of Y, which is measured from the centre and not from 0, so it differs from the textbook's estimate. For that, write: "
                            + step.origin().text() + " of total"));
        }
        return new TailSample(step.fitted().quantiles().y(), sample.basis(), sample.dependence(), null);
    }

    private static TailSample ofTotal(Sample sample, DataFrame frame, Step step) {
        LossSide side = step.workspace().losses();
        step.warn(FitWarnings.ofRows(sample, step.workspace().data()));
        if (side.isDoubtful(frame)) {
            step.warn(List.of("The amounts have both signs, and " + (side.of(frame) == Losses.HIGH ? "high" : "low")
                    + " ones are taken as the losses. Say which side hurts: `set losses high` or `set losses low`."));
        }
        double sign = side.of(frame) == Losses.HIGH ? 1 : -1;
        double[] losses = sample.inSeries(row -> sign
                * frame.used().stream()
                        .mapToDouble(field -> frame.amount(field, row))
                        .sum());
        Basis basis = step.workspace()
                .data()
                .basis(
                        sample.rows(),
                        frame.units().stream().map(Unit::ofAmounts).toList());
        return new TailSample(losses, basis, sample.dependence(), side.of(frame));
    }

    TailIndex index() {
        return TailIndex.of(values);
    }
}
