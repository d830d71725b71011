package io.semidev.portfolio.internal.trading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rounds each target down, and then some of them up so as to leave the least cash. That is a subset sum, which is searched
 * depth first, from the choice by largest remainder. Money is counted in decimals, so that it is never overspent by rounding.
 */
final class WholeShares {
    /** Enough to try every subset of 20 assets, in some milliseconds. */
    private static final int MOST_STEPS = 1 << 22;

    /** A target this close to a whole number, relatively, is that number: a holding that is kept must not be traded. */
    private static final double WHOLE = 1e-9;

    /** Beyond this many shares of one asset, a double no longer tells one share from rounding. */
    private static final double MOST_SHARES = 1e12;

    final long[] shares;
    private final double[] prices;
    private final double[] targets;
    private BigDecimal cash;

    /** The weights and prices are those of the held assets, and positive. */
    WholeShares(double[] weights, double[] prices, double budget) {
        this.prices = prices;
        targets = new double[weights.length];
        shares = new long[weights.length];
        cash = BigDecimal.valueOf(budget);
        List<Integer> fractional = new ArrayList<>();
        for (int asset = 0; asset < weights.length; asset++) {
            double target = weights[asset] * budget / prices[asset];
            if (target > MOST_SHARES) {
                throw TradingCode.BUDGET_TOO_LARGE.refuse(budget, prices[asset]);
            }
            targets[asset] = target;
            boolean whole =
                    Math.abs(target - Math.rint(target)) <= Math.min(WHOLE * Math.max(1, target), Math.sqrt(WHOLE));
            buy(asset, whole ? Math.round(target) : (long) target);
            if (!whole) {
                fractional.add(asset);
            }
        }
        fractional.sort(Comparator.comparingDouble(asset -> -remainder(asset)));
        bestSubset(fractional.stream().mapToDouble(asset -> prices[asset]).toArray(), cash.doubleValue()).stream()
                .forEach(rank -> buy(fractional.get(rank), 1));
        while (cash.signum() < 0) {
            // Only the rounding of doubles can have led here.
            buy(
                    IntStream.range(0, shares.length)
                            .filter(asset -> shares[asset] > 0)
                            .boxed()
                            .min(Comparator.comparingDouble(this::remainder))
                            .orElseThrow(),
                    -1);
        }
    }

    double cash() {
        return cash.doubleValue();
    }

    private double remainder(int asset) {
        return targets[asset] - shares[asset];
    }

    private void buy(int asset, long count) {
        shares[asset] += count;
        cash = cash.subtract(BigDecimal.valueOf(prices[asset]).multiply(BigDecimal.valueOf(count)));
    }

    /** The costs whose sum comes nearest to the cash from below. Of equally good subsets, the one with the earliest costs. */
    private static BitSet bestSubset(double[] costs, double cash) {
        double[] allFrom = new double[costs.length + 1];
        for (int item = costs.length - 1; item >= 0; item--) {
            allFrom[item] = allFrom[item + 1] + costs[item];
        }
        // Prices in cents that add up to the cash exactly may miss it as doubles.
        double noise = costs.length * Math.ulp(cash);
        double[] leftBefore = new double[costs.length];
        BitSet taken = new BitSet();
        BitSet best = new BitSet();
        double least = cash;
        double left = cash;
        int item = 0;
        for (int step = 0; step < MOST_STEPS && least > noise; step++) {
            if (item < costs.length && left - allFrom[item] < least - noise) {
                leftBefore[item] = left;
                if (costs[item] <= left + noise) {
                    taken.set(item);
                    left -= costs[item];
                }
                item++;
                continue;
            }
            if (left < least - noise) {
                least = left;
                best = (BitSet) taken.clone();
            }
            int last = taken.length() - 1;
            if (last < 0) {
                break;
            }
            taken.clear(last);
            left = leftBefore[last];
            item = last + 1;
        }
        return best;
    }
}
