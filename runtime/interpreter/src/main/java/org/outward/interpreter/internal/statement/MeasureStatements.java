package org.outward.interpreter.internal.statement;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.engine.Corrected;
import org.outward.engine.Law;
import org.outward.engine.Measure;
import org.outward.engine.Part;
import org.outward.engine.VolumeBand;
import org.outward.interpreter.internal.progress.Effort;
import org.outward.interpreter.internal.run.Fitted;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.MeasureRho;
import org.outward.language.ast.MeasureVolume;
import org.outward.language.ast.QqVolume;
import org.outward.report.result.LogVolumePlot;
import org.outward.report.result.Rho;
import org.outward.report.result.Volume;
import org.outward.report.result.VolumePlot;

/** The statements that measure risk and volume. */
final class MeasureStatements {
    /** The paper's QQ plots have a point at each order i/50. */
    private static final int QQ_STEPS = 50;

    private static final int QUARTERS = 4;

    /** Beyond two columns, rays are doubled until the volumes are precise, which takes about so many rounds. */
    private static final int USUAL_ROUNDS = 5;

    private MeasureStatements() {}

    static void rho(MeasureRho statement, Step step) {
        double p = step.number(statement.getShare(), 0);
        Part part = new Part(Part.Kind.valueOf(statement.getPart().name()), p);
        Fitted fitted = step.fitted();
        Measure plain = fitted.quantiles().measure(part);
        step.warn(FigureWarnings.ofRho(fitted, part, plain));
        Rho.Part shown = Rho.Part.valueOf(part.kind().name());
        if (!statement.isCorrected() && statement.getInterval() == null) {
            List<Double> parts = statement.isByColumn() ? plain.byColumn() : List.of();
            Double noise = gridError(plain.gridError(), plain.value(), step);
            step.emit(new Rho(step.context(), shown, p, plain.value(), null, null, parts, noise));
            return;
        }
        // Each quarter's fit and smoothing report their own count, beside that of the quarters themselves.
        int batches = 1 + (step.isSmoothed() ? 2 * QUARTERS : QUARTERS);
        Corrected corrected =
                step.finishWith(batches, workers -> fitted.quantiles().corrected(part, workers));
        if (statement.getInterval() == null) {
            // An interval carries these caveats itself.
            step.warn(corrected.caveats());
        }
        var interval = Intervals.of(
                statement.getInterval(),
                step,
                level -> corrected.interval(level, fitted.sample().dependence()));
        List<Double> parts = statement.isByColumn() ? corrected.byColumn() : List.of();
        Double noise = gridError(corrected.gridError(), corrected.value(), step);
        step.emit(new Rho(step.context(), shown, p, corrected.value(), plain.value(), interval, parts, noise));
    }

    /** Warns if it is large, except under {@code repeat}, whose mean takes fresh grids each time. */
    private static @Nullable Double gridError(OptionalDouble error, double value, Step step) {
        if (error.isEmpty()) {
            return null;
        }
        if (step.workspace().settings().replication().isEmpty()) {
            step.warn(FigureWarnings.ofGridError(
                    error.getAsDouble(), value, step.fitted().fit().settings().grid()));
        }
        return error.getAsDouble();
    }

    static void volume(MeasureVolume statement, Step step) {
        double p = step.values().number(statement.getOrder());
        var volume = volumes(new double[] {p}, 1, step).get(0);
        step.warn(FigureWarnings.ofVolumes(step.fitted()));
        step.emit(new Volume(step.context(), p, volume.value(), volume.standardError()));
    }

    static void volumeQq(QqVolume statement, Step step) {
        double[] orders = IntStream.range(1, QQ_STEPS)
                .mapToDouble(i -> (double) i / QQ_STEPS)
                .toArray();
        boolean banded = statement.getInterval() != null;
        if (banded) {
            step.suggest("leave out `with interval` after `qqplot volume`");
        }
        Fitted fitted = step.fitted();
        var volumes = volumes(orders, banded ? Effort.OWN_VOLUMES / Effort.afterFit(statement) : 1, step);
        // The band's own samples fall short in the same way.
        step.warn(banded ? List.of() : FigureWarnings.ofVolumes(fitted));
        double[] observed = volumes.stream().mapToDouble(v -> v.value()).toArray();
        if (statement.isLog()) {
            step.emit(new LogVolumePlot(step.context(), orders, observed));
            return;
        }
        Law law = Laws.of(statement.getAgainst(), step.values());
        double[] expected = fitted.fit().referenceVolumes(law, orders, step.workers());
        double[] errors = volumes.stream().mapToDouble(v -> v.standardError()).toArray();
        String name = Laws.name(statement.getAgainst(), step.values());
        step.emit(new VolumePlot(
                step.context(),
                name,
                orders,
                expected,
                observed,
                errors,
                statement.getInterval() == null
                        ? null
                        : band(Intervals.level(statement.getInterval(), step), law, orders, step)));
    }

    /** @param fraction of the progress that is left after the fit */
    private static List<org.outward.engine.Volume> volumes(double[] orders, double fraction, Step step) {
        Fitted fitted = step.fitted();
        return step.progress()
                .part(fraction)
                .during(
                        step.workers(),
                        fitted.fit().dimension() > 2 ? USUAL_ROUNDS : 1,
                        workers -> fitted.quantiles().volumes(orders, workers));
    }

    private static VolumePlot.Band band(double level, Law law, double[] orders, Step step) {
        step.expectFits(Effort.BAND_SAMPLES);
        // The band first takes the data's own volumes again, whose shorter counts must not pass for its samples.
        VolumeBand band = step.progress()
                .part(1)
                .during(
                        step.workers(),
                        1,
                        Effort.BAND_SAMPLES,
                        workers -> VolumeBand.of(step.fitted().quantiles(), law, orders, level, workers));
        return new VolumePlot.Band(level, band.low(), band.typical(), band.high(), band.pValue(), band.samples());
    }
}
