package org.outward.engine.internal.loss;

import org.apache.commons.math3.special.Erf;

/**
 * The two likelihood ratio tests of a backtest, each chi-squared on one degree of freedom.
 *
 * @param kupiec the p-value of the exceptions' number, against the binomial at the promised rate
 * @param christoffersen the p-value of their independence, against a Markov chain of two states
 * @param repeats how many came right after another
 * @param expectedRepeats how many would, if these exceptions were independent
 */
public record ExceptionTests(double kupiec, double christoffersen, int repeats, double expectedRepeats) {
    /** Takes, for each row in the order of time, whether it was an exception. */
    public static ExceptionTests of(boolean[] exceptions, Level level) {
        int rows = exceptions.length;
        int[][] steps = new int[2][2];
        int count = 0;
        for (int t = 0; t < rows; t++) {
            count += exceptions[t] ? 1 : 0;
            if (t > 0) {
                steps[exceptions[t - 1] ? 1 : 0][exceptions[t] ? 1 : 0]++;
            }
        }
        double chain = 0;
        for (int from = 0; from < 2; from++) {
            for (int to = 0; to < 2; to++) {
                chain += term(steps[from][to], expected(steps, from, to, rows - 1));
            }
        }
        double number = term(count, level.beyond(rows)) + term(rows - count, rows - level.beyond(rows));
        return new ExceptionTests(pValue(number), pValue(chain), steps[1][1], expected(steps, 1, 1, rows - 1));
    }

    private static double expected(int[][] steps, int from, int to, int total) {
        return (double) (steps[from][0] + steps[from][1]) * (steps[0][to] + steps[1][to]) / Math.max(1, total);
    }

    /** 0 log 0 is 0. */
    private static double term(int seen, double expected) {
        return seen == 0 ? 0 : seen * StrictMath.log(seen / expected);
    }

    private static double pValue(double logRatio) {
        return Erf.erfc(Math.sqrt(Math.max(0, logRatio)));
    }
}
