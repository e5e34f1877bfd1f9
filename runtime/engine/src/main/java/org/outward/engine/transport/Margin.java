package org.outward.engine.transport;

import java.util.Arrays;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

/** The lambda that maximises delta subject to {@code psi_i(F_i) - psi_j(F_i) >= delta} over distinct points. */
public final class Margin {
    private final double[] lambda;
    private final double delta;

    private Margin(double[] lambda, double delta) {
        this.lambda = lambda;
        this.delta = delta;
    }

    /** Solves the program by policy iteration from a start, such as the mean of the plans' prices. */
    public static Margin maximise(Points observations, Points ranks, double[] start, Cancellation cancellation) {
        int size = observations.size();
        double[] lambda = start.clone();
        int[] policy = Indices.filled(size, -1);
        double delta = size == 1
                ? Double.POSITIVE_INFINITY
                : (weight(observations, ranks, 0, 1) + weight(observations, ranks, 1, 0)) / 2;
        for (int i = 0; i + 1 < size; i++) {
            for (int j = 0; j < i; j++) {
                delta = Math.min(delta, (weight(observations, ranks, i, j) + weight(observations, ranks, j, i)) / 2);
            }
        }
        for (boolean changed = true; changed; ) {
            cancellation.check();
            changed = false;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double weight = weight(observations, ranks, i, j);
                    double offer = weight - delta + lambda[j];
                    if (j != i && offer < lambda[i] - 1e-14 * (Math.abs(weight) + Math.abs(lambda[j]))) {
                        lambda[i] = offer;
                        policy[i] = j;
                        changed = true;
                    }
                }
            }
            double least = delta;
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int at = i, steps = 1; steps <= size && policy[at] >= 0; at = policy[at], steps++) {
                    sum += weight(observations, ranks, at, policy[at]);
                    least = policy[at] == i ? Math.min(least, sum / steps) : least;
                }
            }
            if (least < delta) {
                delta = least;
                lambda = start.clone();
                Arrays.fill(policy, -1);
            }
        }
        double lowest = Arrays.stream(lambda).min().orElseThrow();
        return new Margin(Arrays.stream(lambda).map(price -> price - lowest).toArray(), Math.max(delta, 0));
    }

    private static double weight(Points x, Points ranks, int i, int j) {
        double sum = 0;
        for (int c = 0; c < x.dimension(); c++) {
            sum += ranks.get(i, c) * (x.get(i, c) - x.get(j, c));
        }
        return sum;
    }

    /** Returns a copy of lambda, shifted so that its least is 0: the unsmoothed potential is 0 at the origin. */
    public double[] lambda() {
        return lambda.clone();
    }

    /** Returns the margin: 0 when ranks tie, and infinite for a single point, which nothing constrains. */
    public double delta() {
        return delta;
    }
}
