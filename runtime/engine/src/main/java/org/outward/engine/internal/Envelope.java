package org.outward.engine.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.internal.search.Indices;

/** The planes {@code psi_i(u) = <u, x_i> - lambda_i}, searchable for the highest without looking at them all. */
public final class Envelope {
    /** Stands for a plane where there is none. */
    public static final int NONE = -1;

    private final Points points;
    private final double[] prices;
    private final Points anchors;
    private final PlaneGroup root;
    private final double[] columnScales;

    /** A plane, or {@link #NONE}, and the step along a line at which it rises above another. */
    public record Crossing(int plane, double step) {}

    /** An anchor is a u near which its plane is highest. Poor anchors cost time but never change an answer. */
    public Envelope(Points points, double[] prices, Points anchors, Cancellation cancellation) {
        this.points = points;
        this.prices = prices.clone();
        this.anchors = anchors;
        this.root = PlaneGroup.of(Indices.identity(prices.length), points, prices, anchors, cancellation);
        this.columnScales = IntStream.range(0, points.dimension())
                .mapToDouble(c -> typicalMagnitude(points.column(c), cancellation))
                .toArray();
    }

    private static double typicalMagnitude(double[] values, Cancellation cancellation) {
        cancellation.check();
        double[] sorted = Arrays.stream(values)
                .map(Math::abs)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    /** Returns a positive, typical magnitude of each coordinate. The array is not to be changed. */
    public double[] columnScales() {
        return columnScales;
    }

    public Envelope withPrices(double[] others, Cancellation cancellation) {
        return new Envelope(points, others, anchors, cancellation);
    }

    PlaneGroup root() {
        return root;
    }

    public Points points() {
        return points;
    }

    public double[] point(int plane) {
        return points.row(plane);
    }

    public double coordinate(int plane, int c) {
        return points.get(plane, c);
    }

    public double price(int plane) {
        return prices[plane];
    }

    public double height(int plane, double[] u) {
        return rate(plane, u) - prices[plane];
    }

    private double rate(int plane, double[] direction) {
        double sum = 0;
        for (int c = 0; c < direction.length; c++) {
            sum += direction[c] * points.get(plane, c);
        }
        return sum;
    }

    /** Returns a bound on the rounding error of a plane's height in the unit ball. */
    public double rounding(int plane) {
        return 4e-15 * (Vectors.norm(point(plane)) + Math.abs(prices[plane]));
    }

    /** Returns a plane that is highest at u. */
    public int highest(double[] u) {
        return highest(u, 0);
    }

    /** Returns the same, faster for a good guess, which also wins a tie. */
    int highest(double[] u, int guess) {
        return highest(root, u, guess, NONE);
    }

    /** Returns the highest plane at u but for one. There must be another. */
    public int highestBut(int skipped, double[] u) {
        return highest(root, u, skipped == 0 ? 1 : 0, skipped);
    }

    private int highest(PlaneGroup group, double[] u, int bestSoFar, int skipped) {
        int best = bestSoFar;
        double level = height(best, u);
        if (group.halves().isEmpty()) {
            for (int i : group.members()) {
                double height = height(i, u);
                if (height > level && i != skipped) {
                    level = height;
                    best = i;
                }
            }
            return best;
        }
        double first = group.halves().get(0).bound(u);
        double second = group.halves().get(1).bound(u);
        int likelier = first >= second ? 0 : 1;
        if (Math.max(first, second) > level) {
            best = highest(group.halves().get(likelier), u, best, skipped);
            if (Math.min(first, second) > height(best, u)) {
                best = highest(group.halves().get(1 - likelier), u, best, skipped);
            }
        }
        return best;
    }

    /**
     * Walks from u along a direction that keeps the leaders level and highest, and returns the first other plane to
     * rise above them before the step {@code limit}. One that gains no more than {@code leastGain} a step never does.
     */
    public Crossing firstToOvertake(int[] leaders, double[] u, double[] direction, double leastGain, double limit) {
        Race race = new Race(leaders, u, direction, leastGain, limit);
        race.search(root);
        return race.first;
    }

    private final class Race {
        private final int[] leaders;
        private final double[] start;
        private final double[] direction;
        private final double leastGain;
        private final double leaderHeight;
        private final double leaderRate;
        private Crossing first;
        private double[] end;

        Race(int[] leaders, double[] start, double[] direction, double leastGain, double limit) {
            this.leaders = leaders;
            this.start = start;
            this.direction = direction;
            this.leastGain = leastGain;
            leaderHeight = height(leaders[0], start);
            leaderRate = rate(leaders[0], direction);
            first = new Crossing(NONE, limit);
            end = Vectors.plus(start, limit, direction);
        }

        private boolean leads(int plane) {
            for (int leader : leaders) {
                if (leader == plane) {
                    return true;
                }
            }
            return false;
        }

        void search(PlaneGroup group) {
            boolean tooSlow = group.reach(direction) - leaderRate <= leastGain;
            if (tooSlow
                    || (Double.isFinite(first.step()) && group.bound(end) < leaderHeight + first.step() * leaderRate)) {
                return;
            }
            for (int i : group.members()) {
                double gain = rate(i, direction) - leaderRate;
                if (gain > leastGain) {
                    double lag = leaderHeight - height(i, start);
                    if (lag < first.step() * gain && !leads(i)) {
                        first = new Crossing(i, lag / gain);
                        end = Vectors.plus(start, first.step(), direction);
                    }
                }
            }
            if (!group.halves().isEmpty()) {
                int likelier = group.halves().get(0).bound(start)
                                >= group.halves().get(1).bound(start)
                        ? 0
                        : 1;
                search(group.halves().get(likelier));
                search(group.halves().get(1 - likelier));
            }
        }
    }
}
