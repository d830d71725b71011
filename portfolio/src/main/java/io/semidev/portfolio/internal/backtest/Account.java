package io.semidev.portfolio.internal.backtest;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.internal.Weights;
import io.semidev.portfolio.internal.rules.HeldWeights;
import io.semidev.portfolio.mandate.Mandate;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A strategy's money: what each position was worth at its last price, and idle cash, which earns nothing and joins the asset CASH if there is one. A short position is negative. Its unit is the present
 * wealth, so that a position is also a weight. A position without a price is frozen: it cannot be traded.
 */
final class Account {
    /** A weight that a solver left alone comes back within this. */
    private static final double UNCHANGED = 1e-11;

    /** Shares of the wealth before. */
    record Trade(double turnover, double fee) {}

    private final Market market;
    private final double[] positions;
    private double cash;

    /** Given holdings that the source has no prices for. They are sold at the first trade. */
    private double foreign;

    /** False while all is the cash that it started with. Investing that is free, since every strategy must. */
    private boolean invested;

    /** What a weight of 1 stood for in the holdings that the last decision saw; 0 if decisions see none. */
    private double decisionUnit;

    /** In the mandate's holdings, if it has any. */
    Account(Market market) {
        this.market = market;
        HeldWeights start = market.universe.start;
        invested = start != null;
        positions = start != null ? start.weights().clone() : new double[market.assets()];
        cash = start != null ? start.idleCash() : 1;
        foreign = Math.max(0, 1 - cash - StatUtils.sum(positions));
        deposit();
    }

    private void deposit() {
        if (market.universe.hasCash()) {
            positions[market.universe.cashAsset] += cash;
            cash = 0;
        }
    }

    /** Moving cash is no trade. */
    private double tradeOf(int asset, double change) {
        return asset == market.universe.cashAsset ? 0 : change;
    }

    boolean holds(int asset) {
        return positions[asset] != 0;
    }

    double[] weights() {
        return positions.clone();
    }

    /**
     * The positions that can be traded at the end of a period, as shares of all that can be. Null before the first purchase.
     *
     * @param assets those that the decision may hold. Fees that are owed, or a short position in another asset, can make them worth more than all the money
     */
    double @Nullable [] tradable(int period, int[] assets) {
        double budget = budget(period);
        double[] free = new double[positions.length];
        Arrays.setAll(free, asset -> isFrozen(period, asset) ? 0 : positions[asset]);
        decisionUnit = Math.max(budget, StatUtils.sum(Weights.select(free, assets)));
        Arrays.setAll(free, asset -> free[asset] / decisionUnit);
        return invested && budget > 0 ? free : null;
    }

    private boolean isFrozen(int period, int asset) {
        return holds(asset) && !market.hasPrice(period, asset);
    }

    /** All the money that is not frozen. */
    private double budget(int period) {
        double free = cash + foreign;
        boolean anyFrozen = false;
        for (int asset = 0; asset < positions.length; asset++) {
            boolean frozen = isFrozen(period, asset);
            free += frozen ? 0 : positions[asset];
            anyFrozen |= frozen;
        }
        return anyFrozen ? free : 1;
    }

    /**
     * Spreads the money that is not frozen over these weights, and pays the cost out of it.
     *
     * @param costs by asset, and then for foreign holdings
     */
    Trade trade(int period, double[] weights, double[] costs) {
        double budget = budget(period);
        if (!(budget > 0)) {
            return new Trade(0, 0);
        }
        if (invested && decisionUnit > 0 && leavesUntraded(budget)) {
            return tradeChangedOnly(period, weights, costs);
        }
        double traded = 0;
        double fee = 0;
        for (int asset = 0; invested && asset < positions.length; asset++) {
            double change = isFrozen(period, asset) ? 0 : Math.abs(weights[asset] * budget - positions[asset]);
            traded += tradeOf(asset, change);
            fee += costs[asset] * change;
        }
        traded += foreign;
        fee += costs[positions.length] * foreign;
        double wealth = 1 - fee;
        if (!(wealth > 0)) {
            return new Trade(traded, fee);
        }
        double spread = (budget - fee) / wealth;
        Arrays.setAll(
                positions, asset -> isFrozen(period, asset) ? positions[asset] / wealth : weights[asset] * spread);
        cash = 0;
        foreign = 0;
        invested = true;
        return new Trade(traded, fee);
    }

