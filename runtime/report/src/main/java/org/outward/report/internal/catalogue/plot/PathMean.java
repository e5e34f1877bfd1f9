package org.outward.report.internal.catalogue.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Moment;
import org.outward.report.internal.kind.Mean;
import org.outward.report.result.Context;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.Result;

/** The mean and spread of the three tail index estimates at each k. */
final class PathMean implements Mean {
    private final Map<Integer, List<Moment>> byK = new TreeMap<>();
    private int times;
    private @Nullable EviErrorPlot first;

    @Override
    public void add(Result result) {
        EviErrorPlot plot = result instanceof EviPlot one ? single(one) : (EviErrorPlot) result;
        if (first == null) {
            first = plot;
            Arrays.stream(plot.k()).forEach(k -> byK.put(k, List.of(new Moment(), new Moment(), new Moment())));
        }
        int size = plot.times();
        times += size;
        List<EviErrorPlot.Moments> paths = List.of(plot.hill(), plot.ls(), plot.ridge());
        for (int i = 0; i < plot.k().length; i++) {
            List<Moment> moments = byK.getOrDefault(plot.k()[i], List.of());
            for (int method = 0; method < moments.size(); method++) {
                double spread = paths.get(method).spread()[i];
                moments.get(method).add(size, paths.get(method).mean()[i], spread, size);
            }
        }
        // A mean over only the replications that reach a k would be a biased selection.
        byK.values().removeIf(moments -> moments.get(0).count() < times);
    }

    @Override
    public Result result(Context context) {
        EviErrorPlot like = Objects.requireNonNull(first);
        int[] k = byK.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new EviErrorPlot(context, k, moments(0), moments(1), moments(2), times, like.trueIndex(), like.tuning());
    }

    private static EviErrorPlot single(EviPlot plot) {
        Function<double[], EviErrorPlot.Moments> exact =
                path -> new EviErrorPlot.Moments(path, new double[path.length]);
        return new EviErrorPlot(
                plot.context(),
                plot.k(),
                exact.apply(plot.hill()),
                exact.apply(plot.ls()),
                exact.apply(plot.ridge()),
                1,
                plot.trueIndex(),
                plot.tuning());
    }

    private EviErrorPlot.Moments moments(int method) {
        return new EviErrorPlot.Moments(
                byK.values().stream().mapToDouble(at -> at.get(method).mean()).toArray(),
                byK.values().stream().mapToDouble(at -> at.get(method).spread()).toArray());
    }
}
