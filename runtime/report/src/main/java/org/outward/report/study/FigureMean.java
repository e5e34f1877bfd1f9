package org.outward.report.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Cells;
import org.outward.report.result.Averaged;
import org.outward.report.result.Context;
import org.outward.report.result.Evi;
import org.outward.report.result.Figure;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.Volume;

/** The mean of each number of a figure. The replications of an inner {@code repeat} are pooled with the outer ones. */
final class FigureMean {
    private final Moment value = new Moment();
    private final Map<String, Moment> others = new HashMap<>();
    private @Nullable Figure first;
    private @Nullable String rough;

    /** Returns false, and does nothing, if the result is no figure. */
    boolean add(Result result) {
        Figure figure = Cells.figure(result).orElse(null);
        if (figure == null) {
            return false;
        }
        first = first == null ? figure : first;
        int size = result instanceof Averaged inner ? inner.times() : 1;
        double sd = result instanceof Averaged inner && size > 1 ? inner.sd() : 0;
        value.add(size, figure.value(), sd * sd * (size - 1));
        Interval interval = figure.interval();
        if (interval != null) {
            rough = rough == null ? interval.rough() : rough;
            pool("low", size, interval.low());
            pool("high", size, interval.high());
        }
        if (figure instanceof Rho rho) {
            pool("uncorrected", size, rho.uncorrected());
            for (int c = 0; c < rho.byColumn().size(); c++) {
                pool("column " + c, size, rho.byColumn().get(c));
            }
        } else if (figure instanceof Evi evi) {
            pool("k", size, (double) evi.k());
            pool("tau", size, evi.tau());
        } else {
            pool("error", size, ((Volume) figure).standardError());
        }
        return true;
    }

    boolean isEmpty() {
        return first == null;
    }

    Averaged result(Context context) {
        return new Averaged(meanFigure(Objects.requireNonNull(first), context), value.sd(), value.count());
    }

    private Figure meanFigure(Figure like, Context context) {
        Interval one = like.interval();
        Interval interval = one == null ? null : new Interval(one.level(), mean("low"), mean("high"), rough);
        if (like instanceof Rho rho) {
            List<Double> parts = IntStream.range(0, rho.byColumn().size())
                    .mapToObj(c -> mean("column " + c))
                    .toList();
            Double uncorrected = rho.uncorrected() == null ? null : mean("uncorrected");
            return new Rho(context, rho.part(), rho.p(), value.mean(), uncorrected, interval, parts);
        }
        if (like instanceof Evi evi) {
            Double tau = evi.tau() == null ? null : mean("tau");
            return new Evi(
                    context, evi.method(), (int) Math.round(mean("k")), evi.automatic(), tau, value.mean(), interval);
        }
        return new Volume(context, ((Volume) like).p(), value.mean(), mean("error"));
    }

    private void pool(String name, int size, @Nullable Double number) {
        if (number != null) {
            others.computeIfAbsent(name, key -> new Moment()).add(size, number, 0);
        }
    }

    private double mean(String name) {
        return Objects.requireNonNull(others.get(name)).mean();
    }
}
