package org.outward.engine.internal.volume;

import java.util.Arrays;
import java.util.function.Function;
import org.outward.engine.internal.Elimination;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.Vectors;

/**
 * Solves Q(u) = x for a softmax Q, by minimising the convex {@code potential(u) - <u, x>} with damped Newton steps.
 * One instance follows one ray, on one thread, and each solve may start where the last one ended.
 */
final class SoftmaxInverse {
    private static final double ACCURACY = 1e-4;
    private static final double LONGEST_STEP = 0.5;
    private static final double FAR_OUTSIDE = 4;
    private static final int MOST_STEPS = 200;

    private final SoftmaxMap map;
    private final Function<double[], SoftmaxMap.Expansion> expansions;
    private Trial latest;

    private record Trial(double[] u, SoftmaxMap.Expansion expansion) {
        double objective(double[] x) {
            return expansion.potential() - Vectors.dot(u, x);
        }
    }

    /** Takes a rank near that of the first x. */
    SoftmaxInverse(SoftmaxMap map, double[] nearby) {
        this.map = map;
        expansions = map.expansions();
        latest = trial(nearby);
    }

    private Trial trial(double[] u) {
        return new Trial(u, expansions.apply(u));
    }

    /** Takes the simplex that holds x, which gives the start for a large xi. The latest rank does for a small one. */
    double[] rank(double[] x, Simplex simplex) {
        Trial sharp = trial(ifAlone(x, simplex));
        Trial best = sharp.objective(x) <= latest.objective(x) ? sharp : latest;
        double reach = LONGEST_STEP;
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] step = step(best.expansion(), x, reach);
            double length = Vectors.norm(step);
            if (!(length > ACCURACY)) {
                break;
            }
            Trial next = trial(Vectors.plus(best.u(), 1, step));
            if (next.objective(x) >= best.objective(x)) {
                reach = Math.min(reach, length) / 4;
                continue;
            }
            boolean leaving = Vectors.norm(next.u()) > Math.max(FAR_OUTSIDE, Vectors.norm(best.u()));
            best = next;
            reach = Math.min(2 * reach, LONGEST_STEP * Math.max(1, Vectors.norm(best.u())));
            if (leaving) {
                break;
            }
        }
        latest = best;
        return best.u();
    }

    /** Returns the exact answer if only the simplex's vertices had weight: psi_k - psi_0 = log(w_k / w_0) / xi. */
    private double[] ifAlone(double[] x, Simplex simplex) {
        double[] weights = simplex.barycentric(x, map.envelope());
        double[] u = simplex.slope();
        for (int k = 0; k < weights.length; k++) {
            double perRow = Math.max(weights[k], 1e-12) / map.multiplicities()[simplex.vertices()[k]];
            u = Vectors.plus(u, StrictMath.log(perRow) / map.xi(), simplex.gradients()[k]);
        }
        return u;
    }

    /** Adding |gradient| / reach to the Hessian's diagonal keeps the step within reach, even where that is singular. */
    private static double[] step(SoftmaxMap.Expansion expansion, double[] x, double reach) {
        double[] downhill = Vectors.plus(x, -1, expansion.gradient());
        double[][] damped =
                Arrays.stream(expansion.hessian()).map(double[]::clone).toArray(double[][]::new);
        for (int c = 0; c < x.length; c++) {
            damped[c][c] += Vectors.norm(downhill) / reach;
        }
        return Elimination.of(damped).solve(downhill);
    }
}
