package org.outward.engine.internal;

import java.util.List;
import java.util.function.Function;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.engine.internal.search.Indices;

/**
 * The softmax Q at many points at once. Where most planes have weight everywhere, direct sums would take the product of the two
 * counts. So the points' box is halved until a {@link BoxSeries} serves it, or direct sums are cheaper. Those are {@link
 * BatchSums}, or a {@link SoftmaxSum} for each point where few planes have weight. Every choice rests on counts alone, so it is
 * the same on every machine. The unit of work is one plane at one point of a batch.
 */
public final class SoftmaxImages {
    /** The work of finding a plane in the tree and adding it. */
    private static final double SEARCH_WORK = 6;

    /** A box is worth a look if its direct sums would take this much work for each plane. A look takes about 20. */
    private static final double LEAST_WORK = 192;

    private final SoftmaxMap map;
    private final Points points;
    private final double[][] images;

    private SoftmaxImages(SoftmaxMap map, Points points) {
        this.map = map;
        this.points = points;
        images = new double[points.size()][];
    }

    public static Points of(SoftmaxMap map, Points points, Workers workers) {
        SoftmaxImages all = new SoftmaxImages(map, points);
        all.cover(workers);
        return Points.ofRows(all.images);
    }

    /** Returns how many of the images come from a series. */
    static int countBySeries(SoftmaxMap map, Points points) {
        return new SoftmaxImages(map, points).cover(Workers.SERIAL);
    }

    private int cover(Workers workers) {
        return cover(
                Indices.identity(points.size()),
                Indices.identity(map.envelope().points().size()),
                workers);
    }

    /** Takes the planes that can have weight at the chosen points, and returns how many of those a series serves. */
    private int cover(int[] chosen, int[] planes, Workers workers) {
        Box box = Box.around(points, chosen);
        SoftmaxSum atCentre = new SoftmaxSum(map, false).at(box.centre());
        double directWork = chosen.length * Math.min(SEARCH_WORK * atCentre.size(), planes.length);
        if (points.dimension() > PowerSums.MAX_DIMENSION || directWork < LEAST_WORK * planes.length) {
            sumDirectly(chosen, planes, workers);
            return 0;
        }
        BoxSeries series = new BoxSeries(map, box, atCentre, planes, workers.cancellation());
        int[] strays = series.strays();
        double seriesWork = series.work(chosen.length);
        double strayWork = (double) chosen.length * strays.length;
        List<int[]> halves = box.split(points, chosen, map.envelope().columnScales());
        // Halving doubles the work of the series at worst, and saves that of the strays at best.
        if (strayWork > seriesWork && halves.size() > 1) {
            return coverEach(halves, series.planesLeft(), workers);
        }
        if (seriesWork + strayWork >= directWork) {
            sumDirectly(chosen, series.planesLeft(), workers);
            return 0;
        }
        sumBySeries(chosen, series.form(workers.cancellation()), strays, workers.cancellation());
        return chosen.length;
    }

    private int coverEach(List<int[]> parts, int[] planes, Workers workers) {
        // The parts of a part say nothing of how far the whole has come.
        Workers silent = workers.reportingTo((done, total) -> {});
        return workers.map(parts.size(), at -> cover(parts.get(at), planes, silent)).stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    private void sumBySeries(
            int[] chosen, Function<double[], BatchSums.Share> series, int[] strays, Cancellation cancellation) {
        for (int[] batch : BatchSums.batches(chosen)) {
            cancellation.check();
            BatchSums sums = new BatchSums(map, strays, points, batch, cancellation);
            for (int k = 0; k < batch.length; k++) {
                sums.add(k, series.apply(points.row(batch[k])));
                images[batch[k]] = sums.mean(k);
            }
        }
    }

    private void sumDirectly(int[] chosen, int[] planes, Workers workers) {
        List<int[]> batches = BatchSums.batches(chosen);
        workers.map(batches.size(), at -> {
            sumBatch(batches.get(at), planes, workers.cancellation());
            return at;
        });
    }

    private void sumBatch(int[] batch, int[] planes, Cancellation cancellation) {
        SoftmaxSum sum = new SoftmaxSum(map, false).at(points.row(batch[batch.length / 2]));
        if (SEARCH_WORK * sum.size() < planes.length) {
            for (int i : batch) {
                cancellation.check();
                images[i] = sum.at(points.row(i)).mean();
            }
            return;
        }
        BatchSums sums = new BatchSums(map, planes, points, batch, cancellation);
        for (int k = 0; k < batch.length; k++) {
            images[batch[k]] = sums.mean(k);
        }
    }
}
