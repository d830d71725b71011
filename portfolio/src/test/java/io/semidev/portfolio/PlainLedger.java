package io.semidev.portfolio;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Counts shares and cash over a matrix of prices. It shares no code with the product. */
final class PlainLedger {
    private final double[][] prices;
    final double[] shares;
    double cash = 1;
    private boolean bought;

    /** A price that stops in this row or later has only paused when the prices end. */
    private final int pauseFrom;

    /** By row and asset, with NaN for no price. */
    PlainLedger(double[][] prices, int pauseFrom) {
        this.pauseFrom = pauseFrom;
        this.prices = prices;
        shares = new double[prices[0].length];
    }

    private double lastPrice(int row, int asset) {
        for (int earlier = row; earlier >= 0; earlier--) {
            if (!Double.isNaN(prices[earlier][asset])) {
                return prices[earlier][asset];
            }
        }
        return 0;
    }

    double wealth(int row) {
        double wealth = cash;
        for (int asset = 0; asset < shares.length; asset++) {
            wealth += shares[asset] * lastPrice(row, asset);
        }
        return wealth;
    }

    /** Pays for the shares that are borrowed, at their worth in this row. */
    void payForShorts(int row, double rate) {
        for (int asset = 0; asset < shares.length; asset++) {
            cash += isGone(row, asset) ? 0 : rate * Math.min(0, shares[asset]) * lastPrice(row, asset);
        }
    }

    private boolean isGone(int row, int asset) {
        return IntStream.range(Math.min(row, pauseFrom), prices.length)
                .allMatch(later -> Double.isNaN(prices[later][asset]));
    }

    boolean hasBought() {
        return bought;
    }

    /** Puts the priced assets in the proportions of these weights. */
    void rebalance(int row, double[] weights, double cost) {
        double sum = 0;
        double[] worth = new double[shares.length];
        for (int asset = 0; asset < shares.length; asset++) {

            if (!Double.isNaN(prices[row][asset])) {
                worth[asset] = shares[asset] * prices[row][asset];
                sum += weights[asset];
            } else if (isGone(row, asset)) {
                cash += shares[asset] * lastPrice(row, asset);
                shares[asset] = 0;
            }
        }
        double money = cash + Arrays.stream(worth).sum();
        double fees = 0;
        for (int asset = 0; bought && asset < shares.length; asset++) {
            fees += Double.isNaN(prices[row][asset]) ? 0 : cost * Math.abs(money * weights[asset] / sum - worth[asset]);
        }
        for (int asset = 0; asset < shares.length; asset++) {
            if (!Double.isNaN(prices[row][asset])) {
                shares[asset] = (money - fees) * weights[asset] / sum / prices[row][asset];
            }
        }
        cash = 0;
        bought = true;
    }
}
