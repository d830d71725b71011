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
        if (this == MAX) {
            return radius * (1 + 2 * Weights.shortTotal(weights));
        }
        double largest = 0;
        for (double weight : weights) {
            largest = Math.abs(weight) > largest ? Math.abs(weight) : largest;
        }
        return radius * largest;
    }
}
