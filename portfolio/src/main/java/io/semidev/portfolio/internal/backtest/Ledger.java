package io.semidev.portfolio.internal.backtest;

import io.semidev.core.Diagnostic;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries a strategy's decisions through the test periods: what it held, traded and earned. */
public final class Ledger {
    public final List<Decision> decisions = new ArrayList<>();

    /** By the label of the period in which they arose. */
    public final Map<String, List<Diagnostic>> conflicts = new LinkedHashMap<>();

    /** By test period: the weights at its start. */
    public final double[][] weights;

    /** By test period: the return after costs. */
    public final double[] returns;

    /** By test period: the radius of the decision in force. */
    public final double[] radii;

    /** By test period: the sum of the changes in weight before it. The first purchase counts only if it is made from holdings. */
    public final double[] trades;

    /** How often a held asset had no return. */
    public int missingReturns;

    private final ReturnTable table;
    private final Universe universe;
    private final int window;
    private final double cost;
    private int period;
    private boolean hasTraded;

    /** The weights as the returns have left them; null before the first purchase. */
    private double @Nullable [] drifted;

    Ledger(ReturnTable table, Universe universe, int window, double cost) {
        this.table = table;
        this.universe = universe;
        this.window = window;
        this.cost = cost;
        int periods = table.periods() - window;
        weights = new double[periods][];
        returns = new double[periods];
        radii = new double[periods];
        trades = new double[periods];
        double[] holdings = universe.holdings();
        drifted = holdings == null ? null : holdings.clone();
    }

    /** What the next decision trades from; null if it makes a first purchase. */
    double @Nullable [] holdings() {
        return drifted;
    }

    /** Trades to the decision, and holds it for this many periods. Without a portfolio to trade to, it keeps what it has. */
    void follow(Decision decision, int periods) {
        decisions.add(decision);
        if (!decision.conflict().isEmpty()) {
            conflicts.put(table.periodLabels().get(window + period), decision.conflict());
        }
        double trade = decision.isUnsolved() ? 0 : tradeTo(decision.weights());
        trades[period] = trade;
        // Before a first purchase all is cash, which earns nothing.
        double[] position = drifted != null ? drifted : new double[universe.assets.size()];
        for (int held = 0; held < periods; held++, period++) {
            weights[period] = position.clone();
            radii[period] = decision.radius();
            double gross = grow(position);
            returns[period] = gross - (held == 0 ? cost * trade * (1 + gross) : 0);
        }
    }

    /** Returns the sum of the changes in weight. */
    private double tradeTo(double[] target) {
        double trade = drifted == null ? 0 : distance(target, drifted);
        if (drifted != null && !hasTraded) {
            // Only given holdings have a part that cannot be held.
            trade += Math.max(0, 1 - Arrays.stream(drifted).sum());
        }
        drifted = target.clone();
        hasTraded = true;
        return trade;
    }

    /** Lets the weights drift through one period, and returns what the portfolio earned in it. */
    private double grow(double[] held) {
        double[] earned = new double[held.length];
        double total = 0;
        for (int asset = 0; asset < held.length; asset++) {
            double change = table.get(window + period, universe.column(asset));
            boolean missing = Double.isNaN(change);
            missingReturns += missing && held[asset] > 0 ? 1 : 0;
            earned[asset] = missing ? 0 : held[asset] * change;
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
