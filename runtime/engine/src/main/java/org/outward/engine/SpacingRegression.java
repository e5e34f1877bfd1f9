package org.outward.engine;

/** The regression of Z_1 .. Z_k on c_j = (j/(k+1))^(-r), for every k at once through running sums. */
final class SpacingRegression {
    private final double[] spacings;
    private final double power;

    // At index k, sums over j <= k, with p_j = (j/P)^(-r) standing in for c_j.
    private final double[] sumZ;
    private final double[] sumP;
    private final double[] sumPp;
    private final double[] sumPz;

    SpacingRegression(double[] spacings, double secondOrder) {
        this.spacings = spacings;
        power = -secondOrder;
        int positives = spacings.length + 1;
        sumZ = new double[positives];
        sumP = new double[positives];
        sumPp = new double[positives];
        sumPz = new double[positives];
        for (int j = 1; j < positives; j++) {
            double p = StrictMath.pow((double) j / positives, power);
            sumZ[j] = sumZ[j - 1] + spacings[j - 1];
            sumP[j] = sumP[j - 1] + p;
            sumPp[j] = sumPp[j - 1] + p * p;
            sumPz[j] = sumPz[j - 1] + p * spacings[j - 1];
        }
    }

    double hill(int k) {
        return sumZ[k] / k;
    }

    /** Returns Hill - mean(c) sum (c_j - mean(c)) Z_j / (sum (c_j - mean(c))^2 + k tau). */
    double intercept(int k, double tau) {
        return hill(k) - leverage(k, tau) * scale(k) * (sumPz[k] - sumP[k] * hill(k));
    }

    /** Returns the variance of the intercept if the Z_j are independent with variance 1. */
    double varianceFactor(int k, double tau) {
        double leverage = leverage(k, tau);
        return 1.0 / k + leverage * leverage * spread(k);
    }

    private double leverage(int k, double tau) {
        return k == 1 ? 0 : scale(k) * sumP[k] / k / (spread(k) + k * tau);
    }

    /** Returns sum (c_j - mean(c))^2. */
    private double spread(int k) {
        double scale = scale(k);
        return scale * scale * (sumPp[k] - sumP[k] * sumP[k] / k);
    }

    /** Returns c_j / p_j. */
    private double scale(int k) {
        return StrictMath.pow((spacings.length + 1.0) / (k + 1), power);
    }

    /** Returns b/gamma as the least-squares slope over the intercept; infinite if that finds no heavy tail. */
    double slopeOverIntercept(int k) {
        double intercept = intercept(k, 0);
        double meanC = scale(k) * sumP[k] / k;
        return intercept > 0 ? (hill(k) - intercept) / meanC / intercept : Double.POSITIVE_INFINITY;
    }

    /** Returns the Gomes-Martins estimate R of b/gamma in E Z_j = gamma + b (j/k)^(-r); 0 if it is undefined. */
    double relativeBias(int k) {
        double meanV = 0;
        double meanVz = 0;
        double meanVvz = 0;
        for (int j = 1; j <= k; j++) {
            double v = StrictMath.pow((double) j / k, power);
            meanV += v / k;
            meanVz += v * spacings[j - 1] / k;
            meanVvz += v * v * spacings[j - 1] / k;
        }
        double ratio = (meanV * hill(k) - meanVz) / (meanV * meanVz - meanVvz);
        return Double.isFinite(ratio) ? ratio : 0;
    }
}
