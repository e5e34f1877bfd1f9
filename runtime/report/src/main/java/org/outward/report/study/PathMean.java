package org.outward.report.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Context;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.Result;

/** The mean and spread of the three tail index estimates at each k. */
final class PathMean {
    private final Map<Integer, List<Moment>> byK = new TreeMap<>();
    private int times;
    private @Nullable Double trueIndex;

    /** Returns false, and does nothing, if the result is no plot of the tail index. */
    boolean add(Result result) {
        if (result instanceof EviPlot plot) {
            double[] none = new double[plot.k().length];
            List<EviErrorPlot.Moments> paths = Stream.of(plot.hill(), plot.ls(), plot.ridge())
                    .map(path -> new EviErrorPlot.Moments(path, none))
                    .toList();
            pool(plot.k(), paths, 1, plot.trueIndex());
            return true;
        }
        if (result instanceof EviErrorPlot plot) {
            pool(plot.k(), List.of(plot.hill(), plot.ls(), plot.ridge()), plot.times(), plot.trueIndex());
            return true;
        }
        return false;
    }

    EviErrorPlot result(Context context) {
        int[] k = byK.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new EviErrorPlot(context, k, moments(0), moments(1), moments(2), times, trueIndex);
    }

    private void pool(int[] k, List<EviErrorPlot.Moments> paths, int size, @Nullable Double index) {
        if (times == 0) {
            trueIndex = index;
            Arrays.stream(k).forEach(each -> byK.put(each, List.of(new Moment(), new Moment(), new Moment())));
        }
        times += size;
        for (int i = 0; i < k.length; i++) {
            List<Moment> moments = byK.getOrDefault(k[i], List.of());
            for (int method = 0; method < moments.size(); method++) {
                double spread = paths.get(method).spread()[i];
                moments.get(method).add(size, paths.get(method).mean()[i], spread * spread * size);
            }
        }
        // A mean over only the replications that reach a k would be a biased selection.
        byK.values().removeIf(moments -> moments.get(0).count() < times);
    }

    private EviErrorPlot.Moments moments(int method) {
        return new EviErrorPlot.Moments(
                byK.values().stream().mapToDouble(at -> at.get(method).mean()).toArray(),
                byK.values().stream().mapToDouble(at -> at.get(method).spread()).toArray());
    }
}
