package org.outward.engine.internal.volume;

import java.util.Arrays;
import org.outward.engine.internal.Elimination;
import org.outward.engine.internal.SoftmaxMap;
import org.outward.engine.internal.Vectors;

/** Solves Q(u) = x for a softmax Q, by minimising the convex {@code potential(u) - <u, x>} with damped Newton steps. */
final class SoftmaxInverse {
    private static final double ACCURACY = 1e-4;
    private static final double LONGEST_STEP = 0.5;
    private static final double FAR_OUTSIDE = 4;
    private static final int MOST_STEPS = 200;

    private record Trial(double[] u, SoftmaxMap.Expansion expansion, double objective) {
        static Trial at(double[] u, SoftmaxMap map, double[] x) {
            SoftmaxMap.Expansion expansion = map.expand(u, true);
            return new Trial(u, expansion, expansion.potential() - Vectors.dot(u, x));
        }
    }

    private SoftmaxInverse() {}

    /** Takes the simplex that holds x, which gives the start for a large xi, and a nearby rank for a small one. */
    static double[] rank(SoftmaxMap map, double[] x, Simplex simplex, double[] nearby) {
        Trial sharp = Trial.at(ifAlone(map, x, simplex), map, x);
        Trial smooth = Trial.at(nearby, map, x);
        Trial best = sharp.objective() <= smooth.objective() ? sharp : smooth;
        double reach = LONGEST_STEP;
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] step = step(best.expansion(), x, reach);
            double length = Vectors.norm(step);
            if (!(length > ACCURACY)) {
                break;
            }
            Trial next = Trial.at(Vectors.plus(best.u(), 1, step), map, x);
            if (next.objective() >= best.objective()) {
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
        return best.u();
    }

    /** Returns the exact answer if only the simplex's vertices had weight: psi_k - psi_0 = log(w_k / w_0) / xi. */
    private static double[] ifAlone(SoftmaxMap map, double[] x, Simplex simplex) {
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
