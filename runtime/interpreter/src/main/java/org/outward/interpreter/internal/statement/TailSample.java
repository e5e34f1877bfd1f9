package org.outward.interpreter.internal.statement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.engine.Dependence;
import org.outward.engine.TailIndex;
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
                ofTotal ? step.sample(step.workspace().data()) : step.fitted().sample();
        DataFrame frame = sample.rows().frame();
        step.warn(Warning.texts(ColumnWarnings.capped(frame)));
        if (ofTotal) {
            LossTotal total = LossTotal.withoutFit(sample, step);
            return new TailSample(
                    sample.inSeries(total::of),
                    LossTotal.basis(sample.rows(), step),
                    sample.dependence(),
                    total.side());
        }
        step.warn(FigureWarnings.ofY(step.fitted()));
        if (frame.used().size() == 1) {
            step.warn(List.of(
                    "On one column this is still the index of Y, which is measured from the centre and not from 0, so it differs from the textbook's estimate. For that, write: "
                            + step.origin().text() + " of total"));
        }
        return new TailSample(step.fitted().quantiles().y(), sample.basis(), sample.dependence(), null);
    }

    TailIndex index() {
        return TailIndex.of(values);
    }
}
