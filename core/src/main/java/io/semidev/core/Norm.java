package io.semidev.core;

import io.semidev.core.internal.Weights;

/** How the Wasserstein distance measures the move of one period's returns. */
public enum Norm {
    /** The largest change of any asset, as in the paper. A move of ε shifts a portfolio's return by ε times its gross exposure, which is 1 without short positions. */
    MAX,
    /** The sum of the changes. A move of ε shifts a portfolio's return by ε times its largest position, long or short. */
    L1;

    /** δ: how far a move of this radius can shift the return of these weights, which sum to 1. */
    public double shift(double radius, double[] weights) {
        return shift(radius, weights, Constraints.NO_CASH);
    }

    /** The same where one asset may be cash, which does not move. */
    public double shift(double radius, double[] weights, int cash) {
        if (this == MAX && cash == Constraints.NO_CASH) {
            return radius * (1 + 2 * Weights.shortTotal(weights));
        }
        double exposure = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            double size = asset == cash ? 0 : Math.abs(weights[asset]);
            exposure = this == MAX ? exposure + size : size > exposure ? size : exposure;
        }
        return radius * exposure;
    }
}
