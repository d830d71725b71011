package io.semidev.portfolio;

import io.semidev.data.ReturnTable;
import java.util.List;

/** Carries a strategy's decisions through the test periods: what it held, traded and earned. */
final class Ledger {
    /** By test period: the weights at its start. */
    final double[][] weights;

    /** By test period: the return after costs. */
    final double[] returns;

    /** By test period: the radius of the decision in force. */
    final double[] radii;

    /** The sum of all changes in weight after the first purchase. */
    double traded;

    /** How often a held asset had no return. */
    int missingReturns;

    Ledger(ReturnTable table, int window, List<Decision> decisions, int rebalance, double cost) {
        int periods = table.periods() - window;
        weights = new double[periods][];
        returns = new double[periods];
        radii = new double[periods];
        double[] drifted = decisions.get(0).weights;
        for (int period = 0; period < periods; period++) {
            Decision decision = decisions.get(period / rebalance);
            weights[period] = period % rebalance == 0 ? decision.weights : drifted;
            radii[period] = decision.radius;
            double trade = distance(weights[period], drifted);
            traded += trade;
            drifted = weights[period].clone();
            double gross = grow(drifted, table, window + period);
            returns[period] = gross - cost * trade * (1 + gross);
        }
    }

    /** Lets the weights drift through one period, and returns what the portfolio earned in it. */
    private double grow(double[] held, ReturnTable table, int period) {
        double[] earned = new double[held.length];
        double total = 0;
        for (int asset = 0; asset < held.length; asset++) {
            boolean missing = Double.isNaN(table.get(period, asset));
            missingReturns += missing && held[asset] > 0 ? 1 : 0;
            earned[asset] = missing ? 0 : held[asset] * table.get(period, asset);
            total += earned[asset];
        }
        // After a total loss there are no shares of wealth to speak of, so the weights stay as they were.
        for (int asset = 0; total > -1 && asset < held.length; asset++) {
            held[asset] = Math.max(0, held[asset] + earned[asset]) / (1 + total);
        }
        return total;
    }

    private static double distance(double[] first, double[] second) {
        double sum = 0;
        for (int asset = 0; asset < first.length; asset++) {
            sum += Math.abs(first[asset] - second[asset]);
        }
        return sum;
    }
}
