package org.outward.engine.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/**
 * The softmax Q at many points at once. Where most planes have weight everywhere, direct sums would take the product of the two
 * counts. So the points' box is halved until a {@link BoxSeries} serves it, or direct sums are cheaper. The choice rests on
 * counts alone, so it is the same on every machine.
 */
public final class SoftmaxImages {
    /** A box is worth a look if its direct sums would take each plane this often. A look costs as much as about five. */
    private static final int LEAST_USES = 48;

    private final SoftmaxMap map;
    private final Points points;
    private final Workers workers;
    private final double[] @Nullable [] images;

    private SoftmaxImages(SoftmaxMap map, Points points, Workers workers) {
        this.map = map;
        this.points = points;
        // The halves of a box say nothing of how far the whole has come.
        this.workers = workers.reportingTo((done, total) -> {});
        images = new double[points.size()][];
    }

    public static Points of(SoftmaxMap map, Points points, Workers workers) {
        double[] @Nullable [] known = bySeries(map, points, workers);
        return Points.ofRows(Chunks.map(
                        workers,
                        points.size(),
                        i -> Objects.requireNonNullElseGet(known[i], () -> map.at(points.row(i))))
                .toArray(double[][]::new));
    }

    /** Returns the images for which a series pays, and null for the others. */
    static double[] @Nullable [] bySeries(SoftmaxMap map, Points points, Workers workers) {
        SoftmaxImages all = new SoftmaxImages(map, points, workers);
        if (points.dimension() <= PowerSums.MAX_DIMENSION) {
            all.cover(
                    IntStream.range(0, points.size()).toArray(),
                    IntStream.range(0, map.envelope().points().size()).toArray());
        }
        return all.images;
    }

    private void cover(int[] chosen, int[] planes) {
        if (chosen.length < LEAST_USES) {
            return;
        }
        Box box = Box.around(points, chosen);
        SoftmaxSum atCentre = new SoftmaxSum(map, false).at(box.centre());
        double directWork = (double) chosen.length * atCentre.size();
        if (directWork < (double) LEAST_USES * planes.length) {
            return;
        }
        BoxSeries series = new BoxSeries(map, box, atCentre, planes, workers.cancellation());
        double seriesWork = series.work(chosen.length);
        double strayWork = (double) chosen.length * series.strays();
        // Halving doubles the work of the series at worst, and saves that of the strays at best.
        if (strayWork > seriesWork) {
            coverHalves(box, chosen, series.planesLeft());
            return;
        }
        if (seriesWork + strayWork >= directWork) {
            return;
        }
        UnaryOperator<double[]> quantile = series.form(workers.cancellation());
        for (int i : chosen) {
            workers.cancellation().check();
            images[i] = quantile.apply(points.row(i));
        }
    }

    private void coverHalves(Box box, int[] chosen, int[] planes) {
        int axis = box.widest(map.envelope().columnScales());
        double middle = box.centre()[axis];
        int[] lower =
                Arrays.stream(chosen).filter(i -> points.get(i, axis) < middle).toArray();
        int[] upper =
                Arrays.stream(chosen).filter(i -> points.get(i, axis) >= middle).toArray();
        if (lower.length == 0 || upper.length == 0) {
            return;
        }
        workers.map(2, half -> {
            cover(half == 0 ? lower : upper, planes);
            return half;
        });
    }
}
