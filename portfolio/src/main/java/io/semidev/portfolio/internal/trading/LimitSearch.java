package io.semidev.portfolio.internal.trading;

import io.semidev.portfolio.internal.limits.Gauge;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * Mends a rounding that breaks limits, by the breakout method: it changes one order at a time to lower a weighted sum of the excesses, and
 * when it is stuck, doubles the weight of what is still broken. Orders first stay next to their targets, and then may go ever further.
 */
final class LimitSearch {
    /** Orders further than this share of the budget from their targets are worth it only if lots are as large, and every limit then holds. */
    private static final double NEAR = 0.04;

    /** As shares of the whole reach. */
    private static final double[] REACHES = {0, 1.0 / 256, 1.0 / 64, 1.0 / 16, 1.0 / 4, 1};

    private static final int MOST_SWEEPS = 60;

    /** For each reach: baskets tried, times their tickets and limits. */
    private static final long MOST_WORK = 100_000_000;

    private final Basket start;
    private final double[] targets;
    private final Gauge gauge;

    private Basket best;
    private int fewest;
    private long work;

    LimitSearch(Basket start, double[] targets, Gauge gauge) {
        this.start = start;
        this.targets = targets;
        this.gauge = gauge;
        best = start;
        fewest = start.violations(gauge);
    }

    /** The first basket found with the fewest violations. */
    Basket mend() {
        double dearestLot = start.tickets.stream()
                .mapToDouble(ticket -> ticket.worth(ticket.lot()))
                .max()
                .orElse(0);
        double reach = Math.min(start.budget, Math.max(NEAR * start.budget, 2 * dearestLot));
        for (int stage = 0; stage < REACHES.length && fewest > 0; stage++) {
            search(REACHES[stage] * reach);
        }
        spendWhatIsLeft();
        return best;
    }

    private void search(double reach) {
        Basket basket = new Basket(start);
        double[] weights = new double[excesses(basket).length];
        Arrays.fill(weights, 1);
        work = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS && work < MOST_WORK; sweep++) {
            boolean moved = false;
            for (int index = 0; index < targets.length && work < MOST_WORK; index++) {
                moved |= improve(basket, index, reach, weights);
            }
            int violations = basket.violations(gauge);
            if (violations == 0
                    || (violations < fewest && (reach <= NEAR * start.budget || fewest == Integer.MAX_VALUE))) {
                best = new Basket(basket);
                fewest = violations;
            }
            if (!moved && violations == 0) {
                return;
            }
            double[] excesses = excesses(basket);
            for (int limit = 0; !moved && limit < weights.length; limit++) {
                weights[limit] *= excesses[limit] > 0 ? 2 : 1;
            }
        }
    }

    /** Gives one ticket the shares with the least weighted excess, and of those the nearest to its target. */
    private boolean improve(Basket basket, int index, double reach, double[] weights) {
        BigDecimal before = basket.shares[index];
        BigDecimal chosen = before;
        double least = MathArrays.linearCombination(weights, excesses(basket));
        double nearest = Math.abs(basket.worth[index] - targets[index]);
        for (BigDecimal shares : basket.tickets.get(index).alternatives(before, targets[index], reach)) {
            basket.set(index, shares);
            double excess = MathArrays.linearCombination(weights, excesses(basket));
            double distance = Math.abs(basket.worth[index] - targets[index]);
            if (excess < least || (excess == least && distance < nearest)) {
                chosen = shares;
                least = excess;
                nearest = distance;
            }
        }
        basket.set(index, chosen);
        return chosen.compareTo(before) != 0;
    }

    /** Those of the limits, and then that of the budget, which must be neither overspent nor left alone. */
    private double[] excesses(Basket basket) {
        double[] limits = gauge.excesses(basket.worth);
        double[] all = Arrays.copyOf(limits, limits.length + 1);
        all[limits.length] = Math.max(0, -basket.cash().doubleValue() / basket.budget)
                + (basket.invested() > 0 ? 0 : 1 - basket.invested() / basket.budget);
        work += (long) all.length * targets.length;
        return all;
    }

    private void spendWhatIsLeft() {
        for (int index = 0; index < targets.length && fewest < Integer.MAX_VALUE; index++) {
            List<BigDecimal> roundings = best.tickets.get(index).roundings(targets[index]);
            BigDecimal upper = roundings.get(roundings.size() - 1);
            if (upper.compareTo(best.shares[index]) > 0
                    && best.costOf(index, upper).compareTo(best.spare()) <= 0) {
                Basket more = new Basket(best);
                more.set(index, upper);
                best = more.violations(gauge) <= fewest ? more : best;
            }
        }
    }
}
