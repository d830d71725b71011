package io.semidev.core.internal.cells;

import io.semidev.core.Constraints;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.Problem;
import io.semidev.core.internal.feasible.FeasibleSet;

/**
 * What {@link DiscreteLimits} look at in a portfolio.
 *
 * @param leastWeight the size of the smallest position
 * @param leastTrade of the smallest trade that does not close a position; infinite without one
 */
public record Tally(int assets, double leastWeight, int trades, double leastTrade) {
    public static Tally of(double[] weights, Constraints constraints) {
        int assets = 0;
        int trades = 0;
        double leastWeight = Double.POSITIVE_INFINITY;
        double leastTrade = Double.POSITIVE_INFINITY;
        for (int asset = 0; asset < weights.length; asset++) {
            double trade = constraints.trade(asset, weights[asset]);
            trades += trade > 0 ? 1 : 0;
            if (weights[asset] != 0 && asset != constraints.cash()) {
                assets++;
                leastWeight = Math.min(leastWeight, Math.abs(weights[asset]));
                leastTrade = trade > 0 ? Math.min(leastTrade, trade) : leastTrade;
            }
        }
        return new Tally(assets, leastWeight, trades, leastTrade);
    }

    /** Whether the weights meet the problem's discrete limits: the counts exactly, and the sizes to the one tolerance. */
    public static boolean admits(Problem problem, double[] weights) {
        Tally tally = of(weights, problem.constraints());
        DiscreteLimits limits = problem.discreteLimits();
        return tally.assets <= limits.maxAssets()
                && tally.trades <= limits.maxTrades()
                && tally.leastWeight >= limits.minWeight() - FeasibleSet.TOLERANCE
                && tally.leastTrade >= limits.minTrade() - FeasibleSet.TOLERANCE;
    }
}