    /** Whether taking a fee from all positions alike would be a trade that the mandate forbids. */
    private boolean leavesUntraded(double budget) {
        Mandate mandate = market.universe.mandate;
        return mandate.discreteLimits().restrainsTrades() || mandate.buysOnly() || decisionUnit > budget + UNCHANGED;
    }

    /**
     * Trades only the positions that the decision changed. Those pay the cost and any fees that are owed: first the purchases shrink, and
     * then the sales grow, as far as the least sizes allow. What they cannot pay stays owed.
     */
    private Trade tradeChangedOnly(int period, double[] weights, double[] costs) {
        double[] before = weights();
        DiscreteLimits least = market.universe.mandate.discreteLimits();
        double[] purchases = new double[positions.length];
        double[] sales = new double[positions.length];
        for (int asset = 0; asset < positions.length; asset++) {
            double change = weights[asset] * decisionUnit - positions[asset];
            if (!isFrozen(period, asset) && Math.abs(change) > UNCHANGED) {
                positions[asset] = weights[asset] * decisionUnit;
                double room = Math.max(0, positions[asset] - tradeOf(asset, least.minWeight()));
                purchases[asset] = Math.max(0, Math.min(room, change - tradeOf(asset, least.minTrade())));
                sales[asset] = change < 0 ? room : 0;
            }
        }
        reduce(purchases, 1, StatUtils.sum(positions) + tradeFrom(before, costs).fee - 1, costs);
        reduce(sales, -1, StatUtils.sum(positions) + tradeFrom(before, costs).fee - 1, costs);
        Trade trade = tradeFrom(before, costs);
        double wealth = 1 - trade.fee;
        if (wealth > 0) {
            cash = (wealth - StatUtils.sum(positions)) / wealth;
            Arrays.setAll(positions, asset -> positions[asset] / wealth);
            foreign = 0;
            deposit();
        }
        return trade;
    }

    private Trade tradeFrom(double[] before, double[] costs) {
        double traded = foreign;
        double fee = costs[positions.length] * foreign;
        for (int asset = 0; asset < positions.length; asset++) {
            double change = Math.abs(positions[asset] - before[asset]);
            traded += tradeOf(asset, change);
            fee += costs[asset] * change;
        }
        return new Trade(traded, fee);
    }

    /** Frees up to this much money from the positions, in proportion to their room. A smaller purchase (side 1) saves its fee, and a larger sale (−1) pays one. */
    private void reduce(double[] room, int side, double money, double[] costs) {
        double all = 0;
        for (int asset = 0; asset < room.length; asset++) {
            all += room[asset] * (1 + side * costs[asset]);
        }
        for (int asset = 0; money > 0 && all > 0 && asset < room.length; asset++) {
            positions[asset] -= Math.min(1, money / all) * room[asset];
        }
    }

    /** For the coming period. Cash that is owed pays its own rate instead. */
    double borrowingFee(double borrowCost) {
        double owed = market.universe.hasCash() ? Math.min(0, positions[market.universe.cashAsset]) : 0;
        return borrowCost * (Weights.shortTotal(positions) + owed);
    }

    /** Brings each position to its price at the end of a period, pays for what was short out of cash, and returns the gain in wealth. */
    double revalue(int period, double borrowCost) {
        double[] gains = new double[positions.length];
        Arrays.setAll(gains, asset -> holds(asset) ? positions[asset] * market.move(period, asset) : 0);
        double fee = borrowingFee(borrowCost);
        double gain = StatUtils.sum(gains) - fee;
        cash -= fee;

        if (gain > -1) {
            for (int asset = 0; asset < positions.length; asset++) {
                double worth = positions[asset] + gains[asset];
                // A fall of over 100% ends a position, and what lies beyond is cash.
                boolean ends = worth * positions[asset] < 0;
                cash += ends ? worth : 0;
                positions[asset] = ends ? 0 : worth / (1 + gain);
            }
            cash /= 1 + gain;
            foreign /= 1 + gain;
            deposit();
        }
        return gain;
    }

    /** Turns a position into cash, at no cost. */
    void close(int asset) {
        cash += positions[asset];
        positions[asset] = 0;
        deposit();
    }
}
